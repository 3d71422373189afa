#pragma once

#include "core/solve/problem.h"

namespace beadcode {

// The solution in which each symbol keeps its leaf of `tree`, even where a lighter one lies higher. Its lower bound is
// 0.
Solution solution_of_tree(const Problem& problem, CodeTree tree);

}  // namespace beadcode
