#pragma once

#include <cstdint>
#include <vector>

#include "core/solvers/ilp/simplex.h"

namespace beadcode::ilp {

// Splits a node into row ≤ below and row ≥ below + 1.
struct Branch {
  int32_t row;
  double below;
  bool up_first;
  double down_penalty = 0;  // what the first pivot on that side adds to the bound
  double up_penalty = 0;

  void take_side(bool up, Simplex& simplex) const {
    simplex.restrict(row, up ? below + 1 : -kInfinity, up ? kInfinity : below);
  }
};

// The candidate with the largest product of penalties.
Branch best_by_penalties(const std::vector<Branch>& candidates);

class Brancher {
 public:
  Brancher(const Model& model, Timer& timer) : model_(model), timer_(timer) {}

  // A branch for each fractional row, valid until the next call.
  const std::vector<Branch>& candidates(const Simplex& simplex);

 private:
  const Model& model_;
  Timer& timer_;
  std::vector<Branch> candidates_;
  std::vector<double> rates_;
  std::vector<double> ease_down_;  // by column: how far its row moves for a rise of the bound by 1
  std::vector<double> ease_up_;
};

}  // namespace beadcode::ilp
