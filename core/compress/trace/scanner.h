// The small parts of a written answer: numbers, symbols in their many spellings, and tuples in brackets.
#pragma once

#include <optional>
#include <string_view>

#include "core/compress/trace/token.h"

namespace beadcode {

constexpr std::u32string_view kBlanks = U" \t\r\n\u00A0\u2009\u202F";
constexpr std::u32string_view kTokenSeparators = U" \t\r\n\u00A0\u2009\u202F,;|";
// In pairs, place by place.
constexpr std::u32string_view kOpeners = U"([{<⟨〈";
constexpr std::u32string_view kClosers = U")]}>⟩〉";

inline bool is_one_of(char32_t character, std::u32string_view set) { return set.find(character) != set.npos; }
inline bool is_decimal(char32_t character) { return character >= '0' && character <= '9'; }

// What returns nothing or false has not moved.
class Scanner {
 public:
  static constexpr char32_t kPastTheEnd = 0xFFFFFFFF;

  explicit Scanner(std::u32string_view text) : text(text) {}

  bool at_end() const { return at >= text.size(); }
  char32_t peek(size_t ahead = 0) const { return at + ahead < text.size() ? text[at + ahead] : kPastTheEnd; }
  bool take(std::u32string_view one_of);
  bool skip(std::u32string_view any_of);
  // In either case.
  bool take_word(std::string_view lower_case);

  // One that is too large for any token stays too large.
  std::optional<uint32_t> number(uint32_t base = 10);
  // A character as it is, in quotes, as its label (␣, U+00A0) or as an escape (\n). Not at the end.
  char32_t symbol();
  // A word or a final sign that stands for no symbol, such as EOF.
  bool take_end_mark();

  // A tuple in any brackets. `shape` has a letter for each field: n fills the token's number, l its length and s its
  // symbol; e is a symbol that may be missing, and 0 and 1 are flags.
  std::optional<Token> tuple(std::string_view shape, uint32_t base = 10);

  std::u32string_view text;
  size_t at = 0;

 private:
  std::optional<char32_t> labelled_symbol();
  std::optional<char32_t> named_symbol();
  bool symbol_before(std::u32string_view ends, bool may_be_missing, Token& token);
};

}  // namespace beadcode
