// A code as a student writes it: a table, or a bare list such as {0, 01, 11}.
#pragma once

#include "core/read/table/code_table.h"

namespace beadcode {

// As read_code_table. A list with an entry for each symbol goes to the symbols in alphabetical order. The entries of
// any other list belong to no symbol, and are named c1, c2, …
CodeTable read_typed_code(std::string_view text, const Symbols& symbols, const DecimalList& costs,
                          const BeadReader& beads, std::optional<TableContent> content = std::nullopt);

}  // namespace beadcode
