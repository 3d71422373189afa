#include "core/read/table/spelling.h"

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "core/base/escape.h"
#include "core/base/symbol_label.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/read/search.h"
#include "core/read/table/headings.h"
#include "core/read/transcode.h"

namespace beadcode {
namespace {

using TextPair = std::pair<std::string_view, std::string_view>;

constexpr TextPair kQuotePairs[] = {{"\"", "\""}, {"'", "'"}, {"`", "`"}, {"„", "“"},
                                    {"“", "”"},   {"‘", "’"}, {"‚", "‘"}, {"»", "«"}};

// The names of a character, in lower case and separated by spaces.
constexpr TextPair kCharacterNames[] = {
    {" ",
     "space <space> [space] (space) blank spc sp leerzeichen <leerzeichen> [leerzeichen] (leerzeichen) leer ␠ ⎵ \\s"},
    {"\t", "tab <tab> tabulator \\t"},
    {"\n", "newline lf zeilenumbruch \\n"},
    {",", "comma komma"},
    {"\\", "\\\\"}};

constexpr TextPair kLabelSigns[] = {{"␣", " "}, {"⇥", "\t"}, {"↵", "\n"}};
constexpr std::string_view kMarkBase = "◌";
constexpr std::string_view kAsEmoji = "\uFE0F";

// The reverse of symbol_label. Within a word, a hex digit after U+00A0 is no part of the number.
std::string without_labels(std::string_view label, bool is_long_number = false) {
  if (label.starts_with(kMarkBase) && label != kMarkBase) label.remove_prefix(kMarkBase.size());
  std::string name;
  while (!label.empty()) {
    const auto sign = std::find_if(std::begin(kLabelSigns), std::end(kLabelSigns),
                                   [&](const TextPair& pair) { return label.starts_with(pair.first); });
    const size_t digits = is_long_number || label.starts_with("U+E0") ? std::min<size_t>(label.size() - 2, 5) : 4;
    uint32_t code_point = 0;
    if (sign != std::end(kLabelSigns)) {
      name += sign->second;
      label.remove_prefix(sign->first.size());
    } else if (label.starts_with("U+") && label.size() >= 6 &&
               std::from_chars(&label[2], &label[2] + digits, code_point, 16).ptr == &label[2] + digits &&
               (code_point < 0xD800 || code_point > 0xDFFF)) {
      append_utf8(name, code_point);
      label.remove_prefix(2 + digits);
    } else {
      name += label[0];
      label.remove_prefix(1);
    }
  }
  return name;
}

// With a byte for each half of the sign, a character of the last plane for private use.
constexpr std::string_view kMask = "\xF4\x80";
constexpr size_t kLongestLink = 24;

bool is_in_word(char sign) { return is_letter(sign) || is_digit(sign) || (sign & 0x80) != 0; }

// From the character at `at` to the next number on its line, unless it is part of a word.
std::string_view link_of(std::string_view text, size_t at) {
  const std::string_view after = text.substr(at + 1, kLongestLink);
  if (after.empty() || is_in_word(after[0]) || (at > 0 && is_in_word(text[at - 1]))) return {};
  const size_t end = after.find_first_of("0123456789\n");
  return after.substr(0, end == after.npos || after[end] == '\n' ? 0 : end);
}

// Back to the last sign before it.
std::string lead_of(std::string_view text, size_t at) {
  std::string lead;
  for (; lead.size() < kLongestLink && at > 0 && text[at - 1] == ' '; --at) lead += ' ';
  return (at == 0 ? '\n' : is_digit(text[at - 1]) ? '0' : text[at - 1]) + lead;
}

}  // namespace

std::optional<char32_t> take_escape(std::string_view& rest) {
  constexpr std::string_view kLetters = "ntrbf\\'\"/";
  if (const size_t simple = kLetters.find(rest[0]); simple != std::string_view::npos) {
    rest.remove_prefix(1);
    return "\n\t\r\b\f\\'\"/"[simple];
  }
  const bool has_braces = rest.starts_with("u{");
  const size_t most = rest[0] == 'x' ? 2 : rest[0] == 'U' || has_braces ? 8 : rest[0] == 'u' ? 4 : 0;
  const std::string_view digits = rest.substr(1 + has_braces, most);
  uint32_t unit = 0;
  const size_t size = std::from_chars(digits.data(), digits.data() + digits.size(), unit, 16).ptr - digits.data();
  if (size == 0 || unit > 0x10FFFF) return std::nullopt;
  std::string_view after = rest.substr(std::min(rest.size(), 1 + size + 2 * has_braces));
  if (is_high_surrogate(unit) && after.starts_with("\\u") && after.size() >= 6) {
    uint32_t low = 0;
    std::from_chars(after.data() + 2, after.data() + 6, low, 16);
    if (is_low_surrogate(low)) unit = join_surrogates(unit, low), after.remove_prefix(6);
  }
  if (is_high_surrogate(unit) || is_low_surrogate(unit) || (has_braces && rest.find('}') != size + 2))
    return std::nullopt;
  rest = after;
  return unit;
}

std::string with_masked_signs(std::string_view text) {
  std::set<std::string_view> links;
  size_t model = 0;  // the first letter that is linked like an earlier one
  while (model < text.size() &&
         (!is_letter(text[model]) || link_of(text, model).empty() || links.insert(link_of(text, model)).second))
    ++model;
  if (model == text.size() || contains(text, kMask)) return std::string(text);
  const std::string_view link = link_of(text, model);
  const std::string lead = lead_of(text, model);
  std::string masked;
  // On one line, the first entry follows the bracket of the list.
  bool may_open_list = lead[0] == ',' || lead[0] == ';';
  for (size_t at = 0; at < text.size(); ++at) {
    const char sign = text[at];
    const bool is_symbol = link_of(text, at) == link &&
                           (lead_of(text, at) == lead || (may_open_list && is_listed(lead_of(text, at), "( [ {")));
    may_open_list &= link_of(text, at) != link;
    const auto is_quote = [&](size_t back) { return at >= back && quoted_size(text.substr(at - back, 3)) == 3; };
    if (is_symbol && sign >= ' ' && !is_letter(sign) && !(is_digit(sign) && trim(link).empty()) && !is_quote(1) &&
        !is_quote(2)) {
      (masked += kMask) += {static_cast<char>(0x80 | sign >> 4), static_cast<char>(0x80 | (sign & 15))};
    } else {
      masked += sign;
    }
  }
  return masked;
}

std::string unmasked(std::string_view symbol) {
  if (symbol.size() != 4 || !symbol.starts_with(kMask)) return std::string(symbol);
  return {static_cast<char>((symbol[2] & 7) << 4 | (symbol[3] & 15))};
}

size_t quoted_size(std::string_view text) {
  // Keeps the work on a line with stray quotes linear.
  constexpr size_t kLongestQuote = 1024;
  text = text.substr(0, kLongestQuote);
  for (const auto& [open, close] : kQuotePairs) {
    if (!text.starts_with(open)) continue;
    for (size_t at = open.size(); at < text.size() && (text[at] != '\n' || at == open.size()); ++at) {
      const std::string_view rest = text.substr(at);
      const bool closes_next = rest.substr(1).starts_with(close);
      // Programs print a backslash or a quote between quotes just as it is.
      const bool is_lone = at == open.size() && closes_next && !rest.substr(1 + close.size()).starts_with(close);
      if (!is_lone && (rest[0] == '\\' || (rest.starts_with(close) && closes_next))) {
        ++at;
      } else if (!is_lone && rest.starts_with(close)) {
        return at + close.size();
      }
    }
  }
  return 0;
}

std::string without_quotes(std::string_view quoted) {
  const std::string_view quote = first_characters(quoted, 1);
  // Both quotes of a pair have the same size.
  std::string_view rest = quoted.substr(quote.size(), quoted.size() - 2 * quote.size());
  std::string text;
  while (!rest.empty()) {
    const char first = rest[0];
    rest.remove_prefix(1);
    if (const auto escaped = first == '\\' && !rest.empty() ? take_escape(rest) : std::nullopt) {
      append_utf8(text, *escaped);
    } else {
      text += first;
      if (quote.size() == 1 && first == quote[0]) take_prefix(rest, quote);
    }
  }
  return text;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (auto at = text.begin(); (at = std::find_if(at, text.end(), is_in_word)) != text.end(); at += words.back().size())
    words.emplace_back(&*at, std::find_if_not(at, text.end(), is_in_word) - at);
  return words;
}

bool is_code_point_of(std::string_view number, std::string_view symbol) {
  if (!is_one_character(symbol) || number.size() < 2) return false;
  const bool is_hex = take_prefix(number, "0x") || take_prefix(number, "U+");
  const char* end = number.data() + number.size();
  uint32_t value = 0;
  size_t offset = 0;
  return std::from_chars(number.data(), end, value, is_hex ? 16 : 10).ptr == end &&
         value == next_code_point(symbol, offset);
}

bool is_punctuation(std::string_view text) {
  constexpr std::pair<char32_t, char32_t> kRanges[] = {
      {0xA0, 0xA1},     {0xAB, 0xAB},     {0xB7, 0xB7},     {0xBB, 0xBB},     {0xD7, 0xD7},     {0x2000, 0x200A},
      {0x2010, 0x2027}, {0x2190, 0x25FF}, {0x2794, 0x27FF}, {0x3000, 0x3011}, {0xFF01, 0xFF0F}, {0xFF1A, 0xFF1E}};
  size_t offset = 0;
  const char32_t code_point = next_code_point(text, offset);
  if (code_point < 0x80) return !is_in_word(text[0]);
  return std::any_of(std::begin(kRanges), std::end(kRanges),
                     [&](const auto& range) { return code_point >= range.first && code_point <= range.second; });
}

size_t index_size(std::string_view text) {
  const size_t start = text.starts_with("_{") ? 2 : text.starts_with('_');
  size_t end = start;
  while (end < text.size() && (is_digit(text[end]) || (text.substr(end) >= "₀" && text.substr(end, 3) <= "₉")))
    end += is_digit(text[end]) ? 1 : 3;
  if (end == start || (start == 2 && !text.substr(end).starts_with('}'))) return 0;
  return end + (start == 2);
}

bool looks_like_symbol(std::string_view written) {
  if (written.empty()) return false;
  if (is_one_character(written) || quoted_size(written) == written.size()) return true;
  const std::string_view index = written.substr(first_characters(written, 1).size());
  const bool is_indexed = index_size(index) == index.size() && index.size() <= 9 && count_if(index, is_digit) <= 3;
  if (index == kAsEmoji || (is_indexed && !is_punctuation(written) && !is_digit(written[0]))) return true;
  if (written.starts_with("U+") || written.starts_with("0x")) return written.size() <= 7;
  const std::string lower = ascii_lower_case(head(written, 16));
  return std::any_of(std::begin(kCharacterNames), std::end(kCharacterNames),
                     [&](const TextPair& names) { return is_listed(lower, names.second); });
}

Spelling::Spelling(const Symbols& symbols) : symbols_(symbols), finder_(symbols) {
  for (const std::string& name : symbols.names) longest_name_ = std::max(longest_name_, name.size());
}

bool Spelling::is_part_of_a_name(std::string_view sign) const {
  return any_of(symbols_.names, [&](const std::string& name) { return contains(name, sign); });
}

bool Spelling::is_remark(std::string_view written) const {
  if (is_one_character(written) || knows(written) || is_one_character(meant(written))) return false;
  if (role_of(written) > Role::kSymbol) return true;
  const bool is_marker =
      written.starts_with('<') || written.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == written.npos;
  return symbols_.kind == SymbolKind::kByte ? meant(written).size() > 2
                                            : symbols_.kind == SymbolKind::kCharacter && !is_marker;
}

std::string Spelling::meant(std::string_view written) const {
  if (index_of(written) || written.empty()) return std::string(written);
  std::string name = quoted_size(written) == written.size() ? without_quotes(written) : unmasked(written);
  if (index_of(name)) return name;
  const std::string lower = ascii_lower_case(name);
  if (symbols_.kind == SymbolKind::kByte) return lower.starts_with("0x") ? lower.substr(2) : lower;
  for (const auto& [character, names] : kCharacterNames) {
    if (is_listed(lower, names) && index_of(character)) return std::string(character);
  }
  if (name == "_" && index_of(" ")) return " ";
  const std::string_view label = without_formula_guard(name);
  std::string unlabelled = without_labels(label);
  const bool may_be_long_number = label.size() == 7 && label.starts_with("U+") && label[2] != '0';
  if (may_be_long_number && !index_of(unlabelled)) unlabelled = without_labels(label, true);
  return unlabelled.empty() ? name : unlabelled;
}

std::string Spelling::meant_by_label(std::string_view label) const {
  const std::string name = without_labels(label);
  return index_of(name) && symbol_label(name) == label ? name : meant(label);
}

std::string Spelling::meant_by_number(std::string_view key) const {
  uint32_t number = 0;
  if (index_of(key) || !is_all_digits(key) || key.size() > 5 || key.size() < 2 || key[0] == '0')
    return std::string(key);
  std::from_chars(key.data(), key.data() + key.size(), number);
  std::string character;
  append_utf8(character, number);
  return index_of(character) ? character : std::string(key);
}

std::string Spelling::meant_in_csv(std::string_view field) const {
  const std::string_view name = without_formula_guard(field);
  return index_of(name) ? std::string(name) : meant(field);
}

}  // namespace beadcode
