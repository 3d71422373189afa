// Takes away what an editor or a document has put around a table. Every line keeps its number.
#include <algorithm>
#include <utility>

#include "core/check/layout.h"
#include "core/export/escape.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

constexpr std::string_view kTotalWords = "total sum summe gesamt gesamtlänge insgesamt Σ ∑";

// Commands that stand for a sign. Any other is dropped, and its argument stays.
constexpr std::pair<std::string_view, std::string_view> kLatexSigns[] = {
    {"textbackslash", "\\"}, {"textasciicircum", "^"},    {"textasciitilde", "~"},
    {"textless", "<"},       {"textgreater", ">"},        {"textbar", "|"},
    {"char34", "\""},        {"textquotesingle", "'"},    {"textasciigrave", "`"},
    {"sqcup", "␣"},          {"textvisiblespace", "␣"},   {"hookleftarrow", "↵"},
    {"circ", "◌"},           {"rightarrow\\!\\mid", "⇥"}, {"quotedblbase", "„"},
    {"quotesinglbase", "‚"}, {"guillemotleft", "«"},      {"guillemotright", "»"},
    {"guilsinglleft", "‹"},  {"guilsinglright", "›"},     {"UseTextSymbol{T1}", ""}};

bool is_latex_row(std::string_view line) { return line.find("\\\\", line.find('&')) != std::string_view::npos; }

// Removes the command, or the escaped sign, that follows a backslash.
std::string_view take_latex_command(std::string_view& rest) {
  for (const auto& [command, sign] : kLatexSigns) {
    if (!rest.starts_with(command)) continue;
    rest.remove_prefix(command.size());
    return sign;
  }
  const size_t size = std::min(rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz"), rest.size());
  const std::string_view sign = rest.substr(0, size == 0 ? 1 : 0);
  rest.remove_prefix(size + sign.size());
  return sign;
}

std::string latex_as_markdown(std::string_view line) {
  if (line.find('&') == std::string_view::npos || line.find("\\multicolumn") != std::string_view::npos) return {};
  std::string row = "| ";
  while (!line.empty() && line[0] != '%' && !line.starts_with("\\\\")) {
    const char first = line[0];
    line.remove_prefix(1);
    if (first == '\\') {
      row += markdown_escaped(take_latex_command(line));
    } else if (first == '&') {
      row += " | ";
    } else if (first != '{' && first != '}' && first != '$') {
      row += first;
    }
  }
  return row + " |";
}

// Of "- " or "3. " in front of a list's item.
size_t list_mark_size(std::string_view line, size_t item) {
  const std::string_view start = trim(line);
  const std::string_view mark = start.substr(0, start.find_first_of(" \t"));
  const std::string number = std::to_string(item);
  const bool is_mark = is_listed(mark, "- * • –") || mark == number + "." || mark == number + ")";
  return is_mark && mark.size() < start.size() ? trim(start.substr(mark.size())).data() - line.data() : 0;
}

// A title may stand above the list.
void remove_list_marks(std::vector<Line>& lines) {
  const size_t first = !lines.empty() && list_mark_size(lines[0].text, 1) > 0 ? 0 : 1;
  if (lines.size() < first + 2) return;
  for (size_t at = first; at < lines.size(); ++at) {
    const std::string_view item = lines[at].text.substr(list_mark_size(lines[at].text, at - first + 1));
    // In "- 10" and "* = 11" the signs are symbols.
    if (item.size() == lines[at].text.size() || trim(item, "0123456789=: \t").empty()) return;
  }
  for (size_t at = first; at < lines.size(); ++at) {
    lines[at].text.remove_prefix(list_mark_size(lines[at].text, at - first + 1));
  }
}

bool is_total(std::string_view line, const Spelling& spelling) {
  line = trim(line, " \t|*");
  const std::string_view word = line.substr(0, line.find_first_of(" \t|*:=,;"));
  return is_listed(ascii_lower_case(word), kTotalWords) && !spelling.knows(word);
}

std::vector<Line> filled_lines(std::string_view text) {
  std::vector<Line> lines;
  for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) lines.push_back(*line);
  return lines;
}

// Unless the message has the sign itself, if only within a word.
std::string with_plain_sign(std::string_view text, std::string_view sign, char plain, const Spelling& spelling) {
  if (text.find(sign) == std::string_view::npos || spelling.is_part_of_a_name(sign)) return std::string(text);
  std::string replaced;
  for (size_t at = 0; (at = text.find(sign)) != std::string_view::npos;) {
    replaced.append(text.substr(0, at)) += plain;
    text.remove_prefix(at + sign.size());
  }
  return replaced.append(text);
}

bool is_rule(const Line& line) {
  const bool is_drawn = line.text.find("─") != std::string_view::npos && !has_digit(line.text) &&
                        line.text.find('|') == std::string_view::npos && trim(line.text).size() > 8;
  return is_drawn || (line.text.find("--") != std::string_view::npos && trim(line.text, "+-|: ").empty());
}

// Words follow a comment's mark, which sets it apart from the symbol in "# 011".
std::string_view without_comment(std::string_view line, const Spelling& spelling) {
  for (const std::string_view mark : {"#", "//"}) {
    const size_t at = line.find(mark);
    if (at == std::string_view::npos || spelling.index_of(mark) || (at > 0 && line[at - 1] != ' ')) continue;
    if (at > 0 && !has_digit(line.substr(0, at))) continue;
    const std::string_view rest = line.substr(at + mark.size());
    if (rest.starts_with(' ') && !has_digit(rest) && rest.find('\t') == std::string_view::npos)
      line = line.substr(0, at);
  }
  return line;
}

// A table that is copied from a PDF may come with each cell on a line of its own.
bool has_a_cell_per_line(const std::vector<Line>& lines, const Spelling& spelling) {
  if (lines.empty() || has_digit(lines[0].text)) return false;
  return std::all_of(lines.begin(), lines.end(), [&](const Line& line) {
    const std::string_view cell = trim(line.text);
    return is_all_digits(cell) ? !spelling.index_of(cell)
                               : !has_digit(cell) && cell.find(' ') == std::string_view::npos;
  });
}

}  // namespace

std::string cleaned_sheet(std::string_view written, const Spelling& spelling) {
  const std::string text = with_plain_sign(with_plain_sign(written, "\u00A0", ' ', spelling), "│", '|', spelling);
  std::vector<Line> lines = filled_lines(text);
  const bool is_latex =
      std::count_if(lines.begin(), lines.end(), [](const Line& line) { return is_latex_row(line.text); }) > 1;
  std::erase_if(lines, is_rule);
  for (Line& line : lines) line.text = is_latex ? line.text : without_comment(line.text, spelling);
  const bool joins_cells = has_a_cell_per_line(lines, spelling);
  if (lines.size() > 1 && is_total(lines.back().text, spelling)) lines.pop_back();
  remove_list_marks(lines);

  std::string cleaned;
  size_t number = 1;
  for (const Line& line : lines) {
    if (joins_cells && is_all_digits(trim(line.text))) {
      cleaned.append("\t").append(trim(line.text));
      continue;
    }
    cleaned.append(line.number - std::exchange(number, line.number), '\n');
    if (!is_latex) {
      cleaned += line.text;
    } else if (const std::string row = latex_as_markdown(line.text); !is_total(row, spelling)) {
      cleaned += row;
    }
  }
  return cleaned;
}

}  // namespace beadcode
