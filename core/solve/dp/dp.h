// Golin and Rote, "A Dynamic Programming Algorithm for Constructing Optimal Prefix-Free Codes with Unequal Letter
// Costs" (IEEE Trans. Inf. Theory 44, 1998); see docs/methods.md.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>

#include "core/solve/problem.h"

namespace beadcode {

// About three million states, and little enough for a phone's browser.
constexpr size_t kDpMemoryBytes = size_t{256} << 20;

// At the deadline or the memory limit it returns the best code so far with a proven lower bound. The statistic `states`
// counts the signatures visited, and `expanded` those of them that left the queue.
Solution solve_dp(const Problem& problem, const SearchControl& control, size_t memory_bytes = kDpMemoryBytes);

// The same search, a stretch at a time.
class DpSearch {
 public:
  static constexpr int64_t kEnd = std::numeric_limits<int64_t>::max();

  virtual ~DpSearch() = default;

  // Works until about so many steps of a WorkClock are done in all. False once the search has ended.
  virtual bool advance_to(int64_t steps) = 0;

  virtual Solution result() const = 0;
};

// Keeps references to the problem and the control.
std::unique_ptr<DpSearch> start_dp(const Problem& problem, const SearchControl& control,
                                   size_t memory_bytes = kDpMemoryBytes);

}  // namespace beadcode
