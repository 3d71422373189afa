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
    {"textbackslash", "\\"}, {"textasciicircum", "^"},   {"textasciitilde", "~"},
    {"textless", "<"},       {"textgreater", ">"},       {"textbar", "|"},
    {"char34", "\""},        {"textquotesingle", "'"},   {"textasciigrave", "`"},
    {"sqcup", "␣"},          {"textvisiblespace", "␣"},  {"hookleftarrow", "↵"},
    {"circ", "◌"},           {"rightarrow\\!\\mid", "⇥"}};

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

std::string with_plain_spaces(std::string_view text) {
  constexpr std::string_view kUnbreakable = "\u00A0";
  std::string plain;
  for (size_t at = 0; (at = text.find(kUnbreakable)) != std::string_view::npos;) {
    plain.append(text.substr(0, at)) += ' ';
    text.remove_prefix(at + kUnbreakable.size());
  }
  return plain.append(text);
}

}  // namespace

std::string cleaned_sheet(std::string_view written, const Spelling& spelling) {
  const std::string text = spelling.index_of("\u00A0") ? std::string(written) : with_plain_spaces(written);
  std::vector<Line> lines = filled_lines(text);
  const bool is_latex =
      std::count_if(lines.begin(), lines.end(), [](const Line& line) { return is_latex_row(line.text); }) > 1;
  if (lines.size() > 1 && is_total(lines.back().text, spelling)) lines.pop_back();
  remove_list_marks(lines);

  std::string cleaned;
  size_t number = 1;
  for (const Line& line : lines) {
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
