#include "core/code/tree/outline.h"

#include <algorithm>
#include <numeric>

#include "core/base/message.h"
#include "core/base/sort.h"

namespace beadcode {

TreeOutline::TreeOutline(const Code& code)
    : symbols(code.tree.parents.size(), kNoSymbol),
      depths(code.tree.node_depths(code.costs.units)),
      weights(depths.size()),
      symbols_below(depths.size()),
      child_starts_(depths.size() + 1),
      children_(depths.size() - 1) {
  const CodeTree& tree = code.tree;
  for (size_t symbol = 0; symbol < tree.leaves.size(); ++symbol) {
    const int32_t leaf = tree.leaves[symbol];
    symbols[leaf] = static_cast<int32_t>(symbol);
    weights[leaf] += code.symbols.counts.units[symbol];
    ++symbols_below[leaf];
  }
  for (int32_t node = size() - 1; node > 0; --node) {
    const int32_t parent = tree.parents[node];
    weights[parent] += weights[node];
    symbols_below[parent] += symbols_below[node];
    ++child_starts_[parent];
  }
  // Each entry is first the end of its node's children, and sinks to their start as they are filled in.
  std::partial_sum(child_starts_.begin(), child_starts_.end(), child_starts_.begin());
  for (int32_t node = size() - 1; node > 0; --node) children_[--child_starts_[tree.parents[node]]] = node;
  for (int32_t node = 0; node < size(); ++node) {
    compact_sort(children_.begin() + child_starts_[node], children_.begin() + child_starts_[node + 1],
                 [&](int32_t left, int32_t right) { return tree.letters[left] < tree.letters[right]; });
  }
}

void require_prefix_code(const Code& code, const TreeOutline& outline) {
  const auto same_letter = [&](int32_t left, int32_t right) {
    return code.tree.letters[left] == code.tree.letters[right];
  };
  for (int32_t node = 0; node < outline.size(); ++node) {
    const std::span<const int32_t> children = outline.children(node);
    const bool is_clash = outline.symbols[node] != kNoSymbol && (outline.symbols_below[node] > 1 || !children.empty());
    if (is_clash || std::adjacent_find(children.begin(), children.end(), same_letter) != children.end()) {
      fail("not-prefix-free", "This code is not prefix-free, so it has no code tree.");
    }
  }
}

}  // namespace beadcode
