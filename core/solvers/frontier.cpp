#include "core/solvers/frontier.h"

#include <algorithm>

namespace beadcode {

Frontier::ChildQueue::ChildQueue(const std::vector<int64_t>& costs) {
  streams_.reserve(costs.size());
  for (const int64_t cost : costs) {
    if (streams_.empty() || streams_.back().cost != cost) streams_.push_back({.cost = cost});
    ++streams_.back().letters;
  }
}

void Frontier::ChildQueue::wake(const std::vector<Parents>& parents) {
  while (active_ < streams_.size()) {
    streams_[active_].depth = parents.back().depth + streams_[active_].cost;
    std::push_heap(streams_.begin(), streams_.begin() + ++active_);
  }
}

int64_t Frontier::ChildQueue::take(const std::vector<Parents>& parents) {
  std::pop_heap(streams_.begin(), streams_.begin() + active_);
  Stream& stream = streams_[active_ - 1];
  const int64_t children = parents[stream.parent].nodes * stream.letters;
  if (++stream.parent < parents.size()) {
    stream.depth = parents[stream.parent].depth + stream.cost;
    std::push_heap(streams_.begin(), streams_.begin() + active_);
  } else {
    --active_;
  }
  return children;
}

Frontier::Frontier(const std::vector<int64_t>& costs, int64_t enough)
    : open_(costs),
      far_(open_),
      second_cost_(costs[1]),
      enough_(enough),
      gain_per_extension_(std::upper_bound(costs.begin(), costs.end(), costs[1]) - costs.begin() - 1) {
  parents_.reserve(32);
  advance(1);
}

void Frontier::advance(int64_t inner_nodes) {
  if (inner_nodes > 0) {
    parents_.push_back({depth_, inner_nodes});
    open_.wake(parents_);
    far_.wake(parents_);
  }
  depth_ = open_.depth();
  nodes_ = 0;
  while (open_.reaches(depth_)) nodes_ += open_.take(parents_);
  while (far_.reaches(depth_)) near_nodes_ += far_.take(parents_);
  near_nodes_ -= nodes_;
  while (near_nodes_ < enough_ && far_.reaches(depth_ + second_cost_)) near_nodes_ += far_.take(parents_);
}

}  // namespace beadcode
