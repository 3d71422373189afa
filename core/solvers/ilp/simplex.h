// A dual simplex for rows with convex piecewise linear costs; see "The relaxation" in docs/solver.md. Nothing here has
// to be exact: it only proposes prices and points, and the certificate and the integers decide.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solvers/ilp/basis_inverse.h"
#include "core/solvers/ilp/certificate.h"
#include "core/solvers/ilp/model.h"
#include "core/solvers/ilp/timer.h"

namespace beadcode::ilp {

class Simplex {
 public:
  enum class Outcome { kOptimal, kCutOff, kInfeasible, kStalled, kOutOfTime };

  // A held row sits on a breakpoint, with a price between the slopes on its two sides.
  struct Column {
    int32_t row;
    double slope_below;
    double slope_above;
  };

  // All that a search must save to come back to a node.
  struct State {
    std::vector<RowState> rows;
    std::vector<Column> columns;
    std::vector<double> variables;
    BasisInverse inverse;
    bool is_sound = true;
  };

  Simplex(const Model& model, Timer& timer) : model_(model), timer_(timer) {}

  // Starts from the result of first_prices, for weights that occur. False if the time ran out.
  bool start(std::vector<RowState> rows);

  // Narrows a row's limits.
  void restrict(int32_t row, double lower, double upper);

  // Raises the bound until it is the optimum or has risen by more than `room`.
  Outcome solve(double room) { return solve(room, 200 + 50 * int64_t{model_.levels()}); }
  Outcome solve(double room, int64_t most_steps);

  // Removes the rounding errors that prices and variables have gathered.
  void refine();

  // Computes the inverse anew. False if the basis has become singular or the time ran out.
  bool refactorise();

  // Goes back to a state that was optimal.
  void restore(const State& state) {
    state_ = state;
    model_.evaluate(state_.variables, values_);
  }

  State& state() { return state_; }
  const State& state() const { return state_; }

  // After kOptimal: by row.
  const std::vector<double>& values() const { return values_; }

  // After kInfeasible: prices so far along the ray that the bound has risen by more than `room`.
  const std::vector<RowState>& ray() const { return ray_; }

  // After kOptimal: the rows as they are when one is limited so that its value must move to `limit`, and its price has
  // moved until the bound has risen by `gain`.
  const std::vector<RowState>& prices_for_limit(int32_t row, double limit, double gain);

  // False after a refactorisation has failed, until another state is restored.
  bool is_sound() const { return state_.is_sound; }

  int64_t pivots() const { return pivots_; }

 private:
  // A stretch on which a row's cost is linear.
  struct Piece {
    double from;
    double to;
    double slope;
    int32_t weight_class;
  };

  // A row whose price moves in a step, and the piece that it will cross next.
  struct Walker {
    double step;  // at which the price reaches the piece's slope
    double rate;  // of the price
    Piece piece;
    int32_t row;
    bool has_moved;
    bool has_ended;
  };

  struct Event {
    double step;
    int32_t walker;
    bool operator<(const Event& other) const {
      return step > other.step || (step == other.step && walker > other.walker);
    }
  };

  Piece piece_of(int32_t row, int32_t weight_class) const;
  bool next_piece(int32_t row, double value, bool upwards, Piece& piece) const;
  void hold(int32_t row, int32_t column, double value, int32_t near_class);
  void release(int32_t row, const Piece& piece);
  int32_t most_violated_row();
  bool step(int32_t row, double& room);
  void move_prices(int32_t row, double distance, std::vector<RowState>& rows) const;
  void refine_variables();

  const Model& model_;
  Timer& timer_;
  State state_;
  // By level: the share of the tree below one node. Weighing violations by it saves nine pivots in ten on deep models,
  // nearly as many as exact steepest edges do.
  std::vector<double> node_worth_;
  std::vector<double> values_;
  std::vector<double> rates_;
  std::vector<Walker> walkers_;
  std::vector<Event> events_;
  std::vector<RowState> ray_;
  int64_t pivots_ = 0;
};

}  // namespace beadcode::ilp
