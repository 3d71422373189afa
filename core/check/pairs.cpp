// Reads a sheet that has no headings. Any sign can be a symbol, so a pair always starts with one, and the message's
// symbols decide where that is not enough.
#include <algorithm>

#include "core/base/utf8.h"
#include "core/check/layout.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

constexpr std::string_view kBlanks = " \t";
constexpr std::string_view kListSigns = ",;|";
constexpr std::string_view kWordEnds = " \t,;|";
// Between a symbol and its value; longer ones first.
constexpr std::string_view kLinks[] = {"-->", ":=", "==", "=>", "->", "→", "⟶", "⇒", "↦", "≙", "=", ":"};
constexpr std::string_view kLengthUnits = "bit bits mm cm bead beads perle perlen";
constexpr std::string_view kLengthWords = "length lengths länge längen";
constexpr std::string_view kListWords = "and und";
constexpr size_t kMostSkipNotices = 8;

std::string_view after(std::string_view text, std::string_view skipped) {
  return text.substr(std::min(text.find_first_not_of(skipped), text.size()));
}

size_t link_size(std::string_view text) {
  for (const std::string_view link : kLinks) {
    if (text.starts_with(link)) return link.size();
  }
  return 0;
}

bool ends_word(std::string_view rest) {
  return rest.empty() || kWordEnds.find(rest[0]) != std::string_view::npos || link_size(rest) > 0;
}

// At least one character, unless the text is empty.
std::string_view first_word(std::string_view text) {
  size_t end = 0;
  if (!text.empty()) next_code_point(text, end);
  while (!ends_word(text.substr(end))) ++end;
  return text.substr(0, end);
}

size_t dash_size(std::string_view text) {
  return text.starts_with('-') ? 1 : text.starts_with("–") || text.starts_with("—") ? 3 : 0;
}

// Skips what stands between a symbol and its value. A dash does if it touches both or neither.
std::string_view after_link(std::string_view rest) {
  if (has_digit(rest.substr(dash_size(rest), 1))) return rest.substr(dash_size(rest));
  rest = after(rest, kBlanks);
  const std::string_view after_dash = rest.substr(dash_size(rest));
  if (const size_t size = link_size(rest); size > 0) {
    rest.remove_prefix(size);
  } else if (after_dash.starts_with(' ') && has_digit(first_word(after(after_dash, kBlanks)))) {
    rest = after_dash;
  } else if (!rest.empty() && kListSigns.find(rest[0]) != std::string_view::npos) {
    rest.remove_prefix(1);
  }
  return after(rest, kBlanks);
}

// Without quotes, brackets, the 0b of a binary number and the full stop of a sentence.
std::string_view bare(std::string_view value) {
  if (value.size() > 1 && value.back() == '.' && is_digit(value[value.size() - 2])) value.remove_suffix(1);
  value = trim(value, "\"'`[](){}");
  return value.starts_with("0b") && is_all_digits(value.substr(2)) ? value.substr(2) : value;
}

class PairReader {
 public:
  PairReader(const Spelling& spelling, const BeadReader& beads) : spelling_(spelling), beads_(beads) {}

  void read_line(std::string_view line, size_t number) {
    line_ = number;
    const std::string_view trimmed = trim(line);
    if (trimmed.size() > 2 && trimmed.starts_with('|') && trimmed.ends_with('|')) {
      const std::vector<std::string> cells = markdown_cells(trimmed);
      if (cells.empty()) return;
      if (cells.size() >= 2) return read_cells(cells);
    }
    if (read_value_first(trimmed)) return;
    if (layout_.entries.empty() && is_title(trimmed)) {
      return note_skipped({"title-skipped", "Line {0} was taken for a title and skipped.", number});
    }
    while (!trim(line).empty()) line = read_pair(line);
  }

  Layout finish() { return std::move(layout_); }

 private:
  void note_skipped(Message notice) {
    if (layout_.notices.size() < kMostSkipNotices) layout_.notices.push_back(std::move(notice));
  }

  void read_cells(const std::vector<std::string>& cells) {
    const bool are_headings = layout_.entries.empty() && !has_digit(cells[1]) && !is_value(cells[1]);
    if (are_headings) return;
    std::string value = cells[1];
    for (size_t at = 2; at < cells.size(); ++at) value += '\t' + cells[at];
    add(cells[0], bare(trim(value)));
  }

  // A word that is a symbol of the message has no other meaning.
  bool is_keyword(std::string_view word, std::string_view keywords) const {
    return !word.empty() && is_listed(ascii_lower_case(word), keywords) && !spelling_.knows(word);
  }

  bool skip_keyword(std::string_view& rest, std::string_view keywords) const {
    const std::string_view start = after(rest, kBlanks);
    const std::string_view word = first_word(start);
    if (!is_keyword(word, keywords)) return false;
    rest = after_link(start.substr(word.size()));
    return true;
  }

  bool is_value(std::string_view word) const {
    word = bare(word);
    return !word.empty() && (is_digit(word[0]) || beads_.read(word).unknown.empty());
  }

