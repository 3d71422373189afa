#include "core/compress/trace/encoders.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/base/message.h"
#include "core/compress/trace/notation.h"

namespace beadcode {
namespace {

// From an entry and one more symbol to the longer entry.
using PhraseTree = std::map<std::pair<uint32_t, char32_t>, uint32_t>;

// Follows the text from `entry` for as long as the tree does, and moves `at` along.
uint32_t longest_entry(const PhraseTree& tree, uint32_t entry, std::u32string_view text, size_t& at) {
  for (; at < text.size(); ++at) {
    const auto longer = tree.find({entry, text[at]});
    if (longer == tree.end()) break;
    entry = longer->second;
  }
  return entry;
}

std::optional<char32_t> symbol_at(std::u32string_view text, size_t at) {
  return at < text.size() ? std::optional(text[at]) : std::nullopt;
}

// The part of the text that phrases may cover: without an end mark, the last symbol must be a token's next one.
std::u32string_view phrase_part(std::u32string_view text, const TraceRules& rules) {
  return text.substr(0, text.size() - !rules.marks_end);
}

Token next_lzss_token(std::u32string_view text, size_t& at, const TraceRules& rules) {
  const Match match = longest_match(text, at, rules);
  if (match.length < rules.min_match) return {.symbol = text[at++]};
  at += match.length;
  return {match.offset, match.length};
}

Token next_lz77_token(std::u32string_view text, size_t& at, const TraceRules& rules) {
  const Match match = longest_match(phrase_part(text, rules), at, rules);
  at += match.length;
  return {match.offset, match.length, symbol_at(text, at++)};
}

Token next_lz78_token(std::u32string_view text, size_t& at, const TraceRules& rules, PhraseTree& tree) {
  const uint32_t index = longest_entry(tree, 0, phrase_part(text, rules), at);
  if (at < text.size()) tree.emplace(std::pair(index, text[at]), tree.size() + 1);
  return {index, 0, symbol_at(text, at++)};
}

Token next_lzw_token(std::u32string_view text, size_t& at, const TraceRules& rules, PhraseTree& tree) {
  const std::optional<uint32_t> letter = rules.code_of(text[at]);
  if (!letter) {
    fail("not-in-alphabet", "Symbol {0} of the text, “{1}”, is not in the alphabet.", at + 1,
         symbols_label(text.substr(at, 1), false));
  }
  const uint32_t code = longest_entry(tree, *letter, text, ++at);
  const uint32_t free_code = rules.first_free + tree.size();
  if (free_code == rules.end_code) {
    tree.clear();
  } else if (at < text.size()) {
    tree.emplace(std::pair(code, text[at]), free_code);
  }
  return {code};
}

Token next_run(std::u32string_view text, size_t& at, const TraceRules& rules) {
  Token run{.symbol = text[at]};
  for (; symbol_at(text, at) == run.symbol && run.length < rules.max_run; ++at) ++run.length;
  return run;
}

}  // namespace

Match longest_match(std::u32string_view text, size_t position, const TraceRules& rules) {
  const size_t most = std::min<size_t>(rules.lookahead, text.size() - position);
  Match best;
  for (uint32_t distance = 1; distance <= std::min<size_t>(rules.window, position) && best.length < most; ++distance) {
    uint32_t length = 0;
    while (length < most && text[position + length] == text[position + length - distance]) ++length;
    if (length > best.length) best = {distance, length};
  }
  return best;
}

std::vector<Token> encode_tokens(std::u32string_view text, const TraceRules& rules) {
  std::vector<Token> tokens;
  PhraseTree tree;
  for (size_t at = 0; at < text.size();) {
    switch (rules.codec) {
      case TraceCodec::kLzss:
        tokens.push_back(next_lzss_token(text, at, rules));
        break;
      case TraceCodec::kLz77:
        tokens.push_back(next_lz77_token(text, at, rules));
        break;
      case TraceCodec::kLz78:
        tokens.push_back(next_lz78_token(text, at, rules, tree));
        break;
      case TraceCodec::kLzw:
        tokens.push_back(next_lzw_token(text, at, rules, tree));
        break;
      case TraceCodec::kRle:
        tokens.push_back(next_run(text, at, rules));
        break;
    }
  }
  return tokens;
}

}  // namespace beadcode
