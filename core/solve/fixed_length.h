#pragma once

#include "core/solve/problem.h"

namespace beadcode {

// A baseline: every codeword has the same number of letters, the fewest that suffice. Of
// those words the cheapest go to the heaviest symbols. Its lower bound is 0. Refuses if they pass max_length.
Solution fixed_length_solution(const Problem& problem);

}  // namespace beadcode
