#include "web/ui/compress/codec_rows.h"

#include <cmath>

#include "web/platform/i18n.h"

namespace beadcode::ui {

std::string codec_name(CodecRow row, bool with_dictionary) {
  if (with_dictionary && row == kLzwHashRow) return tr("LZW, hash table");
  if (with_dictionary && row == kLzwTreeRow) return tr("LZW, search tree");
  constexpr const char* kNames[] = {"Huffman", "LZSS", "LZW", "LZW", "gzip"};
  return kNames[row];
}

double row_figure(const val& comparison, CodecRow row, const char* name) {
  if (!is_given(comparison)) return NAN;
  const val value = comparison["rows"][static_cast<int>(row)][name];
  return is_given(value) ? value.as<double>() : NAN;
}

std::string format_byte_count(double bytes) {
  return bytes == 1 ? tr("1 byte") : tr("{0} bytes", format_number(bytes));
}

std::string format_ratio(double ratio) { return std::isnan(ratio) ? "–" : format_percent(ratio, ratio < 10 ? 1 : 0); }

std::string format_short_ratio(double ratio) {
  if (ratio >= 9.995) return format_number(ratio, 0) + "×";
  return ratio >= 0.1 ? format_percent(ratio, 0) : format_ratio(ratio);
}

Tone ratio_tone(double ratio) { return ratio > 1 ? Tone::kWarning : Tone::kPlain; }

std::string format_bits_per_byte(double bits) { return std::isnan(bits) ? "–" : format_number(bits, 3); }

std::string own_figures(const val& comparison, CodecRow row) {
  const val figures = comparison["rows"][static_cast<int>(row)]["figures"];
  const auto count = [&](const char* name) { return format_number(figures[name].as<double>()); };
  const auto mean = [&](const char* name) { return format_number(figures[name].as<double>(), 2); };
  switch (row) {
    case kHuffmanRow:
      return tr("distinct bytes {0} · mean codeword {1} bits, longest {2} · table {3} bits", count("distinctBytes"),
                mean("meanCodewordLength"), count("longestCodeword"), count("tableBits"));
    case kLzssRow:
      return tr("phrases {0} · literals {1} · characters per phrase {2}, per token {3}", count("phraseTokens"),
                count("literalTokens"), mean("meanPhraseLength"), mean("meanTokenLength"));
    case kGzipRow:
      return tr("built into your browser, for comparison");
    default:
      return tr("codes {0} · resets {1} · mean string length {2}", count("codes"), count("resets"),
                mean("meanStringLength"));
  }
}

}  // namespace beadcode::ui
