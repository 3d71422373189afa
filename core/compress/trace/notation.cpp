#include "core/compress/trace/notation.h"

#include "core/base/symbol_label.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

std::string hex_digits_of(uint32_t number, size_t least_digits) {
  std::string digits;
  for (; number > 0 || digits.size() < least_digits; number /= 16) digits.insert(0, 1, "0123456789ABCDEF"[number % 16]);
  return digits;
}

std::string written_symbol(std::optional<char32_t> symbol, bool in_bytes) {
  if (!symbol) return "EOF";
  const std::string label = symbols_label({&*symbol, 1}, in_bytes);
  return kEndSigns.find(*symbol) == std::u32string_view::npos ? label : "'" + label + "'";
}

}  // namespace

std::u32string code_points_of(std::string_view utf8) {
  std::u32string code_points;
  for (size_t offset = 0; offset < utf8.size();) {
    const char32_t code_point = next_code_point(utf8, offset);
    code_points += code_point == kInvalidCodePoint ? U'\uFFFD' : code_point;
  }
  return code_points;
}

std::string utf8_of(std::u32string_view code_points) {
  std::string text;
  for (const char32_t code_point : code_points) append_utf8(text, code_point);
  return text;
}

std::string symbols_label(std::u32string_view symbols, bool in_bytes) {
  if (!in_bytes) return symbol_label(utf8_of(symbols));
  std::string label;
  for (const char32_t byte : symbols) {
    const bool is_printable = (byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\n';
    label += is_printable ? symbol_label(std::string(1, static_cast<char>(byte))) : "‹" + hex_digits_of(byte, 2) + "›";
  }
  return label;
}

std::string written_code(uint32_t code, const TraceRules& rules) {
  return rules.hex ? hex_digits_of(code, 1) : std::to_string(code);
}

std::string written_token(const Token& token, const TraceRules& rules) {
  std::string number = written_code(token.number, rules);
  const std::string length = std::to_string(token.length);
  const std::string symbol = written_symbol(token.symbol, rules.in_bytes);
  switch (rules.codec) {
    case TraceCodec::kLzss:
      return token.symbol ? "(1," + symbol + ")" : "(0," + number + "," + length + ")";
    case TraceCodec::kLz77:
      return "(" + number + "," + length + "," + symbol + ")";
    case TraceCodec::kLz78:
      return "(" + number + "," + symbol + ")";
    case TraceCodec::kRle:
      return "(" + length + "," + symbol + ")";
    case TraceCodec::kLzw:
      break;
  }
  return number;
}

}  // namespace beadcode
