// For problems with many depths; see "Many depths" in docs/solver.md.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/solve/ilp/best_so_far.h"
#include "core/solve/ilp/model.h"
#include "core/solve/ilp/safe_bound.h"
#include "core/solve/work_clock.h"

namespace beadcode::ilp {

// What a leaf is worth at each depth by a relaxation's prices: falling, and linear between its levels. `unit` is always
// the length, in the true costs, of one unit of the model's costs.
class LeafWorth {
 public:
  LeafWorth(const Model& model, const std::vector<RowState>& rows, double unit);

  // The same prices for another model, as first_prices gives them.
  std::vector<RowState> prices_for(const Model& model, double unit) const;

 private:
  double at(double depth) const;

  std::vector<double> depths_;
  std::vector<double> worths_;
};

// Solves the relaxation for costs that are rounded to ever finer grids, each time starting from the prices before.
class CoarseRelaxations {
 public:
  CoarseRelaxations(const Instance& instance, int64_t horizon, BestSoFar& best, WorkClock& clock);

  // Goes on until the prices are a good start for a model with so many levels. Each relaxation's tree guides codes for
  // the true costs, and its prices give a true bound.
  void prepare_for(int32_t levels);

  // Where the simplex should start. The model has the true costs, divided by `unit`.
  std::vector<RowState> first_prices_for(const Model& model, double unit = 1) const;

 private:
  void solve(int32_t levels);
  void prove_bound(int32_t solved_levels);

  const Instance& instance_;
  int64_t horizon_;
  BestSoFar& best_;
  WorkClock& clock_;
  int32_t solved_levels_ = 0;
  std::optional<LeafWorth> worth_;
};

// The problem with costs and maximum length divided by `unit` and rounded down. That makes no code longer, so its
// bounds times `unit` hold for the true costs. Nothing if a cost would become 0.
std::optional<Problem> rounded_down(const Problem& problem, int64_t unit);

}  // namespace beadcode::ilp
