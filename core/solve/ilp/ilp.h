#pragma once

#include "core/solve/problem.h"

namespace beadcode {

// A search takes about 1 KB for each level, beside its open nodes. More would risk the memory of a browser's tab.
constexpr int32_t kIlpMostLevels = 200'000;

// Karp's integer program, by branch and bound; docs/solver.md has the mathematics. At the deadline it returns the best
// code so far with a proven lower bound. A problem with more levels is searched with rounded costs.
Solution solve_ilp(const Problem& problem, const SearchControl& control, int32_t most_levels = kIlpMostLevels);

}  // namespace beadcode
