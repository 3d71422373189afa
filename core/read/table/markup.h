// Takes off what Markdown, LaTeX and terminals add to a table.
#pragma once

#include "core/read/cells.h"

namespace beadcode {

// A line that does not start with a bar is one cell.
std::vector<Cell> markdown_cells(std::string_view line);

// Reads up to \\ or the end of the line, and returns how far that is. Gives no cells unless there are several.
size_t read_latex_row(std::string_view text, std::vector<Cell>& cells);

// With formulas as they would be typed, without a terminal's colours, with plain spaces and commas, and with the
// numbers of a YAML list behind its key. Lines keep their numbers.
std::string without_markup(std::string_view text);

}  // namespace beadcode
