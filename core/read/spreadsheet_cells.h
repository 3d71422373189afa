// A task file that a spreadsheet has saved: each line is a cell, perhaps quoted, with empty cells after it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace beadcode {

// The separators that follow the number on the first line, if they are all alike and the costs use them too.
std::string_view spreadsheet_padding(std::string_view letters_line, std::string_view costs_line);

// The first cell of each row, one on a line. Nothing unless every row ends in `padding`.
std::optional<std::string> first_cells(std::string_view rows, std::string_view padding);

}  // namespace beadcode
