// The linear algebra of the simplex; see "The basis" in docs/solver.md.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/ilp/model.h"
#include "core/solve/ilp/net_prices.h"
#include "core/solve/work_clock.h"

namespace beadcode::ilp {

// A held row sits on a breakpoint, with a price between the slopes on its two sides.
struct Column {
  int32_t row;
  double value;
  double price;
  double slope_below;
  double slope_above;
};

// Holds as many rows as there are levels, one in each column. Most sit in the column of their own level, and then one
// sweep down the tree gives every level's inner nodes. A level that holds no row of its own is free, and its column has
// a guest: a row of another level. Only how the free levels follow the guests takes a matrix.
struct Basis {
  std::vector<Column> columns;
  std::vector<uint8_t> own_kinds;  // by level: the RowKind of its own row, or kFree
  std::vector<int32_t> free_levels;

  // Line i, entry j: how the inner nodes of free level i move when the guest of free level j moves by 1.
  std::vector<double> inverse;
  size_t stride = 0;

  static constexpr uint8_t kFree = Model::kRowKinds;

  double* line(size_t index) { return inverse.data() + index * stride; }
  const double* line(size_t index) const { return inverse.data() + index * stride; }

  // Of a held row.
  int32_t column_of(int32_t row) const;
};

// Solves with a basis, in time levels · letters + (free levels)².
class BasisSolver {
 public:
  explicit BasisSolver(const Model& model);

  // Puts the columns' rows in their places and computes the inverse. False if it is singular or the time ran out.
  bool factorise(Basis& basis, WorkClock& clock);

  // By column: how a row moves when the column's row moves by 1. Valid until the next call of either kind.
  const std::vector<double>& rates_of(const Basis& basis, int32_t row);

  // The same for the sum of all variables times their factors.
  const std::vector<double>& rates_of(const Basis& basis, const std::vector<Rounded>& factors);

  // Notes that a column's row is to move.
  void plan_move(int32_t column, double distance) { moves_[column] += distance; }

  // Makes the planned moves. `values` is by row.
  void move(const Basis& basis, std::vector<double>& values);

  // Holds `entering`, whose rates were the last to be computed, in place of a column's row. Columns may change places.
  void exchange(Basis& basis, int32_t column, const Column& entering);

 private:
  void add_load(int32_t row, double factor);
  template <bool kWantsRates>
  void sweep_up(const Basis& basis, int32_t end);
  template <bool kAdds>
  void sweep_down(const Basis& basis, int32_t begin, int32_t end, double* values);
  int32_t end_of(int32_t row) const;
  int32_t end_of_guests(const Basis& basis) const;
  void find_guest_rates(const Basis& basis, int32_t end, double* rates);
  const std::vector<double>& rates_of_loads(const Basis& basis, int32_t end);
  void find_free_moves(const Basis& basis, int32_t begin);
  void set_free(Basis& basis, int32_t level);
  static void send_home(Basis& basis, int32_t level);

  const Model& model_;
  std::vector<double> loads_;       // by row: its factor in the sum that sweep_up expresses; all 0 between calls
  std::vector<double> node_rates_;  // by level: how that sum moves with one more node there
  std::vector<double> rates_;       // by column
  std::vector<double> free_rates_;  // by level, if it is free: how the sum moves with one more inner node there
  std::vector<double> moves_;       // by column; all 0 between calls, but for those planned
  std::vector<double> arrivals_;    // by level: how its nodes move; all 0 between calls
  std::vector<double> row_moves_;   // by row
  std::vector<double> by_guest_;    // like Basis::free_levels
  std::vector<double> free_moves_;  // like Basis::free_levels
};

}  // namespace beadcode::ilp
