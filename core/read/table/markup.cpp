#include "core/read/table/markup.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/read/table/spelling.h"

namespace beadcode {
namespace {

using Markup = std::pair<std::string_view, std::string_view>;

constexpr Markup kEntities[] = {{"&lt;", "<"}, {"&gt;", ">"}, {"&amp;", "&"}, {"&nbsp;", " "}};

// Commands that stand for a sign. Any other is dropped, and its argument stays.
// clang-format off
constexpr Markup kLatexSigns[] = {
    {"textbackslash", "\\"}, {"textasciicircum", "^"}, {"textasciitilde", "~"}, {"textless", "<"},
    {"textgreater", ">"}, {"textbar", "|"}, {"char34", "\""}, {"textquotesingle", "'"}, {"textasciigrave", "`"},
    {"sqcup", "␣"}, {"textvisiblespace", "␣"}, {"hookleftarrow", "↵"}, {"circ", "◌"}, {"rightarrow\\!\\mid", "⇥"},
    {"quotedblbase", "„"}, {"quotesinglbase", "‚"}, {"guillemotleft", "«"}, {"guillemotright", "»"},
    {"guilsinglleft", "‹"}, {"guilsinglright", "›"}, {"UseTextSymbol{T1}", ""}, {"cdot", "·"}, {"Sigma", "Σ"},
    {",", " "}};

constexpr Markup kFormulaSigns[] = {
    {"\\\\", "\\\\"}, {"\\left", ""}, {"\\rightarrow", "->"}, {"\\right", ""}, {"\\to ", "-> "}, {"\\mapsto", "->"},
    {"\\quad", " "}, {"\\qquad", " "}, {"\\;", " "}, {"\\,", " "}, {"\\(", ""}, {"\\)", ""}, {"\\[", ""}, {"\\]", ""},
    {"\\{", "{"}, {"\\}", "}"}, {"\\%", "%"}, {"{,}", ","}, {"\u00A0", " "}, {"，", ", "}, {"；", "; "},
    {"\\item ", "- "}};
// clang-format on

// \frac{1}{2}, \nicefrac{1}{2} and \frac12 give 1/2.
bool take_fraction(std::string_view& rest, std::string& text) {
  const size_t end = rest[0] == '\\' ? rest.substr(0, 9).find("frac") : rest.npos;
  if (end == rest.npos || !std::all_of(rest.begin() + 1, rest.begin() + end, is_letter)) return false;
  rest.remove_prefix(end + 4);
  for (const std::string_view after : {"/", ""}) {
    take_prefix(rest, " ");
    const bool is_group = take_prefix(rest, "{");
    const std::string_view part =
        rest.substr(0, std::min(rest.find_first_not_of("0123456789"), is_group ? rest.size() : 1));
    (text += part) += after;
    rest.remove_prefix(part.size());
    if (is_group) take_prefix(rest, "}");
  }
  return true;
}

template <size_t kSize>
bool take_markup(std::string_view& rest, const Markup (&known)[kSize], std::string& text) {
  return std::any_of(known, known + kSize, [&](const Markup& markup) {
    return rest.starts_with(markup.first[0]) && take_prefix(rest, markup.first) && (text += markup.second, true);
  });
}

// `written` is the cell before its escapes were removed.
void finish_markdown_cell(std::string& text, std::string_view written) {
  written = trim(written);
  text = !written.empty() || text.empty() ? std::string(trim(text)) : " ";
  for (const std::string_view mark : {"**", "`"}) {
    if (written.size() <= 2 * mark.size() || !written.starts_with(mark) || !written.ends_with(mark)) continue;
    text = text.substr(mark.size(), text.size() - std::min(text.size(), 2 * mark.size()));
  }
}

}  // namespace

std::vector<Cell> markdown_cells(std::string_view line) {
  line = trim(line);
  const std::string_view bar = first_characters(line, 1);
  if (!is_listed(bar, "| │ ║ ┃")) return {{std::string(line)}};
  std::vector<Cell> cells;
  while (take_prefix(line, bar) && !line.empty()) {
    std::string& text = cells.emplace_back().text;
    const std::string_view start = line;
    while (!line.empty() && !line.starts_with(bar)) {
      if (take_markup(line, kEntities, text)) continue;
      if (line[0] == '\\' && line.find_first_of("\\|`*_[]#~^$<>&", 1) == 1) line.remove_prefix(1);
      text += line[0];
      line.remove_prefix(1);
    }
    finish_markdown_cell(text, start.substr(0, start.size() - line.size()));
    // As console.table draws them.
    if (bar != "|" && text.starts_with('\'') && quoted_size(text) == text.size())
      cells.back() = {without_quotes(text), true};
  }
  return cells;
}

size_t read_latex_row(std::string_view text, std::vector<Cell>& cells) {
  std::string_view rest = text;
  const auto skip_to = [&](std::string_view ends) {
    rest.remove_prefix(std::min(rest.find_first_of(ends), rest.size()));
  };
  bool spans_columns = false;
  cells.emplace_back();
  while (!rest.empty() && rest[0] != '\n' && !take_prefix(rest, "\\\\")) {
    std::string& cell = cells.back().text;
    if (rest[0] > '9' && rest[0] < '{' && rest[0] != '\\') {
      cell += rest[0];
      rest.remove_prefix(1);
    } else if (rest[0] == '%' && (trim(cell).empty() || !is_digit(trim(cell).back()))) {
      skip_to("\n");
    } else if (take_prefix(rest, "\\begin{") || take_prefix(rest, "\\end{") || take_prefix(rest, "\\cline{")) {
      skip_to(" \\\n");
      if (contains(cell, "=")) cell.clear();  // X = \begin{pmatrix}
    } else if (take_fraction(rest, cell)) {
      continue;
    } else if (take_prefix(rest, "&")) {
      cells.emplace_back();
    } else if (const bool is_command = take_prefix(rest, "\\"); !is_command || !take_markup(rest, kLatexSigns, cell)) {
      const std::string_view name =
          rest.substr(0, is_command ? rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz") : 0);
      spans_columns |= name == "multicolumn";
      rest.remove_prefix(name.size());
      if (!name.empty() || rest.empty() || rest[0] == '\n') continue;
      if (is_command || (rest[0] != '{' && rest[0] != '}' && rest[0] != '$')) cell += rest[0];
      rest.remove_prefix(1);
    }
  }
  for (Cell& cell : cells) cell.text = std::string(trim(cell.text));
  if (cells.size() < 2 || spans_columns) cells.clear();
  return text.size() - rest.size();
}

std::string without_markup(std::string_view text) {
  // No digit follows the end of a formula, as it does in the price $5.
  const bool has_formulas =
      std::count(text.begin(), text.end(), '$') % 2 == 0 && !has_digit(text.substr(text.rfind('$') + 1, 1));
  std::string plain;
  size_t joined_lines = 0;
  while (!text.empty()) {
    if (text[0] == '\n') {
      std::string_view item = trim(text.substr(1, text.find('\n', 1) - 1));
      if ((joined_lines > 0 || plain.ends_with(':')) && take_prefix(item, "- ") && is_all_digits(item)) {
        (plain += ' ') += item;
        text.remove_prefix(item.data() + item.size() - text.data());
        ++joined_lines;
        continue;
      }
      plain.append(std::exchange(joined_lines, 0), '\n');
    }
    const bool may_be_markup = text[0] == '\\' || text[0] == '{' || (text[0] & 0x80) != 0;
    if (may_be_markup && (take_fraction(text, plain) || take_markup(text, kFormulaSigns, plain))) continue;
    if (const size_t size =
            text.starts_with("\\text") || text.starts_with("\\math") ? text.substr(0, 32).find('}') + 1 : 0) {
      plain += trim(text.substr(0, size).substr(text.substr(0, size).find('{') + 1), "}");
      text.remove_prefix(size);
    } else if (take_prefix(text, "\x1B[")) {
      text.remove_prefix(std::min(text.find_first_not_of("0123456789;"), text.size()));
      take_prefix(text, "m");
    } else {
      if (text[0] != '$' || !has_formulas) plain += text[0];
      text.remove_prefix(1);
    }
  }
  return plain;
}

}  // namespace beadcode
