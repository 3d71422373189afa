#pragma once

#include <string_view>

#include "core/check/sheet.h"

namespace beadcode {

struct SavedSheet {
  Sheet sheet;
  DecimalList costs;  // empty if it states none
};

// Whether `text` is JSON with a table of rows, as in a saved code, or is that table alone.
bool is_saved_sheet(std::string_view text);

// Unlike read_saved_code it takes a faulty code, so that a check can list the faults. Each row needs a symbol, and all
// rows a codeword or all a length.
SavedSheet read_saved_sheet(std::string_view text);

}  // namespace beadcode
