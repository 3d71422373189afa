#include "web/ui/compress/codec_rows.h"

#include <cmath>

#include "web/platform/i18n.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

std::vector<CodecRow> list_rows(bool only_own_sizes) {
  std::vector<CodecRow> rows;
  for (const shell::CodecEntry& codec : session().tables().codecs()) {
    if (!codec.is_compared()) continue;
    CodecRow row{codec.name(), codec.title(), {}, rows.size()};
    if (row.codec == "lzw") rows.push_back({row.codec, row.title, "hash", row.place++});
    if (row.codec == "lzw") row.dictionary = "tree";
    rows.push_back(row);
  }
  if (only_own_sizes) std::erase_if(rows, [](const CodecRow& row) { return !row.has_own_size(); });
  return rows;
}

}  // namespace

shell::CodecRow CodecRow::result_in(const shell::CodecComparison& comparison) const {
  for (const shell::CodecRow& row : comparison.rows()) {
    if (row.codec().name() == codec && row.parameters().dictionary() == dictionary) return row;
  }
  return {};
}

std::string CodecRow::full_title() const {
  return dictionary == "hash" ? tr("LZW, hash table") : dictionary == "tree" ? tr("LZW, search tree") : title;
}

const std::vector<CodecRow>& codec_rows(bool only_own_sizes) {
  static const std::vector<CodecRow> kRows[] = {list_rows(false), list_rows(true)};
  return kRows[only_own_sizes ? 1 : 0];
}

std::string codec_title(std::string_view codec) {
  for (const CodecRow& row : codec_rows(true)) {
    if (row.codec == codec) return row.title;
  }
  return std::string(codec);
}

double ratio_of(const shell::CodecRow& result) { return result.ratio().value_or(NAN); }

double bits_per_byte_of(const shell::CodecRow& result) { return result.bits_per_byte().value_or(NAN); }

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

std::string own_figures(const shell::CodecRow& result) {
  const shell::CodecFigures figures = result.figures();
  const auto count = [](std::optional<double> figure) { return format_number(figure.value_or(NAN)); };
  const auto mean = [](std::optional<double> figure) { return format_number(figure.value_or(NAN), 2); };
  if (result.codec() == "huffman") {
    return tr("distinct bytes {0} · mean codeword {1} bits, longest {2} · table {3} bits",
              count(figures.distinct_bytes()), mean(figures.mean_codeword_length()), count(figures.longest_codeword()),
              count(figures.table_bits()));
  }
  if (result.codec() == "lzss") {
    return tr("phrases {0} · literals {1} · characters per phrase {2}, per token {3}", count(figures.phrase_tokens()),
              count(figures.literal_tokens()), mean(figures.mean_phrase_length()), mean(figures.mean_token_length()));
  }
  if (result.codec() == "lzw") {
    return tr("codes {0} · resets {1} · mean string length {2}", count(figures.codes()), count(figures.resets()),
              mean(figures.mean_string_length()));
  }
  return result.codec() == "gzip" ? tr("built into your browser, for comparison") : "";
}

}  // namespace beadcode::ui
