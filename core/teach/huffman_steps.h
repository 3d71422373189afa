// Huffman's method as a list of steps that a view can replay in either direction.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/teach/huffman_forest.h"

namespace beadcode {

// Each step holds its whole queue, and nobody follows more steps than this.
constexpr size_t kMaxHuffmanStepSymbols = 1000;

enum class HuffmanPhase { kCount, kSort, kPad, kMerge, kLabel, kDone };

struct HuffmanStep {
  HuffmanPhase phase;
  Message sentence;
  std::vector<int32_t> queue;  // after the step; its entries are the roots of the forest
  int32_t node = -1;           // the tree that the step makes or labels
};

struct HuffmanSteps {
  HuffmanForest forest;
  std::vector<HuffmanStep> steps;
  Code code;
};

HuffmanSteps record_huffman(const Symbols& symbols, const DecimalList& costs, const HuffmanRules& rules);

// What the sentences call a node: a symbol in quotes, ∅ for padding, and T1, T2, … for the trees as they are made.
std::string forest_node_name(const HuffmanForest& forest, const Symbols& symbols, int32_t node);

}  // namespace beadcode
