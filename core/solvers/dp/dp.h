// Golin and Rote, "A Dynamic Programming Algorithm for Constructing Optimal Prefix-Free Codes with Unequal Letter
// Costs" (IEEE Trans. Inf. Theory 44, 1998); see docs/methods.md.
#pragma once

#include <cstddef>

#include "core/solvers/problem.h"

namespace beadcode {

// About three million states, and little enough for a phone's browser.
constexpr size_t kDpMemoryBytes = size_t{256} << 20;

// At the deadline or the memory limit it returns the best code so far with a proven lower bound. The statistic `states`
// counts the signatures visited, and `expanded` those of them that left the queue.
Solution solve_dp(const Problem& problem, const SearchControl& control, size_t memory_bytes = kDpMemoryBytes);

}  // namespace beadcode