  bool is_unit(std::string_view word) const { return is_keyword(trim(word, ")."), kLengthUnits) && !is_value(word); }

  bool starts_with_value(std::string_view rest) const { return is_value(first_word(rest)); }

  bool is_title(std::string_view line) const {
    const std::string_view symbol = symbol_at(line);
    const bool may_be_symbol = spelling_.knows(symbol) || (is_one_character(symbol) && symbol != "#");
    return !may_be_symbol && !starts_with_value(after_link(line.substr(symbol.size())));
  }

  void add(std::string_view symbol, std::string_view value) {
    if (symbol.empty()) return;
    if (!value.empty()) {
      layout_.entries.push_back({spelling_.meant(symbol), std::string(value), line_});
    } else if (!bare(symbol).empty() && !spelling_.knows(symbol)) {
      note_skipped(
          {"word-skipped", "Line {0}: \"{1}\" has no codeword or length and was skipped.", line_, excerpt(symbol)});
    }
  }

  // A known symbol may have several words, such as "New York".
  std::string_view symbol_at(std::string_view text) const {
    const size_t quoted = quoted_size(text);
    if (quoted > 0 && ends_word(text.substr(quoted)) &&
        (spelling_.knows(text.substr(0, quoted)) || !spelling_.knows(first_word(text)))) {
      return text.substr(0, quoted);
    }
    std::string_view symbol = first_word(text);
    for (std::string_view longer = symbol; longer.size() < std::min(text.size(), 3 * spelling_.longest_name());) {
      size_t end = longer.size() + 1;
      while (!ends_word(text.substr(end))) ++end;
      longer = text.substr(0, end);
      if (spelling_.knows(longer) && starts_with_value(after_link(text.substr(end)))) symbol = longer;
    }
    // "e11" and "e-11".
    const std::string_view first = first_characters(symbol, 1);
    const bool is_glued = is_all_digits(after_link(symbol.substr(first.size()))) && !has_digit(first) &&
                          !spelling_.knows(symbol) && spelling_.knows(first) &&
                          !starts_with_value(after_link(text.substr(symbol.size())));
    return is_glued ? first : symbol;
  }

  // "011 e", "3: e i r t" and "3 bits for e i r t, 4 for h l n".
  bool read_value_first(std::string_view rest) {
    std::vector<WrittenEntry> entries;
    bool are_lengths = false;
    while (!rest.empty()) {
      are_lengths |= skip_keyword(rest, kLengthWords);
      const std::string_view value = first_word(rest);
      const bool is_linked = link_size(after(rest.substr(value.size()), kBlanks)) > 0;
      rest = after_link(rest.substr(value.size()));
      are_lengths |= skip_keyword(rest, kLengthUnits);
      skip_keyword(rest, "for für");
      if (!is_all_digits(value) || rest.empty()) return false;
      if (!are_lengths && spelling_.knows(value) && starts_with_value(rest)) return false;
      const std::vector<std::string_view> symbols = take_symbols(rest, is_linked || are_lengths);
      if (symbols.empty()) return false;
      are_lengths |= symbols.size() > 1;
      for (const std::string_view symbol : symbols) entries.push_back({std::string(symbol), std::string(value)});
    }
    if (are_lengths) layout_.content = SheetContent::kLengths;
    for (const WrittenEntry& entry : entries) add(entry.symbol, entry.value);
    return true;
  }

  // Up to the next value. None if there is one that the message lacks.
  std::vector<std::string_view> take_symbols(std::string_view& rest, bool may_run_together) const {
    std::vector<std::string_view> symbols;
    while (!rest.empty() && (symbols.empty() || !starts_group(rest))) {
      std::string_view word = symbol_at(rest);
      rest.remove_prefix(word.size());
      const bool is_run = may_run_together && !spelling_.knows(word) && !has_digit(word);
      for (; !word.empty(); word.remove_prefix(symbols.back().size())) {
        symbols.push_back(is_run ? first_characters(word, 1) : word);
        if (!spelling_.knows(symbols.back())) return {};
      }
      rest = after(rest.substr(rest.starts_with(',') || rest.starts_with(';') ? 1 : 0), kBlanks);
      skip_keyword(rest, kListWords);
    }
    return symbols;
  }

  bool starts_group(std::string_view rest) const {
    const std::string_view word = first_word(rest);
    const bool is_linked = link_size(rest.substr(word.size())) > 0;
    return is_keyword(word, kLengthWords) || (is_all_digits(word) && (is_linked || !spelling_.knows(word)));
  }

  // " 011", " \t011" and " =011", where the space itself is the symbol.
  bool starts_with_bare_space(std::string_view text) const {
    if (!text.starts_with(' ') || !spelling_.knows(" ")) return false;
    const std::string_view rest = after(text, kBlanks);
    const std::string_view value = after_link(rest);
    if (!starts_with_value(value)) return false;
    if (value.size() == rest.size()) return first_word(rest) == trim(rest) && has_digit(rest);
    const std::string_view link = rest.substr(0, rest.size() - value.size());
    return trim(link) == link || !spelling_.knows(trim(link));
  }

