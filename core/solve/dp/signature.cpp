#include "core/solve/dp/signature.h"

#include <algorithm>
#include <cassert>

namespace beadcode::dp {

Expander::Expander(const Problem& problem)
    : second_cost_(problem.costs[1]), symbols_(static_cast<int64_t>(problem.weights.size())) {
  for (const int64_t cost : problem.costs) {
    if (children_.empty() || children_.back().offset != cost) children_.push_back({cost, 0});
    ++children_.back().nodes;
  }
}

int64_t Expander::most_inner_nodes(const Signature& signature) const {
  int64_t without_near_node = symbols_ - signature.placed;
  for (const OpenLevel& level : signature.open) {
    if (level.offset >= second_cost_) break;
    without_near_node -= level.nodes;
  }
  return std::min(signature.open[0].nodes, without_near_node);
}

int64_t Expander::expand(const Signature& from, int64_t inner_nodes, int64_t room, Signature& to) const {
  assert(&from != &to && !from.open.empty() && from.open[0].offset == 0);
  assert(inner_nodes >= 0 && inner_nodes <= from.open[0].nodes);
  to.placed = from.placed + from.open[0].nodes - inner_nodes;
  to.open.clear();
  // Merges two lists that are in order of depth: the nodes that stay open, and the new children.
  auto older = from.open.begin() + 1;
  auto child = inner_nodes > 0 ? children_.begin() : children_.end();
  int64_t step = 0;
  for (int64_t wanted = symbols_ - to.placed; wanted > 0;) {
    const int64_t older_offset = older == from.open.end() ? kNoLengthLimit : older->offset;
    const int64_t child_offset = child == children_.end() ? kNoLengthLimit : child->offset;
    const int64_t offset = std::min(older_offset, child_offset);
    if (offset > room) break;
    int64_t nodes = 0;
    if (older_offset == offset) nodes += (older++)->nodes;
    if (child_offset == offset) nodes += inner_nodes * (child++)->nodes;
    if (to.open.empty()) step = offset;
    to.open.push_back({offset - step, std::min(nodes, wanted)});
    wanted -= nodes;
  }
  return step;
}

}  // namespace beadcode::dp
