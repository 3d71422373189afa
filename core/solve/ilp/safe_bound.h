// The only source of proofs in the search; see "Proof" in docs/solver.md.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "core/solve/ilp/model.h"
#include "core/solve/ilp/net_prices.h"

namespace beadcode::ilp {

// What the search knows about a row. The safe bound relies on its limits alone; any price gives a true bound.
struct RowState {
  double lower;  // the model's limits, narrowed by the branches above the node
  double upper;
  double price = 0;          // the row's Lagrange multiplier
  int32_t weight_class = 0;  // of a row with a width: near the class whose slope is the price
  bool is_held = false;      // in the basis
};

// The number whole + rest, split because totals can have more digits than a double.
struct Bound {
  Int128 whole = 0;
  double rest = 0;

  // Totals are whole numbers.
  Int128 least_total() const;

  // The room: how far the bound may rise before it rules out every total below `total_to_beat`.
  double room_below(Int128 total_to_beat) const { return static_cast<double>(total_to_beat - 1 - whole) - rest; }
};

// Turns prices, which nobody trusts, into a bound that holds in spite of all rounding.
class SafeBound {
 public:
  explicit SafeBound(const Model& model) : model_(model) {}

  // A lower bound on the cost of all trees within the rows' limits: the Lagrangian, from the model's own numbers, less
  // what rounding can have added. `near` may be any point; the nearer to the optimum, the less is lost to rounding.
  Bound at(const std::vector<RowState>& rows, const std::vector<double>& near);

  // What the last bound lost because the prices do not quite cancel.
  double loss() const { return loss_; }

  // The level that lost most, of those whose variable is still free; or −1.
  int32_t worst_level() const { return worst_level_; }

  // The whole numbers nearest to `near` that the variables can have.
  const std::vector<double>& origin() const { return origin_; }

 private:
  const Model& model_;
  std::vector<double> origin_;
  std::vector<double> origin_values_;  // by row
  std::vector<double> prices_;         // by row, without those that would make the bound infinite
  NetPrices net_prices_;
  double loss_ = 0;
  int32_t worst_level_ = 0;
};

}  // namespace beadcode::ilp
