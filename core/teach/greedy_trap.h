// Finds a smallest input on which Huffman's merging loses against the optimal code.
#pragma once

#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

// Both codes have the same symbols and costs. Huffman's has the best letters that its merges allow, and no tie rule
// would have given it another shape.
struct GreedyTrap {
  Code huffman;
  Code optimal;
  std::vector<Message> sentences;
};

// Uses `costs` if a few symbols are enough to show the loss, and otherwise the costs 1 and 3.
GreedyTrap find_greedy_trap(const DecimalList& costs);

}  // namespace beadcode
