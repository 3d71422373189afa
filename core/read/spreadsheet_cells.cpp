#include "core/read/spreadsheet_cells.h"

#include <algorithm>

namespace beadcode {
namespace {

// Moves past the quoted cell at the start of `rows`. False if the padding does not follow it.
bool take_quoted_cell(std::string_view& rows, std::string_view padding, std::string& cells) {
  for (size_t at = 1; at < rows.size(); ++at) {
    if (rows[at] == '"' && (++at == rows.size() || rows[at] != '"')) {
      if (!rows.substr(at).starts_with(padding)) break;
      rows.remove_prefix(at);
      return true;
    }
    cells += rows[at];
  }
  return false;
}

}  // namespace

std::string_view spreadsheet_padding(std::string_view letters_line, std::string_view costs_line) {
  const std::string_view padding =
      letters_line.substr(std::min(letters_line.find_first_of(",;\t"), letters_line.size()));
  const bool is_padding = !padding.empty() && padding.find_first_not_of(padding[0]) == std::string_view::npos &&
                          std::count(costs_line.begin(), costs_line.end(), padding[0]) >= padding.size();
  return is_padding ? padding : "";
}

std::optional<std::string> first_cells(std::string_view rows, std::string_view padding) {
  std::string cells;
  for (rows = rows.substr(0, rows.find_last_not_of('\n') + 1); !rows.empty();) {
    if (rows.starts_with('"') && !take_quoted_cell(rows, padding, cells)) return std::nullopt;
    const std::string_view line = rows.substr(0, rows.find('\n'));
    if (!line.ends_with(padding)) return std::nullopt;
    (cells += line.substr(0, line.size() - padding.size())) += '\n';
    rows.remove_prefix(std::min(line.size() + 1, rows.size()));
  }
  return cells;
}

}  // namespace beadcode
