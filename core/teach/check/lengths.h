// A prefix code with given lengths.
#pragma once

#include <vector>

#include "core/code/code.h"
#include "core/code/shortage.h"

namespace beadcode {

// For lengths without a shortage, by symbol. With equal costs it is the canonical code.
Code code_of_lengths(Symbols symbols, const DecimalList& costs, const std::vector<Decimal>& lengths);

}  // namespace beadcode
