#pragma once

#include <cstddef>
#include <vector>

#include "core/solvers/ilp/branching.h"
#include "core/solvers/ilp/record.h"
#include "core/solvers/ilp/simplex.h"

namespace beadcode::ilp {

// One side of a branch, with its parent's state.
struct OpenNode {
  Branch branch;
  bool up;
  Bound bound;         // at the parent's prices
  Int128 least_total;  // proven for this side
  Simplex::State state;
};

// The nodes that wait for their turn, in bounded memory.
class OpenNodes {
 public:
  explicit OpenNodes(const Model& model);

  bool empty() const { return nodes_.empty(); }
  Int128 least_total() const { return least_total_; }

  // While this holds, nodes are taken depth first, which keeps their number from growing.
  bool is_crowded() const { return nodes_.size() >= most_nodes_; }

  void add(const Branch& branch, bool up, const Bound& bound, Int128 least_total, const Simplex::State& state);

  // Drops the nodes that cannot beat `cutoff`.
  void prune(Int128 cutoff);

  // The node with the least bound, or the newest. Its inverse is empty if memory was short.
  OpenNode take();

  // Keeps a state's memory for a later node.
  void recycle(Simplex::State state);

 private:
  void find_least_total();

  std::vector<OpenNode> nodes_;  // oldest first
  std::vector<Simplex::State> spare_states_;
  Int128 least_total_ = kNoTotal;
  size_t most_nodes_;
  size_t inverses_left_;
};

}  // namespace beadcode::ilp
