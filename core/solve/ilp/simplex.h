// A dual simplex for rows with convex piecewise linear costs; see "The relaxation" in docs/solver.md. Nothing here has
// to be exact: it only proposes prices and points, and the safe bound and the integers decide.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/ilp/basis.h"
#include "core/solve/ilp/model.h"
#include "core/solve/ilp/safe_bound.h"
#include "core/solve/work_clock.h"

namespace beadcode::ilp {

class Simplex {
 public:
  enum class Outcome { kOptimal, kCutOff, kInfeasible, kStalled, kOutOfTime };

  // The values that a row may have at its price. One that is not held has the slope of a piece as its price, and is
  // violated if its value lies outside that piece. Held rows are never violated.
  struct Ranges {
    std::vector<double> from;
    std::vector<double> to;
  };

  // All that a search must save to come back to a node.
  struct State {
    std::vector<RowState> rows;
    Ranges ranges;
    Basis basis;
    std::vector<double> values;     // by row
    std::vector<double> variables;  // by level
    bool is_sound = true;

    size_t bytes() const {
      return rows.size() * (sizeof(RowState) + 3 * sizeof(double)) +
             variables.size() * (sizeof(Column) + sizeof(double)) + basis.inverse.size() * sizeof(double);
    }
  };

  Simplex(const Model& model, WorkClock& clock) : model_(model), clock_(clock), solver_(model) {}

  // Starts from the result of first_prices. False if the time ran out.
  bool start(std::vector<RowState> rows);

  // Narrows a row's limits.
  void restrict(int32_t row, double lower, double upper);

  // Makes steps, which raise the bound, until it is the optimum or has risen by more than `room`.
  Outcome solve(double room);

  // How far so many steps raise the bound, up to `room`. The state is then of no use until another is restored.
  double rise_within(int steps, double room);

  // Removes the rounding errors that prices and variables have gathered.
  void refine();

  // Computes the inverse anew. False if the basis has become singular or the time ran out.
  bool refactorise();

  void restore(const State& state) { state_ = state; }

  State& state() { return state_; }
  const State& state() const { return state_; }

  // After kOptimal: by row.
  const std::vector<double>& values() const { return state_.values; }

  // After kInfeasible: prices so far along the ray that the bound has risen by more than `room`.
  const std::vector<RowState>& ray() const { return ray_; }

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
  struct MovingPrice {
    double step;  // at which the price reaches the piece's slope
    double rate;  // of the price
    Piece piece;
    double price;
    int32_t row;
    int32_t column;  // or −1 for the entering row
    bool has_moved;  // the row has crossed a piece
    bool has_ended;  // and has reached its limit
  };

  // In a step's heap, which has the earliest event on top.
  struct Event {
    double step;
    int32_t moving;
    bool operator<(const Event& other) const {
      return step > other.step || (step == other.step && moving > other.moving);
    }
  };

  Piece piece_of(int32_t row, int32_t weight_class) const;
  bool next_piece(int32_t row, double value, bool upwards, Piece& piece) const;
  Column hold(int32_t row, double value, double price, int32_t near_class);
  void release(int32_t row, const Piece& piece);
  int32_t most_violated_row() const;
  void find_moving_prices(int32_t row, double direction, double target, double violation,
                          const std::vector<double>& rates);
  Event event_of(int32_t index);
  bool step(int32_t row, double& room);
  bool spend_step();
  Outcome make_steps(double room);
  void find_ray(int32_t row, double distance, const std::vector<double>& rates);
  void publish();
  bool refine_variables();

  const Model& model_;
  WorkClock& clock_;
  BasisSolver solver_;
  State state_;
  std::vector<MovingPrice> moving_;
  std::vector<Event> events_;
  std::vector<RowState> ray_;
  int64_t pivots_ = 0;
};

}  // namespace beadcode::ilp
