// Huffman, "A Method for the Construction of Minimum-Redundancy Codes" (1952), for any number of letters.
#pragma once

#include "core/solve/problem.h"

namespace beadcode {

// Whether the costs are equal and Huffman's code keeps within max_length.
bool huffman_is_exact(const Problem& problem);

// Optimal for equal costs, by package-merge where max_length binds; only that heeds the deadline. Otherwise a baseline
// in which heavier children get cheaper letters, with the simple lower bound, and refused if it passes max_length.
Solution solve_huffman(const Problem& problem, const Deadline& deadline = Deadline());

}  // namespace beadcode
