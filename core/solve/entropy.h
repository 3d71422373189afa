// Lower bounds that need no search; see "Bounds without search" in docs/solver.md.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/problem.h"

namespace beadcode {

// ln φ, where Σ φ^(−cost) = 1: a full tree has about φ^t nodes at depth t. `costs` is cheapest first, at least two.
double growth_rate(const std::vector<int64_t>& costs);

// Σ p · ln(Σp / p). `weights` is heaviest first.
double information_nats(const std::vector<int64_t>& weights);

// The information over ln φ, as floating point gives it.
double entropy_bound(const Problem& problem);

// The least L such that `codewords` ≥ 2 codewords exist, none longer than L.
int64_t least_max_length(const std::vector<int64_t>& costs, int64_t codewords);

// A proven bound: the better of the entropy bound, less a margin for rounding, and the one in which the k-th symbol has
// the least length that k codewords allow.
Int128 simple_lower_bound(const Problem& problem);

}  // namespace beadcode
