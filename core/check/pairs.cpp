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
constexpr std::string_view kLinks[] = {":=", "=>", "->", "→", "↦", "=", ":"};
constexpr std::string_view kLengthUnits = "bit bits mm cm bead beads perle perlen";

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

// Skips what stands between a symbol and its value.
std::string_view after_link(std::string_view rest) {
  rest = after(rest, kBlanks);
  const bool is_dash = rest.starts_with("- ") || rest.starts_with("– ");
  if (const size_t size = link_size(rest); size > 0) {
    rest.remove_prefix(size);
  } else if (is_dash && has_digit(first_word(after(rest.substr(rest.find(' ')), kBlanks)))) {
    rest.remove_prefix(rest.find(' '));
  } else if (!rest.empty() && kListSigns.find(rest[0]) != std::string_view::npos) {
    rest.remove_prefix(1);
  }
  return after(rest, kBlanks);
}

std::string_view bare(std::string_view value) { return trim(value, "\"'`[](){}"); }

class PairReader {
 public:
  PairReader(const Spelling& spelling, const BeadReader& beads) : spelling_(spelling), beads_(beads) {}

  void read_line(std::string_view line, size_t number) {
    line_ = number;
    const std::string_view trimmed = trim(line);
    if (trimmed.size() > 2 && trimmed.starts_with('|') && trimmed.ends_with('|')) {
      const std::vector<std::string> cells = markdown_cells(trimmed);
      if (cells.empty()) return;
      if (cells.size() == 2) {
        const bool are_headings = layout_.entries.empty() && !has_digit(cells[1]) && !is_value(cells[1]);
        if (!are_headings) add(cells[0], cells[1]);
        return;
      }
    }
    if (read_value_first(trimmed)) return;
    if (layout_.entries.empty() && is_title(trimmed)) {
      layout_.notices.emplace_back("title-skipped", "Line {0} was taken for a title and skipped.", number);
      return;
    }
    while (!trim(line).empty()) line = read_pair(line);
  }

  Layout finish() { return std::move(layout_); }

 private:
  bool is_value(std::string_view word) const {
    word = bare(word);
    return !word.empty() && (is_digit(word[0]) || beads_.read(word).unknown.empty());
  }

  bool starts_with_value(std::string_view rest) const { return is_value(first_word(rest)); }

  bool is_title(std::string_view line) const {
    const std::string_view symbol = symbol_at(line);
    const bool may_be_symbol = spelling_.knows(symbol) || (is_one_character(symbol) && symbol != "#");
    return !may_be_symbol && !starts_with_value(after_link(line.substr(symbol.size())));
  }

  void add(std::string_view symbol, std::string_view value) {
    if (!symbol.empty() && !value.empty())
      layout_.entries.push_back({spelling_.meant(symbol), std::string(value), line_});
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
    return symbol;
  }

  // "3: e i r t" and "011 e".
  bool read_value_first(std::string_view line) {
    const std::string_view value = first_word(line);
    std::string_view rest = after_link(line.substr(value.size()));
    if (!is_all_digits(value) || rest.empty() || (spelling_.knows(value) && starts_with_value(rest))) return false;
    std::vector<std::string_view> symbols;
    while (!rest.empty()) {
      symbols.push_back(symbol_at(rest));
      if (!spelling_.knows(symbols.back())) return false;
      rest.remove_prefix(symbols.back().size());
      rest = after(rest.substr(rest.starts_with(',') ? 1 : 0), kBlanks);
    }
    if (symbols.size() > 1) layout_.content = SheetContent::kLengths;
    for (const std::string_view symbol : symbols) add(symbol, value);
    return true;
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
      rest = after(rest, kBlanks);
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

    const std::string_view unit = first_word(after(rest, kBlanks));
    if (!unit.empty() && is_listed(ascii_lower_case(unit), kLengthUnits) && !spelling_.knows(unit)) {
      layout_.content = SheetContent::kLengths;
      rest = after(rest, kBlanks).substr(unit.size());
    }
    return after_list_sign(rest);
  }

  bool continues_group(std::string_view rest) const {
    return !rest.empty() && !starts_with_value(rest) && spelling_.knows(symbol_at(rest));
  }

  // A codeword may be written bead by bead, as in "0 1 1"; it ends before the next symbol.
  std::string_view value_at(std::string_view text) const {
    size_t end = first_word(text).size();
    while (true) {
      const std::string_view rest = after(text.substr(end), " ,");
      const std::string_view word = first_word(rest);
      if (!is_value(word) || link_size(after(rest.substr(word.size()), kBlanks)) > 0) return text.substr(0, end);
      const bool is_new_pair =
          spelling_.knows(word) && text.substr(end).starts_with(", ") && rest.substr(word.size()).starts_with(' ');
      if (is_new_pair) return text.substr(0, end);
      end = text.size() - rest.size() + word.size();
    }
  }

  // A sign that stands apart and has a link after it is the next symbol, as in "a=0 ,=10".
  static std::string_view after_list_sign(std::string_view rest) {
    const std::string_view sign = after(rest, kBlanks);
    if (sign.empty() || kListSigns.find(sign[0]) == std::string_view::npos) return rest;
    const bool is_symbol = sign.size() < rest.size() && link_size(after(sign.substr(1), kBlanks)) > 0;
    return is_symbol ? sign : sign.substr(1);
  }

  const Spelling& spelling_;
  const BeadReader& beads_;
  Layout layout_;
  size_t line_ = 0;
};

// The inside of a dictionary printed by a program, such as {'a': '0', 'b': '10'}.
std::string_view without_braces(std::string_view text) {
  const size_t open = text.find_first_not_of(" \t\n");
  const size_t close = text.find_last_not_of(" \t\n");
  if (open == std::string_view::npos || text[open] != '{' || text[close] != '}') return text;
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
