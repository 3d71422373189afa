#include "core/code/tree/folding.h"

#include <queue>
#include <utility>

namespace beadcode {

void Folding::open_one_level(const TreeOutline& outline, int32_t node) {
  open_[node] = true;
  for (const int32_t child : outline.children(node)) open_[child] = false;
}

void Folding::unfold(const TreeOutline& outline, int32_t node, int64_t max_ends) {
  // A node with one child adds no end, so a long thread of them needs a limit of its own.
  int64_t openings_left = 2 * max_ends + 256;
  int64_t ends = 1;
  // Heaviest first; among equals the earlier node, which is the one nearer the root.
  std::priority_queue<std::pair<int64_t, int32_t>> candidates;
  candidates.emplace(outline.weights[node], -node);
  while (!candidates.empty() && openings_left > 0) {
    const int32_t next = -candidates.top().second;
    candidates.pop();
    const std::span<const int32_t> children = outline.children(next);
    const int64_t added = static_cast<int64_t>(children.size()) - 1;
    if (children.empty() || (next != node && ends + added > max_ends)) continue;
    open_one_level(outline, next);
    ends += added;
    --openings_left;
    for (const int32_t child : children) candidates.emplace(outline.weights[child], -child);
  }
}

void Folding::reveal(const CodeTree& tree, int32_t node) {
  while (node > 0) open_[node = tree.parents[node]] = true;
}

}  // namespace beadcode
