#include "core/code/message_text.h"

#include <algorithm>
#include <charconv>
#include <numeric>

#include "core/base/limits.h"
#include "core/base/sort.h"
#include "core/base/text.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

constexpr std::string_view kWhiteSpace = " \t\r\n";
constexpr size_t kNowhere = std::string_view::npos;

bool are_characters(const Symbols& symbols) {
  return symbols.kind != SymbolKind::kByte && std::all_of(symbols.names.begin(), symbols.names.end(),
                                                          [](const auto& name) { return is_one_character(name); });
}

unsigned char byte_named(const std::string& name) {
  unsigned char byte = 0;
  std::from_chars(name.data(), name.data() + name.size(), byte, 16);
  return byte;
}

void check_symbol_count(size_t count) {
  if (count > kMaxChainBeads) refuse_long_chain(kMaxChainBeads);
}

Fault unknown_symbol(std::string_view text, size_t offset, size_t size) {
  const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  const size_t position = 1 + std::count_if(text.begin(), text.begin() + offset, starts_character);
  const std::string symbol = excerpt(text.substr(offset, size));
  const size_t line = line_number_at(text, offset);
  if (line == 1) {
    return {{"unknown-symbol", "The code has no symbol \"{0}\", found at position {1}.", symbol, position}, position};
  }
  return {{"unknown-symbol", "The code has no symbol \"{0}\", found at position {1}, in line {2} of the message.",
           symbol, position, line},
          position};
}

SplitMessage split_bytes(const Symbols& symbols, std::string_view bytes) {
  check_symbol_count(bytes.size());
  std::vector<int32_t> by_byte(256, -1);
  for (size_t symbol = 0; symbol < symbols.size(); ++symbol) by_byte[byte_named(symbols.names[symbol])] = symbol;
  SplitMessage split;
  split.symbols.reserve(bytes.size());
  for (const unsigned char byte : bytes) {
    if (by_byte[byte] < 0) {
      const size_t position = split.symbols.size() + 1;
      split.fault = {{"unknown-symbol", "The code has no byte {0}, found at position {1}.", byte_name(byte), position},
                     position};
      break;
    }
    split.symbols.push_back(by_byte[byte]);
  }
  return split;
}

SplitMessage split_characters(const Symbols& symbols, std::string_view text) {
  std::vector<int32_t> by_code_point;
  for (size_t symbol = 0; symbol < symbols.size(); ++symbol) {
    size_t offset = 0;
    const char32_t code_point = next_code_point(symbols.names[symbol], offset);
    if (code_point == kInvalidCodePoint) continue;
    if (code_point >= by_code_point.size()) by_code_point.resize(code_point + 1, -1);
    by_code_point[code_point] = static_cast<int32_t>(symbol);
  }
  SplitMessage split;
  for (size_t offset = 0; offset < text.size();) {
    const size_t start = offset;
    const char32_t code_point = next_code_point(text, offset);
    if (code_point >= by_code_point.size() || by_code_point[code_point] < 0) {
      split.fault = unknown_symbol(text, start, offset - start);
      break;
    }
    check_symbol_count(split.symbols.size() + 1);
    split.symbols.push_back(by_code_point[code_point]);
  }
  return split;
}

// A depth-first search over offsets that enters none twice.
class WordSplitter {
 public:
  WordSplitter(const Symbols& symbols, std::string_view text, std::string_view separator)
      : names_(symbols.names), text_(text), separator_(separator), sorted_(names_.size()) {
    std::iota(sorted_.begin(), sorted_.end(), 0);
    compact_sort(sorted_.begin(), sorted_.end(), [&](int32_t a, int32_t b) { return names_[a] < names_[b]; });
  }

  SplitMessage split() {
    const size_t first = separator_ == " " ? skip_white_space(0) : 0;
    const size_t reached = search(first, kNowhere);
    SplitMessage split;
    if (reached < text_.size()) {
      search(first, reached);
      split.fault = unknown_symbol(text_, reached, unknown_size(reached));
    }
    split.symbols = std::move(taken_);
    return split;
  }

 private:
  size_t skip_white_space(size_t offset) const {
    return std::min(text_.find_first_not_of(kWhiteSpace, offset), text_.size());
  }