  // Reads "e=11" or "e i r t: 3", and returns the rest of the line.
  std::string_view read_pair(std::string_view rest) {
    std::vector<std::string_view> symbols;
    if (starts_with_bare_space(rest)) {
      symbols.emplace_back(" ");
      rest = after_link(rest);
    } else {
      rest = inside_brackets(after(rest, kBlanks));
      for (bool is_linked = false; symbols.empty() || (!is_linked && continues_group(rest));) {
        symbols.push_back(symbol_at(rest));
        rest.remove_prefix(symbols.back().size());
        is_linked = link_size(after(rest, kBlanks)) > 0;
        rest = after_link(rest);
      }
    }
    const std::string_view value = value_at(rest);
    if (symbols.size() > 1) layout_.content = SheetContent::kLengths;
    for (const std::string_view symbol : symbols) add(symbol, bare(value));
    rest.remove_prefix(value.size());
    if (is_unit(value.substr(value.rfind(' ') + 1))) layout_.content = SheetContent::kLengths;
    rest = after_list_sign(rest);
    skip_keyword(rest, kListWords);
    return rest;
  }

  // For the pairs in [('a', '0'), ('b', '1')].
  std::string_view inside_brackets(std::string_view text) const {
    const std::string_view inside = after(text, "([");
    const bool is_pair = inside.size() < text.size() && !inside.empty() && !spelling_.knows(symbol_at(text)) &&
                         spelling_.knows(symbol_at(inside));
    return is_pair ? inside : text;
  }

  bool continues_group(std::string_view rest) const {
    return !rest.empty() && !starts_with_value(rest) && spelling_.knows(symbol_at(rest));
  }

  // All numbers up to the next symbol: a codeword written bead by bead as in "0 1 1", or columns as in "(5): 11 2
  // bits".
  std::string_view value_at(std::string_view text) const {
    size_t end = first_word(text).size();
    while (end < text.size()) {
      std::string_view rest = after(text.substr(end), kBlanks);
      const std::string_view link = rest.substr(0, link_size(rest));
      const bool stands_apart = rest.substr(link.size()).starts_with(' ') && !spelling_.knows(link);
      if (!link.empty() && (text[end - 1] == ')' || stands_apart)) {
        rest = after_link(rest);
      } else if (starts_with_sign_symbol(text.substr(end))) {
        break;
      }
      rest = after(rest, kWordEnds);
      const std::string_view gap = text.substr(end, text.size() - end - rest.size());
      const std::string_view word = first_word(rest);
      const std::string_view next = rest.substr(word.size());
      const bool is_remark = is_unit(word) || is_keyword(word, "%");
      if (!is_remark && (!is_value(word) || link_size(after(next, kBlanks)) > 0)) break;
      const bool has_list_sign = gap.ends_with(", ") || gap.ends_with("; ");
      if (has_list_sign && (trim(gap).size() > 1 || (spelling_.knows(word) && next.starts_with(' ')))) break;
      end = text.size() - next.size();
    }
    return text.substr(0, end);
  }

  // A list sign that stands apart is the next symbol in "a=0 ,=10" and, if the message has it, in "a 0 , 10".
  bool starts_with_sign_symbol(std::string_view rest) const {
    const std::string_view sign = after(rest, kBlanks);
    if (sign.empty() || sign.size() == rest.size() || kListSigns.find(sign[0]) == std::string_view::npos) return false;
    const std::string_view next = after(sign.substr(1), kBlanks);
    return link_size(next) > 0 ||
           (spelling_.knows(sign.substr(0, 1)) && starts_with_value(next) && !spelling_.knows(first_word(next)));
  }

  std::string_view after_list_sign(std::string_view rest) const {
    const std::string_view sign = after(rest, kBlanks);
    if (sign.empty() || kListSigns.find(sign[0]) == std::string_view::npos) return rest;
    return starts_with_sign_symbol(rest) ? sign : sign.substr(1);
  }

  const Spelling& spelling_;
  const BeadReader& beads_;
  Layout layout_;
  size_t line_ = 0;
};

// The inside of a dictionary printed by a program, such as codes = {'a': '0', 'b': '10'}.
std::string_view without_braces(std::string_view text) {
  const size_t open = text.find('{');
  const size_t close = text.find_last_not_of(" \t\n");
  if (open == std::string_view::npos || text[close] != '}') return text;
  const std::string_view name = trim(text.substr(0, open), " \t\n");
  if (!name.empty() && (!name.ends_with('=') || has_digit(name))) return text;
  return text.substr(open + 1, close - open - 1);
}

}  // namespace

Layout read_pairs(std::string_view text, const Spelling& spelling, const BeadReader& beads, size_t first_line) {
  const std::string_view pairs = without_braces(text);
  first_line += line_number_at(text, pairs.data() - text.data()) - 1;
  PairReader reader(spelling, beads);
  for (auto line = next_filled_line(pairs); line; line = next_filled_line(pairs, *line)) {
    reader.read_line(line->text, first_line + line->number - 1);
  }
  return reader.finish();
}

}  // namespace beadcode
