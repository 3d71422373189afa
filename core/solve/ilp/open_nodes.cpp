#include "core/solve/ilp/open_nodes.h"

#include <algorithm>
#include <cassert>

namespace beadcode::ilp {
namespace {

// With more the search would stay best first for longer. A dive may take three times as much.
constexpr size_t kBytesUntilCrowded = size_t{128} << 20;

// The nodes are searched one by one, which must stay cheaper than solving one.
constexpr size_t kMostNodes = 2000;

}  // namespace

bool OpenNodes::is_crowded() const {
  return nodes_.size() >= kMostNodes || nodes_.size() * state_bytes_ >= kBytesUntilCrowded;
}

bool OpenNodes::add(const Branch& branch, bool up, const Bound& bound, Int128 least_total,
                    const Simplex::State& state) {
  state_bytes_ = std::max(state_bytes_, state.bytes());
  if (nodes_.size() * state_bytes_ >= 3 * kBytesUntilCrowded) return false;
  Simplex::State copy;
  if (!spare_states_.empty()) {
    copy = std::move(spare_states_.back());
    spare_states_.pop_back();
  }
  copy = state;
  nodes_.push_back({branch, up, bound, least_total, std::move(copy)});
  least_total_ = std::min(least_total_, least_total);
  return true;
}

void OpenNodes::find_least_total() {
  least_total_ = kNoTotal;
  for (const OpenNode& node : nodes_) least_total_ = std::min(least_total_, node.least_total);
}

void OpenNodes::prune(Int128 total_to_beat) {
  const auto is_beaten = [&](const OpenNode& node) { return node.least_total >= total_to_beat; };
  for (OpenNode& node : nodes_) {
    if (is_beaten(node)) recycle(std::move(node.state));
  }
  nodes_.erase(std::remove_if(nodes_.begin(), nodes_.end(), is_beaten), nodes_.end());
  find_least_total();
}

OpenNode OpenNodes::take() {
  assert(!empty());
  auto chosen = nodes_.end() - 1;
  if (!is_crowded()) {
    while (chosen->least_total > least_total_) --chosen;
  }
  OpenNode node = std::move(*chosen);
  nodes_.erase(chosen);
  find_least_total();
  return node;
}

void OpenNodes::recycle(Simplex::State state) { spare_states_.push_back(std::move(state)); }

}  // namespace beadcode::ilp
