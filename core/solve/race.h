// The method `auto` for unequal costs; see "Choosing a method" in docs/solver.md.
#pragma once

#include "core/solve/problem.h"

namespace beadcode {

// Runs `ilp`, and if that takes a while and the symbols are few, lets `dp` take turns with it.
Solution solve_by_race(const Problem& problem, const SearchControl& control);

}  // namespace beadcode
