// The last stage of reading a table of counts: from its rows to symbols with exact counts.
#pragma once

#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/code/symbols.h"
#include "core/read/count_layout.h"

namespace beadcode {

// By its heading, or else by its number from 1.
void choose_count_column(CountLayout& layout, std::string_view wanted);

// The symbols keep the order of the table.
Symbols read_count_table(std::string_view text, const CountLayout& layout, std::vector<Message>& notices);

}  // namespace beadcode
