// A prefix code, kept as its tree: very unequal costs make codewords so long that a flat table would be quadratic.
#pragma once

#include <cstdint>
#include <vector>

#include "core/base/decimal.h"
#include "core/code/symbols.h"

namespace beadcode {

using Letter = uint16_t;
using Codeword = std::vector<Letter>;

// Node 0 is the root, and a parent comes before its children. Every node lies on the way to some symbol's leaf.
struct CodeTree {
  std::vector<int32_t> parents{-1};  // by node
  std::vector<Letter> letters{0};    // by node: the letter on the edge from its parent
  std::vector<int32_t> leaves;       // by symbol

  int32_t add_node(int32_t parent, Letter letter);
  Codeword codeword(size_t symbol) const;

  // The cost of the way from the root, by node and by symbol.
  std::vector<int64_t> node_depths(const std::vector<int64_t>& costs) const;
  std::vector<int64_t> codeword_lengths(const std::vector<int64_t>& costs) const;

  // By symbol: a number that orders the codewords as a dictionary does, found without writing them out.
  std::vector<int32_t> codeword_ranks() const;
};

// Letters are indices into `costs`, which is in the user's order.
struct Code {
  Symbols symbols;
  DecimalList costs;
  CodeTree tree;

  // Σ count · length.
  Decimal total() const;
};

}  // namespace beadcode
