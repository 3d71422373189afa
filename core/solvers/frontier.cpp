#include "core/solvers/frontier.h"

#include <algorithm>

namespace beadcode {

Frontier::Frontier(const std::vector<int64_t>& costs, int64_t enough)
    : costs_(costs), next_dearer_(costs.size()), enough_(enough) {
  const auto letters = static_cast<int32_t>(costs.size());
  for (int32_t letter = letters - 1; letter >= 0; --letter) {
    const bool next_is_equal = letter + 1 < letters && costs[letter + 1] == costs[letter];
    next_dearer_[letter] = next_is_equal ? next_dearer_[letter + 1] : letter + 1;
  }
  gain_per_extension_ = next_dearer_[1] - 1;
  near_.reserve(16);
  far_.reserve(16);
  advance(1);
}

void Frontier::bring_near() {
  std::pop_heap(far_.begin(), far_.end());
  const Children children = far_.back();
  const int32_t next = next_dearer_[children.letter];
  if (next < costs_.size()) {
    far_.back() = {children.depth - costs_[children.letter] + costs_[next], children.parents, next};
    std::push_heap(far_.begin(), far_.end());
  } else {
    far_.pop_back();
  }
  near_.push_back(children);
  std::push_heap(near_.begin(), near_.end());
  near_nodes_ += children.parents * (next - children.letter);
}

void Frontier::advance(int64_t inner_nodes) {
  if (inner_nodes > 0) {
    far_.push_back({depth_ + costs_[0], inner_nodes, 0});
    std::push_heap(far_.begin(), far_.end());
  }
  const bool far_is_next = near_.empty() || (!far_.empty() && far_[0].depth < near_[0].depth);
  depth_ = far_is_next ? far_[0].depth : near_[0].depth;
  while (!far_.empty() && far_[0].depth == depth_) bring_near();

  nodes_ = 0;
  while (!near_.empty() && near_[0].depth == depth_) {
    nodes_ += near_[0].parents * (next_dearer_[near_[0].letter] - near_[0].letter);
    std::pop_heap(near_.begin(), near_.end());
    near_.pop_back();
  }
  near_nodes_ -= nodes_;
  while (!far_.empty() && far_[0].depth <= depth_ + costs_[1] && near_nodes_ < enough_) bring_near();
}

}  // namespace beadcode
