#include "core/write/text_table.h"

#include <algorithm>

#include "core/base/escape.h"
#include "core/write/text_width.h"

namespace beadcode {
namespace {

void append_joined(std::string& text, const TextCells& cells, const char* start, const char* separator, const char* end,
                   std::string (*escaped)(std::string_view)) {
  for (size_t column = 0; column < cells.size(); ++column) {
    text += column == 0 ? start : separator;
    text += escaped(cells[column]);
  }
  text += end;
}

TextCells line_of(const TextTable& table, size_t line) { return line == 0 ? table.head : table.row(line - 1); }

}  // namespace

std::string as_aligned_text(const TextTable& table) {
  // One very long cell must not pad every row.
  constexpr size_t kWidestColumn = 48;
  std::vector<size_t> widths(table.head.size());
  for (size_t line = 0; line <= table.rows; ++line) {
    const TextCells cells = line_of(table, line);
    for (size_t column = 0; column < widths.size(); ++column) {
      widths[column] = std::max(widths[column], std::min(text_columns(cells[column]), kWidestColumn));
    }
  }
  std::string text;
  for (size_t line = 0; line <= table.rows; ++line) {
    const TextCells cells = line_of(table, line);
    for (size_t column = 0; column < widths.size(); ++column) {
      const std::string padding(widths[column] - std::min(text_columns(cells[column]), widths[column]), ' ');
      if (column > 0) text += "  ";
      text += table.alignment[column] == 'r' ? padding + cells[column] : cells[column] + padding;
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string as_csv(const TextTable& table, char separator) {
  std::string text;
  for (size_t line = 0; line <= table.rows; ++line) {
    const TextCells cells = line_of(table, line);
    for (size_t column = 0; column < cells.size(); ++column) {
      if (column > 0) text += separator;
      text += line == 0 || table.alignment[column] == 'l' ? csv_field(cells[column]) : cells[column];
    }
    text += "\r\n";
  }
  return text;
}

std::string as_markdown(const TextTable& table) {
  std::string text;
  append_joined(text, table.head, "| ", " | ", " |\n", markdown_escaped);
  for (const char side : table.alignment) text += side == 'l' ? "| :-- " : "| --: ";
  text += "|\n";
  for (size_t row = 0; row < table.rows; ++row)
    append_joined(text, table.row(row), "| ", " | ", " |\n", markdown_escaped);
  return text;
}

std::string as_latex(const TextTable& table, std::string_view foot) {
  constexpr size_t kRowsOnAPage = 40;
  const bool is_long = table.rows > kRowsOnAPage;
  const std::string environment = is_long ? "{longtable}" : "{tabular}";
  std::string text = is_long ? "% \\usepackage{longtable}\n" : "";
  text += "\\begin" + environment + "{" + table.alignment + "}\n\\hline\n";
  append_joined(text, table.head, "", " & ", " \\\\\n\\hline\n", latex_escaped);
  if (is_long) text += "\\endhead\n";
  for (size_t row = 0; row < table.rows; ++row)
    append_joined(text, table.row(row), "", " & ", " \\\\\n", latex_escaped);
  if (!foot.empty()) text.append("\\hline\n").append(foot).append(" \\\\\n");
  text += "\\hline\n\\end" + environment + "\n";
  if (!suits_pdflatex(text)) text.insert(0, "% Some symbols may need LuaLaTeX or XeLaTeX, and a font that has them.\n");
  return text;
}

}  // namespace beadcode
