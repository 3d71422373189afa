// A symbol and its count on each line.
#pragma once

#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/codes/symbols.h"
#include "core/input/table_layout.h"

namespace beadcode {

// The symbols keep the order of the table.
Symbols read_table(std::string_view text, const TableLayout& layout, std::vector<Message>& notices);

[[noreturn]] void refuse_sideways_row(size_t line);

}  // namespace beadcode
