// Larmore and Hirschberg's package-merge, for any number of letters: Huffman's problem under a maximum length.
#pragma once

#include <optional>

#include "core/solve/problem.h"

namespace beadcode {

// The optimal lengths for equal costs. Time and bits of memory grow as symbols · max_length, so it is for a limit that
// Huffman's code passes. Nothing if the deadline comes first.
std::optional<SolutionVector> package_merge(const Problem& problem, const Deadline& deadline);

}  // namespace beadcode
