// The only source of proofs in the search; see "Proof" in docs/solver.md.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "core/solvers/ilp/model.h"

namespace beadcode::ilp {

// What the search knows about a row. The certificate relies on its limits alone; any price gives a true bound.
struct RowState {
  double lower;
  double upper;
  double price = 0;
  int32_t weight_class = 0;  // of a row with a width: near the class whose slope is the price
  int32_t column = -1;       // in the basis, if the row is held at a breakpoint
  double from = 0;           // the values at which the price is a slope of the row's cost
  double to = 0;
};

// The number whole + rest, split because totals can have more digits than a double.
struct Bound {
  Int128 whole = 0;
  double rest = 0;

  // Totals are whole numbers.
  Int128 least_total() const;

  // How far the bound may rise before it rules out every total below `cutoff`.
  double room_below(Int128 cutoff) const { return static_cast<double>(cutoff - 1 - whole) - rest; }
};

class Certifier {
 public:
  explicit Certifier(const Model& model) : model_(model) {}

  // A lower bound on the cost of all trees within the rows' limits: the Lagrangian, from the model's own numbers, less
  // what rounding can have added. `near` may be any point; the nearer to the optimum, the less is lost to rounding.
  Bound bound(const std::vector<RowState>& rows, const std::vector<double>& near);

  // What the last bound lost because the prices do not quite cancel.
  double loss() const { return loss_; }

  // The level that lost most, of those whose variable is still free; or −1.
  int32_t worst_level() const { return worst_level_; }

  // The whole numbers nearest to `near` that the variables can have.
  const std::vector<double>& origin() const { return origin_; }

 private:
  struct Sum {
    double value;
    double error;  // in units of the rounding error of one operation
  };

  const Model& model_;
  std::vector<double> origin_;
  std::vector<Sum> net_prices_;  // by level
  double loss_ = 0;
  int32_t worst_level_ = 0;
};

}  // namespace beadcode::ilp
