#include "core/compress/trace/token_bits.h"

#include <algorithm>

#include "core/compress/bits.h"
#include "core/compress/trace/notation.h"

namespace beadcode {
namespace {

std::string binary_digits(uint32_t value, uint32_t width) {
  std::string digits;
  while (width-- > 0) digits += (value >> width) & 1 ? '1' : '0';
  return digits;
}

std::string symbol_digits(std::u32string_view symbols, bool in_bytes) {
  std::string digits;
  if (in_bytes) {
    for (const char32_t byte : symbols) digits += binary_digits(byte, 8);
  } else {
    for (const unsigned char byte : utf8_of(symbols)) digits += binary_digits(byte, 8);
  }
  return digits;
}

TokenBits fields_of(const Replay& replay, size_t index, uint32_t longest_run) {
  const TraceRules& rules = replay.rules;
  const PlacedToken& token = replay.tokens[index];
  TokenBits fields;
  const auto add = [&](Message name, uint32_t value, uint32_t choices) {
    fields.push_back({std::move(name), binary_digits(value, bits_for(choices))});
  };
  switch (rules.codec) {
    case TraceCodec::kLzss:
      add(token.symbol ? Message("flag", "literal") : Message("flag", "phrase"), token.symbol.has_value(), 2);
      if (token.symbol) break;
      add(Message("distance", "offset − 1"), token.number - 1, rules.window);
      add(Message("length", "length − {0}", rules.min_match), token.length - rules.min_match,
          rules.lookahead - rules.min_match + 1);
      break;
    case TraceCodec::kLz77:
      add(Message("distance", "distance"), token.number, rules.window + 1);
      add(Message("length", "length"), token.length, rules.lookahead + 1);
      break;
    case TraceCodec::kLz78:
      add(Message("index", "index"), token.number, index + 1);
      break;
    case TraceCodec::kRle:
      add(Message("length", "count − 1"), token.length - 1, longest_run);
      break;
    case TraceCodec::kLzw:
      add(Message("code", "code {0}", written_code(token.number, rules)), token.number,
          rules.first_free + std::max(token.end_entry - token.first_entry, 1U));
      break;
  }
  if (token.symbol) fields.push_back({Message("symbol", "symbol"), symbol_digits({&*token.symbol, 1}, rules.in_bytes)});
  return fields;
}

}  // namespace

std::vector<TokenBits> token_bits(const Replay& replay) {
  uint32_t longest_run = replay.rules.max_run == UINT32_MAX ? 1 : replay.rules.max_run;
  for (const PlacedToken& token : replay.tokens) longest_run = std::max(longest_run, token.length);
  std::vector<TokenBits> all;
  all.reserve(replay.tokens.size());
  for (size_t index = 0; index < replay.tokens.size(); ++index) all.push_back(fields_of(replay, index, longest_run));
  return all;
}

uint32_t bit_count(const TokenBits& fields) {
  uint32_t bits = 0;
  for (const BitField& field : fields) bits += field.digits.size();
  return bits;
}

uint32_t plain_bits(const Replay& replay, TraceRange range) {
  return symbol_digits(std::u32string_view(replay.text).substr(range.start, range.length), replay.rules.in_bytes)
      .size();
}

}  // namespace beadcode
