#pragma once

#include <cstddef>
#include <vector>

#include "core/solve/ilp/best_so_far.h"
#include "core/solve/ilp/branching.h"
#include "core/solve/ilp/simplex.h"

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
  bool empty() const { return nodes_.empty(); }
  Int128 least_total() const { return least_total_; }

  // While this holds, nodes are taken depth first, which keeps their number from growing.
  bool is_crowded() const;

  // False if there is no memory left for it.
  bool add(const Branch& branch, bool up, const Bound& bound, Int128 least_total, const Simplex::State& state);

  // Drops the nodes that cannot beat `total_to_beat`.
  void prune(Int128 total_to_beat);

  // The node with the least bound, or the newest.
  OpenNode take();

  // Keeps a state's memory for a later node.
  void recycle(Simplex::State state);

 private:
  void find_least_total();

  std::vector<OpenNode> nodes_;  // oldest first
  std::vector<Simplex::State> spare_states_;
  Int128 least_total_ = kNoTotal;
  size_t state_bytes_ = 0;  // of the largest state so far
};

}  // namespace beadcode::ilp
