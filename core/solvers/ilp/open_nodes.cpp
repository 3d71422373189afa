#include "core/solvers/ilp/open_nodes.h"

#include <algorithm>

namespace beadcode::ilp {
namespace {

constexpr size_t kBytesForNodes = size_t{128} << 20;
constexpr size_t kBytesForInverses = size_t{128} << 20;

// The nodes are searched one by one, which must stay cheaper than solving one.
constexpr size_t kMostNodes = 2000;

}  // namespace

OpenNodes::OpenNodes(const Model& model)
    : most_nodes_(std::min(kMostNodes, kBytesForNodes / sizeof(RowState) / model.rows().size())),
      inverses_left_(1 + kBytesForInverses / sizeof(double) / model.levels() / model.levels()) {}

void OpenNodes::add(const Branch& branch, bool up, const Bound& bound, Int128 least_total,
                    const Simplex::State& state) {
  Simplex::State copy;
  if (!spare_states_.empty()) {
    copy = std::move(spare_states_.back());
    spare_states_.pop_back();
  } else if (inverses_left_ > 0) {
    --inverses_left_;
  } else {
    OpenNode* donor = nullptr;
    for (OpenNode& node : nodes_) {
      if (!node.state.inverse.empty() && (donor == nullptr || node.least_total > donor->least_total)) donor = &node;
    }
    if (donor != nullptr) std::swap(copy.inverse, donor->state.inverse);
  }
  copy = state;
  nodes_.push_back({branch, up, bound, least_total, std::move(copy)});
  least_total_ = std::min(least_total_, least_total);
}

void OpenNodes::find_least_total() {
  least_total_ = kNoTotal;
  for (const OpenNode& node : nodes_) least_total_ = std::min(least_total_, node.least_total);
}

void OpenNodes::prune(Int128 cutoff) {
  const auto is_beaten = [&](const OpenNode& node) { return node.least_total >= cutoff; };
  for (OpenNode& node : nodes_) {
    if (is_beaten(node)) recycle(std::move(node.state));
  }
  nodes_.erase(std::remove_if(nodes_.begin(), nodes_.end(), is_beaten), nodes_.end());
  find_least_total();
}

OpenNode OpenNodes::take() {
  auto chosen = nodes_.end() - 1;
  if (!is_crowded()) {
    while (chosen->least_total > least_total_) --chosen;
  }
  OpenNode node = std::move(*chosen);
  nodes_.erase(chosen);
  find_least_total();
  return node;
}

void OpenNodes::recycle(Simplex::State state) {
  if (!state.inverse.empty()) spare_states_.push_back(std::move(state));
}

}  // namespace beadcode::ilp
