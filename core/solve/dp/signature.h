// The states of Golin and Rote's dynamic program and the step between them; see docs/methods.md.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/problem.h"

namespace beadcode::dp {

// Open nodes that lie `offset` below the shallowest ones.
struct OpenLevel {
  int64_t offset;
  int64_t nodes;
};

// All that the rest of a tree depends on. The paper lists the next C levels, C being the largest cost. Only those with
// nodes are listed here, and empty ones are skipped in one step, so that a cost of a billion is no harder than one
// of 9.
struct Signature {
  int64_t placed = 0;           // the leaves so far, which belong to the heaviest symbols
  std::vector<OpenLevel> open;  // shallowest first, from offset 0; empty when nothing is left
};

class Expander {
 public:
  explicit Expander(const Problem& problem);

  // The children of one node, by their offset from it.
  const std::vector<OpenLevel>& children() const { return children_; }

  // The paper's limit on q, the number of nodes to extend. More inner nodes would push leaves below nodes that stay
  // unused.
  int64_t most_inner_nodes(const Signature& signature) const;

  // Expand and Reduce: extends `inner_nodes` of the shallowest nodes, makes leaves of the others, and keeps of the open
  // nodes down to offset `room` one for each symbol left. Returns how far below the old shallowest nodes the new ones
  // lie.
  int64_t expand(const Signature& from, int64_t inner_nodes, int64_t room, Signature& to) const;

 private:
  std::vector<OpenLevel> children_;
  int64_t second_cost_;
  int64_t symbols_;
};

}  // namespace beadcode::dp
