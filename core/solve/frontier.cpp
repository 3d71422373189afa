#include "core/solve/frontier.h"

#include <algorithm>
#include <cassert>
#include <limits>

namespace beadcode {

Frontier::Frontier(const std::vector<int64_t>& costs, int64_t enough, size_t depths)
    : first_cost_(costs[0]),
      second_cost_(costs[1]),
      enough_(enough),
      gain_per_extension_(std::upper_bound(costs.begin(), costs.end(), costs[1]) - costs.begin() - 1) {
  streams_.reserve(costs.size());
  for (const int64_t cost : costs) {
    if (cost < second_cost_) continue;
    if (streams_.empty() || streams_.back().cost != cost) streams_.push_back({.cost = cost});
    ++streams_.back().letters;
  }
  parents_.reserve(depths);
  near_.reserve(depths);
  advance(1);
}

size_t Frontier::likely_depths(const std::vector<int64_t>& costs, int64_t codewords) {
  return kUsualDepths + static_cast<size_t>(std::min(codewords, costs[1] / costs[0]));
}

void Frontier::wake_streams() {
  for (; active_ < streams_.size(); ++active_) {
    streams_[active_].depth = parents_.back().depth + streams_[active_].cost;
    std::push_heap(streams_.begin(), streams_.begin() + active_ + 1,
                   [](const Stream& a, const Stream& b) { return a.depth > b.depth; });
  }
}

// Moves the shallowest children from the heap to the near nodes.
void Frontier::bring_near() {
  Stream stream = streams_[0];
  const int64_t children = parents_[stream.parent].nodes * stream.letters;
  near_nodes_ += children;
  if (near_.size() > first_near_ && near_.back().depth == stream.depth) {
    near_.back().nodes += children;
  } else {
    near_.push_back({stream.depth, children});
  }
  if (++stream.parent < parents_.size()) {
    stream.depth = parents_[stream.parent].depth + stream.cost;
  } else {
    std::swap(stream, streams_[--active_]);
    if (active_ == 0) return;
  }
  // The standard library cannot replace the top of a heap in one pass.
  size_t hole = 0;
  for (size_t child = 1; child < active_; child = 2 * hole + 1) {
    if (child + 1 < active_ && streams_[child + 1].depth < streams_[child].depth) ++child;
    if (streams_[child].depth >= stream.depth) break;
    streams_[hole] = streams_[child];
    hole = child;
  }
  streams_[hole] = stream;
}

void Frontier::advance(int64_t inner_nodes) {
  constexpr int64_t kNone = std::numeric_limits<int64_t>::max();
  assert(inner_nodes >= 0);
  const bool has_cheap_letter = first_cost_ < second_cost_;
  if (inner_nodes > 0) {
    parents_.push_back({depth_, inner_nodes});
    wake_streams();
    if (has_cheap_letter) near_nodes_ += inner_nodes;
  }
  const bool has_cheap_child = has_cheap_letter && first_cheap_parent_ < parents_.size();
  const int64_t cheap_depth = has_cheap_child ? parents_[first_cheap_parent_].depth + first_cost_ : kNone;
  const int64_t other_depth = first_near_ < near_.size() ? near_[first_near_].depth
                              : active_ > 0              ? streams_[0].depth
                                                         : kNone;
  depth_ = std::min(cheap_depth, other_depth);
  assert(depth_ != kNone);

  while (has_far_nodes_down_to(depth_)) bring_near();
  nodes_ = cheap_depth == depth_ ? parents_[first_cheap_parent_++].nodes : 0;
  if (other_depth == depth_) nodes_ += near_[first_near_++].nodes;
  near_nodes_ -= nodes_;
  if (first_near_ == near_.size()) near_.resize(first_near_ = 0);
  while (near_nodes_ < enough_ && has_far_nodes_down_to(depth_ + second_cost_)) bring_near();
}

}  // namespace beadcode
