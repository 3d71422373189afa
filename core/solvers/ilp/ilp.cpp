#include "core/solvers/ilp/ilp.h"

#include "core/solvers/greedy.h"

namespace beadcode {

Solution solve_ilp(const Problem& problem, const SearchControl& /*control*/) { return greedy_solution(problem); }

}  // namespace beadcode
