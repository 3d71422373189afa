#pragma once

#include "core/solvers/problem.h"

namespace beadcode {

// Karp's integer program, by branch and bound; docs/solver.md has the mathematics. At the deadline it returns the best
// code so far with a proven lower bound.
Solution solve_ilp(const Problem& problem, const SearchControl& control);

}  // namespace beadcode
