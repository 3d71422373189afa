// A code tree as seen from the root: each node's children, and sums over its subtree. Nothing in core/code/tree
// recurses, since very unequal costs give trees that are as deep as they have symbols.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/code/code.h"

namespace beadcode {

constexpr int32_t kNoNode = -1;
constexpr int32_t kNoSymbol = -1;

class TreeOutline {
 public:
  // `code` may also hold ends without a symbol, such as unused branches.
  explicit TreeOutline(const Code& code);

  int32_t size() const { return static_cast<int32_t>(depths.size()); }
  // In the order of their letters.
  std::span<const int32_t> children(int32_t node) const {
    return {children_.data() + child_starts_[node], children_.data() + child_starts_[node + 1]};
  }

  // All by node. Depths and weights are in the units of the code's costs and counts.
  std::vector<int32_t> symbols;
  std::vector<int64_t> depths;
  std::vector<int64_t> weights;
  std::vector<int32_t> symbols_below;  // a leaf counts itself

 private:
  std::vector<int32_t> child_starts_;
  std::vector<int32_t> children_;
};

// Refuses a tree in which a codeword starts or repeats another.
void require_prefix_code(const Code& code, const TreeOutline& outline);

}  // namespace beadcode
