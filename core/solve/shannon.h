// Shannon, "A Mathematical Theory of Communication" (1948), section 9, for any number of letters of equal cost.
#pragma once

#include <cstddef>
#include <cstdint>

#include "core/solve/problem.h"

namespace beadcode {

// ⌈log(sum / weight)⌉ to the base `letters`, in whole numbers. 0 < weight ≤ sum.
int shannon_length(int64_t weight, int64_t sum, size_t letters);

// The first `count` digits of part / sum to the base `letters`. 0 ≤ part < sum.
Codeword fraction_digits(int64_t part, int64_t sum, size_t letters, int count);

bool shannon_covers(const Problem& problem);

// Each symbol gets the first ⌈log 1/p⌉ digits of the sum of the probabilities before it. Refuses unequal costs, a
// weight of zero and a code beyond max_length. The lower bound is the optimum.
Solution solve_shannon(const Problem& problem, const Deadline& deadline = Deadline());

}  // namespace beadcode
