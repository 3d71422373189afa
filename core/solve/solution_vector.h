#pragma once

#include <cstdint>
#include <vector>

#include "core/code/code.h"
#include "core/solve/problem.h"

namespace beadcode {

// The vector of these codeword lengths, in any order.
SolutionVector vector_of_lengths(std::vector<int64_t> lengths);

// The total when the heaviest symbols take the shortest codewords.
Int128 total_of(const std::vector<int64_t>& weights, const SolutionVector& levels);

// A tree with exactly these codeword lengths, its leaves shortest first. `costs` is cheapest first. Refuses a vector
// that no prefix code has.
CodeTree tree_of(const SolutionVector& levels, const std::vector<int64_t>& costs);

// A code with no longer codewords than the code `levels`, and no unused node above its longest. `tree_of` extends every
// such node, which takes a billion steps when one letter is a billionth of another.
SolutionVector without_idle_nodes(const SolutionVector& levels, const std::vector<int64_t>& costs);

}  // namespace beadcode
