#include "core/report/figure_table.h"

#include "core/export/escape.h"

namespace beadcode {

std::string figures_as_csv(const FigureTable& table, char separator) {
  std::string text;
  const auto append_row = [&](const std::vector<std::string>& cells, size_t text_columns) {
    for (size_t column = 0; column < cells.size(); ++column) {
      if (column > 0) text += separator;
      text += column < text_columns ? csv_field(cells[column]) : cells[column];
    }
    text += "\r\n";
  };
  append_row(table.head, table.head.size());
  for (const auto& row : table.rows) append_row(row, table.first_number_column);
  return text;
}

std::string figures_as_markdown(const FigureTable& table) {
  std::string text;
  const auto append_row = [&](const std::vector<std::string>& cells) {
    for (const std::string& cell : cells) text += "| " + markdown_escaped(cell) + " ";
    text += "|\n";
  };
  append_row(table.head);
  for (size_t column = 0; column < table.head.size(); ++column) {
    text += column < table.first_number_column ? "| :-- " : "| --: ";
  }
  text += "|\n";
  for (const auto& row : table.rows) append_row(row);
  return text;
}

}  // namespace beadcode
