#pragma once

#include <cstdint>
#include <optional>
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
};

class Brancher {
 public:
  Brancher(const Model& model, Timer& timer) : model_(model), timer_(timer) {}

  // The fractional row for which the first pivots on its two sides raise the bound most, by their product. Nothing if
  // all rows are whole numbers.
  std::optional<Branch> choose(const Simplex& simplex);

 private:
  const Model& model_;
  Timer& timer_;
  std::vector<double> rates_;
  std::vector<double> ease_down_;  // by column: how far its row moves for a rise of the bound by 1
  std::vector<double> ease_up_;
};

}  // namespace beadcode::ilp