  // Where the next word starts when one ends at `end`.
  size_t after_separator(size_t end) const {
    if (end == text_.size()) return end;
    if (separator_ == " ") return skip_white_space(end) > end ? skip_white_space(end) : kNowhere;
    return text_.substr(end).starts_with(separator_) ? end + separator_.size() : kNowhere;
  }

  size_t unknown_size(size_t start) const {
    size_t end = start;
    next_code_point(text_, end);
    if (!separator_.empty()) {
      end = separator_ == " " ? text_.find_first_of(kWhiteSpace, end) : text_.find(separator_, end);
    }
    return end - start;
  }

  // The longest word at `start` that leads to an offset not yet entered, or −1. Narrows the range of sorted names byte
  // by byte, as a walk down a trie would.
  int32_t longest_word(size_t start) const {
    int32_t found = -1;
    auto first = sorted_.begin();
    auto last = sorted_.end();
    for (size_t size = 0; start + size < text_.size() && first != last; ++size) {
      const int byte = static_cast<unsigned char>(text_[start + size]);
      const auto byte_of = [&](int32_t symbol) {
        return size < names_[symbol].size() ? static_cast<unsigned char>(names_[symbol][size]) : -1;
      };
      first = std::partition_point(first, last, [&](int32_t symbol) { return byte_of(symbol) < byte; });
      last = std::partition_point(first, last, [&](int32_t symbol) { return byte_of(symbol) == byte; });
      if (first == last || names_[*first].size() != size + 1) continue;
      const size_t next = after_separator(start + size + 1);
      if (next != kNowhere && !entered_[next]) found = *first;
    }
    return found;
  }

  // Stops at `goal` or the end of the text, and returns the farthest offset reached.
  size_t search(size_t first, size_t goal) {
    entered_.assign(text_.size() + 1, false);
    taken_.clear();
    std::vector<uint32_t> starts{static_cast<uint32_t>(first)};
    size_t farthest = first;
    while (!starts.empty() && starts.back() != goal && starts.back() < text_.size()) {
      const int32_t word = longest_word(starts.back());
      if (word < 0) {
        starts.pop_back();
        if (!taken_.empty()) taken_.pop_back();
        continue;
      }
      const size_t next = after_separator(starts.back() + names_[word].size());
      entered_[next] = true;
      farthest = std::max(farthest, next);
      starts.push_back(static_cast<uint32_t>(next));
      check_symbol_count(taken_.size() + 1);
      taken_.push_back(word);
    }
    return farthest;
  }

  const std::vector<std::string>& names_;
  std::string_view text_;
  std::string_view separator_;
  std::vector<int32_t> sorted_;
  std::vector<bool> entered_;  // by offset
  std::vector<int32_t> taken_;
};

}  // namespace

std::string default_separator(const Symbols& symbols) {
  if (symbols.kind == SymbolKind::kByte || are_characters(symbols)) return "";
  const auto has_outer_space = [](const std::string& name) { return trim(name, kWhiteSpace).size() < name.size(); };
  return std::any_of(symbols.names.begin(), symbols.names.end(), has_outer_space) ? "" : " ";
}

SplitMessage split_message(const Symbols& symbols, std::string_view text, std::string_view separator) {
  if (symbols.kind == SymbolKind::kByte) return split_bytes(symbols, text);
  if (separator.empty() && are_characters(symbols)) return split_characters(symbols, text);
  SplitMessage split = WordSplitter(symbols, text, separator).split();
  if (!split.fault && joined_message(symbols, split.symbols, separator) != text) {
    split.notices.emplace_back(
        "spacing-not-encoded",
        "Only the words are encoded, not the spacing. Decoding puts one separator between them.");
  }
  return split;
}

std::string joined_message(const Symbols& symbols, const std::vector<int32_t>& sequence, std::string_view separator) {
  std::string text;
  for (size_t at = 0; at < sequence.size(); ++at) {
    const std::string& name = symbols.names[sequence[at]];
    if (symbols.kind == SymbolKind::kByte) {
      text += static_cast<char>(byte_named(name));
      continue;
    }
    if (at > 0) text += separator;
    text += name;
    if (text.size() > kMaxFileBytes) {
      fail("text-too-long", "The decoded text is larger than the limit of {0} MB.", kMaxFileBytes >> 20);
    }
  }
  return text;
}

}  // namespace beadcode
