#include "core/compress/trace/scanner.h"

#include <algorithm>

#include "core/compress/trace/notation.h"

namespace beadcode {
namespace {

constexpr std::u32string_view kQuotes = U"'\"`´‘’‚“”„";
constexpr std::u32string_view kFieldSeparators = U",;|/:";

char32_t ascii_lower(char32_t character) { return character >= 'A' && character <= 'Z' ? character + 32 : character; }

}  // namespace

bool Scanner::take(std::u32string_view one_of) {
  const bool found = is_one_of(peek(), one_of);
  at += found;
  return found;
}

bool Scanner::skip(std::u32string_view any_of) {
  const size_t start = at;
  while (take(any_of)) continue;
  return at > start;
}

bool Scanner::take_word(std::string_view lower_case) {
  for (size_t place = 0; place < lower_case.size(); ++place) {
    if (ascii_lower(peek(place)) != static_cast<char32_t>(lower_case[place])) return false;
  }
  at += lower_case.size();
  return true;
}

std::optional<uint32_t> Scanner::number(uint32_t base) {
  constexpr uint64_t kTooLarge = 1'000'000'000;
  std::optional<uint32_t> value;
  for (;; ++at) {
    const size_t digit = std::u32string_view(U"0123456789abcdef").find(ascii_lower(peek()));
    if (digit >= base) return value;
    value = std::min(uint64_t{value.value_or(0)} * base + digit, kTooLarge);
  }
}

std::optional<char32_t> Scanner::labelled_symbol() {
  if (take(U"␣")) return ' ';
  if (take(U"⇥")) return '\t';
  if (take(U"↵")) return '\n';
  const size_t start = at;
  if (take(U"\\")) {
    if (take(U"n")) return '\n';
    if (take(U"t")) return '\t';
  } else if (take(U"◌")) {
    const char32_t mark = peek();
    if (!at_end() && mark != U'◌' && symbols_label({&mark, 1}, false).starts_with("◌")) return text[at++];
  } else if (take(U"U") && take(U"+")) {
    const uint32_t value = number(16).value_or(0);
    if (at - start >= 6 && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF)) return value;
  }
  at = start;
  return std::nullopt;
}

char32_t Scanner::symbol() {
  const size_t start = at;
  if (take(kQuotes) && !at_end()) {
    std::optional<char32_t> quoted = labelled_symbol();
    const bool is_escaped = peek() == '\\' && is_one_of(peek(1), U"\\'\"") && is_one_of(peek(2), kQuotes);
    if (!quoted) quoted = text[(at += 1 + is_escaped) - 1];
    if (take(kQuotes)) return *quoted;
  }
  at = start;
  if (const auto labelled = labelled_symbol()) return *labelled;
  return text[at++];
}

// Only a tuple sets these apart from a row of letters. C(a) is the code of a in Sayood's textbook.
std::optional<char32_t> Scanner::named_symbol() {
  for (const char* name : {"space", "blank", "leerzeichen", "leer", "sp"}) {
    if (take_word(name)) return ' ';
  }
  const size_t start = at;
  if (take_word("c(") && !at_end()) {
    const char32_t inner = symbol();
    if (take(U")")) return inner;
  }
  at = start;
  return std::nullopt;
}

bool Scanner::take_end_mark() {
  for (const char* word : {"eof", "<eof>", "eot", "eos", "ende", "end", "null", "none", "nil", "''", "\"\""}) {
    if (take_word(word)) return true;
  }
  Scanner after = *this;
  if (!after.take(kEndSigns)) return false;
  while (after.skip(kTokenSeparators) || after.skip(kClosers)) continue;
  return after.at_end() && take(kEndSigns);
}

// Commas and brackets are symbols too, so a reading counts only if one of `ends` follows it. Stops before that.
bool Scanner::symbol_before(std::u32string_view ends, bool may_be_missing, Token& token) {
  const bool has_blank = skip(kBlanks);
  const size_t start = at;
  const auto holds = [&](bool was_read) {
    skip(kBlanks);
    if (was_read && is_one_of(peek(), ends)) return true;
    at = start;
    return false;
  };
  if (at_end()) return false;
  if (may_be_missing && holds(take_end_mark())) return true;
  if (token.symbol = named_symbol(); holds(token.symbol.has_value())) return true;
  if (token.symbol = symbol(); holds(true)) return true;
  token.symbol = has_blank ? std::optional(text[start - 1]) : std::nullopt;
  return holds(has_blank || may_be_missing);
}

std::optional<Token> Scanner::tuple(std::string_view shape, uint32_t base) {
  const size_t start = at;
  if (!take(kOpeners)) return std::nullopt;
  const std::u32string_view closer = kClosers.substr(kOpeners.find(text[start]), 1);
  Token token;
  const auto read_field = [&](char field, bool is_last) {
    if (field == 's' || field == 'e') return symbol_before(is_last ? closer : kFieldSeparators, field == 'e', token);
    skip(kBlanks);
    // LZ77 and LZ78 may have a dash for no match, and LZ77 a distance that counts backwards.
    const bool is_none = is_one_of(peek(1), kFieldSeparators);
    const bool has_dash = shape.back() == 'e' && (is_none || (shape == "nle" && field == 'n')) && take(U"-–−");
    const std::optional<uint32_t> value = has_dash && is_none ? 0 : number(base);
    skip(kBlanks);
    if (field == '0' || field == '1') return value == static_cast<uint32_t>(field - '0');
    (field == 'n' ? token.number : token.length) = value.value_or(0);
    return value.has_value();
  };
  bool fits = true;
  for (size_t place = 0; fits && place < shape.size(); ++place) {
    if (place > 0) take(kFieldSeparators);
    fits = read_field(shape[place], place + 1 == shape.size());
  }
  if (fits && take(closer)) return token;
  at = start;
  return std::nullopt;
}

}  // namespace beadcode
