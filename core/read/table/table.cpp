#include "core/read/table/table.h"

#include <algorithm>

namespace beadcode {

Role Table::role_with_labels(size_t column) const {
  Role found = role(column);
  for (const Row& row : rows) {
    if (column < row.cells.size()) found = std::max(found, row.cells[column].role);
  }
  return found;
}

void remove_code_points(Table& table) {
  if (table.rows.size() < 2) return;
  for (size_t column = table.rows[0].cells.size(); column-- > 0;) {
    const auto repeats_symbol = [&](const Row& row) {
      const std::string symbol(row.text(table.symbol_column));
      return is_code_point_of(row.text(column), symbol) || row.text(column) == '\'' + symbol + '\'';
    };
    const size_t repeats = count_if(table.rows, repeats_symbol);
    if (table.rows[0].cells.size() < 3 || table.role(column) != Role::kUnknown || 2 * repeats <= table.rows.size())
      continue;
    for (Row& row : table.rows) {
      if (column < row.cells.size()) row.cells.erase(row.cells.begin() + column);
    }
    if (column < table.headings.size()) table.headings.erase(table.headings.begin() + column);
    table.symbol_column -= column < table.symbol_column;
  }
}

Message uneven_lines(const Vocabulary& vocabulary, size_t figures_line, size_t symbols_line) {
  return {vocabulary.fault_code(), "Line {0} does not have one entry for each symbol of line {1}.", figures_line,
          symbols_line};
}

}  // namespace beadcode
