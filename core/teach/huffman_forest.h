// Huffman's method for any number of letters, done as on a blackboard: with a sorted queue, and with the choices that
// lectures make differently left to the caller. The fast one is in core/solve.
#pragma once

#include <cstdint>
#include <vector>

#include "core/code/code.h"

namespace beadcode {

// Which of two equally heavy entries leaves the queue first.
enum class TieRule {
  kOldest,        // symbols before merged trees, and older trees before newer ones
  kNewest,        // merged trees before symbols, and newer trees before older ones
  kAlphabetical,  // the one that holds the earliest symbol
};

enum class BranchOrder {
  kLighterFirst,      // the entry taken first gets letter 0
  kHeavierFirst,      // the entry taken last gets letter 0
  kHeavierOnCheaper,  // the heavier the entry, the cheaper its letter
};

// The textbook's for equal costs, and otherwise the one that saves most.
BranchOrder usual_branch_order(const DecimalList& costs);

struct HuffmanRules {
  TieRule ties = TieRule::kOldest;
  bool symbols_descending = false;  // in ties, z comes before a
  BranchOrder branches = BranchOrder::kLighterFirst;
};

// A node is known by its index: first the symbols in their given order, then the padding, then the merged trees as
// they are made.
struct ForestNode {
  int64_t weight = 0;
  int32_t parent = -1;
  Letter letter = 0;
  std::vector<int32_t> children;  // by letter
};

struct HuffmanForest {
  std::vector<ForestNode> nodes;
  int32_t symbols = 0;
  int32_t padding = 0;
  std::vector<int32_t> alphabet;  // the symbols in alphabetical order
  // Lightest first: before each merge, and at the end the root alone. A merge takes the first entries.
  std::vector<std::vector<int32_t>> queues;

  int32_t first_tree() const { return symbols + padding; }
  int32_t root() const { return static_cast<int32_t>(nodes.size()) - 1; }
  bool is_padding(int32_t node) const { return node >= symbols && node < first_tree(); }

  // Without the padding.
  CodeTree code_tree() const;
  // With the padding as ends without a symbol. Node k of it is node root() − k of the forest.
  CodeTree padded_tree() const;
};

// Needs a symbol, and two letters for more than one. Time and memory are quadratic in the number of symbols.
HuffmanForest merge_forest(const Symbols& symbols, const DecimalList& costs, const HuffmanRules& rules);

// By code point, except that names which are whole numbers go first and by value, so that 2 comes before 10.
std::vector<int32_t> alphabetical_order(const Symbols& symbols);

}  // namespace beadcode
