#pragma once

#include <string_view>

#include "core/read/table/code_table.h"

namespace beadcode {

struct SavedTable {
  CodeTable table;
  DecimalList costs;  // empty if it states none
};

// Whether `text` is JSON with a table of rows, as in a saved code.
bool is_saved_table(std::string_view text);

// Unlike read_saved_code it takes a faulty code, so that a check can list the faults. Each row needs a symbol, and all
// rows a codeword or all a length.
SavedTable read_saved_table(std::string_view text);

}  // namespace beadcode
