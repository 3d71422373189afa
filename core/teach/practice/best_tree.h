// An optimal code for a handful of symbols, found by trying every way to split every subset. The solver is far
// quicker, but which of several optimal codes it gives may change, and an exercise's answer must not.
#pragma once

#include "core/code/code.h"

namespace beadcode {

// For two to about ten symbols, and `costs` with the cheapest first.
Code best_small_code(const Symbols& symbols, const DecimalList& costs);

}  // namespace beadcode
