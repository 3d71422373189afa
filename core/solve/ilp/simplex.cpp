#include "core/solve/ilp/simplex.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/solve/ilp/lanes.h"

namespace beadcode::ilp {
namespace {

// A row may lie so far outside its piece. Less makes the simplex chase rounding errors; more makes whole values look
// fractional to the branching. Like all tolerances here, it can cost time but never the truth of a result.
constexpr double kValueTolerance = 1e-7;

// Smaller rates are taken for rounding errors and never pivoted on. A pivot on such an error ruins the inverse; but a
// real rate that is passed over leaves prices that do not cancel, which the safe bound charges for.
constexpr double kLeastRate = 1e-9;

// A price may pass a slope by so much, which lets the largest rate win among ties (Harris's ratio test).
// The safe bound loses what it passes by. The relative part is some dozens of roundings, for prices far above 1.
constexpr double kPriceTolerance = 1e-9;
constexpr double kRelativePriceTolerance = 1e-14;

// The inverse then takes about 50 MB. Models reach a thirtieth of their levels, so only hours of search get here.
constexpr int64_t kMostFreeLevels = 2000;

// Rounding errors gather from step to step. Refining them away costs as much as four steps.
constexpr int64_t kStepsPerRefinement = 50;

}  // namespace

Simplex::Piece Simplex::piece_of(int32_t row, int32_t weight_class) const {
  const RowState& state = state_.rows[row];
  const double width = model_.rows()[row].width;
  if (width == 0) return {state.lower, state.upper, 0, 0};
  const WeightClasses& classes = model_.instance().classes;
  return {std::max(state.lower, classes.start[weight_class]), std::min(state.upper, classes.start[weight_class + 1]),
          -width * classes.weight[weight_class], weight_class};
}

// Replaces `piece`, which is near, by the one that starts or ends at `value`. False at the row's limit.
bool Simplex::next_piece(int32_t row, double value, bool upwards, Piece& piece) const {
  if (upwards ? value >= state_.rows[row].upper : value <= state_.rows[row].lower) return false;
  int32_t index = piece.weight_class;
  if (model_.rows()[row].width > 0) {
    const std::vector<double>& start = model_.instance().classes.start;
    const double inside = upwards ? value + 0.5 : value - 0.5;
    while (start[index + 1] < inside) ++index;
    while (start[index] > inside) --index;
  }
  piece = piece_of(row, index);
  return true;
}

Column Simplex::hold(int32_t row, double value, double price, int32_t near_class) {
  RowState& state = state_.rows[row];
  assert(value >= state.lower && value <= state.upper);
  Piece piece{.weight_class = near_class};
  const double slope_below = next_piece(row, value, false, piece) ? piece.slope : -kInfinity;
  const double slope_above = next_piece(row, value, true, piece) ? piece.slope : kInfinity;
  state.is_held = true;
  state.weight_class = piece.weight_class;
  state_.ranges.from[row] = -kInfinity;
  state_.ranges.to[row] = kInfinity;
  return {row, value, price, slope_below, slope_above};
}

void Simplex::release(int32_t row, const Piece& piece) {
  RowState& state = state_.rows[row];
  state.is_held = false;
  state.price = piece.slope;
  state.weight_class = piece.weight_class;
  state_.ranges.from[row] = piece.from;
  state_.ranges.to[row] = piece.to;
}

bool Simplex::start(std::vector<RowState> rows) {
  assert(rows.size() == model_.rows().size());
  const int32_t levels = model_.levels();
  state_.rows = std::move(rows);
  state_.ranges.from.resize(state_.rows.size());
  state_.ranges.to.resize(state_.rows.size());
  state_.values.assign(state_.rows.size(), 0);
  state_.variables.resize(levels);
  moving_.reserve(levels + 1);
  events_.reserve(levels + 1);
  state_.basis.columns.clear();
  state_.basis.columns.reserve(levels);
  for (int32_t row = 0; row < state_.rows.size(); ++row) {
    const RowState& state = state_.rows[row];
    if (state.is_held) {
      state_.basis.columns.push_back(hold(row, 0, state.price, 0));
    } else {
      // A price between two slopes belongs to their breakpoint alone.
      const Piece piece = piece_of(row, state.weight_class);
      release(row, state.price < piece.slope ? Piece{piece.from, piece.from, state.price, piece.weight_class} : piece);
    }
  }
  assert(state_.basis.columns.size() == levels);
  return refactorise();
}

bool Simplex::refactorise() {
  state_.is_sound = solver_.factorise(state_.basis, clock_);
  if (!state_.is_sound) return false;
  if (refine_variables()) publish();
  return true;
}

// Steps keep the held rows' prices in their columns, and the variables among the values, where they lie closer
// together.
void Simplex::publish() {
  for (int32_t level = 0; level < model_.levels(); ++level) {
    const Column& column = state_.basis.columns[level];
    state_.rows[column.row].price = column.price;
    state_.variables[level] = state_.values[Model::row_of(Model::kInnerSoFar, level)];
  }
}

// False if they were right.
bool Simplex::refine_variables() {
  publish();
  model_.evaluate(state_.variables, state_.values);
  const std::vector<Column>& columns = state_.basis.columns;
  const auto error_of = [&](const Column& column) { return column.value - state_.values[column.row]; };
  const auto is_off = [&](const Column& column) { return std::abs(error_of(column)) > kValueTolerance / 1000; };
  if (std::none_of(columns.begin(), columns.end(), is_off)) return false;
  for (int32_t column = 0; column < model_.levels(); ++column) solver_.plan_move(column, error_of(columns[column]));
  solver_.move(state_.basis, state_.values);
  return true;
}

void Simplex::refine() {
  refine_variables();
  std::vector<double> prices(state_.rows.size());
  for (size_t row = 0; row < prices.size(); ++row) prices[row] = state_.rows[row].price;
  const std::vector<double>& rates = solver_.rates_of(state_.basis, NetPrices().of(model_, prices));
  for (int32_t column = 0; column < model_.levels(); ++column) state_.basis.columns[column].price -= rates[column];
  publish();
}

void Simplex::restrict(int32_t row, double lower, double upper) {
  RowState& state = state_.rows[row];
  state.lower = std::max(state.lower, lower);
  state.upper = std::min(state.upper, upper);
  assert(state.lower <= state.upper);
  if (!state.is_held) {
    state_.ranges.from[row] = std::clamp(state_.ranges.from[row], state.lower, state.upper);
    state_.ranges.to[row] = std::clamp(state_.ranges.to[row], state.lower, state.upper);
    return;
  }
  const int32_t index = state_.basis.column_of(row);
  Column& column = state_.basis.columns[index];
  const double value = std::clamp(column.value, state.lower, state.upper);
  if (value != column.value) {
    solver_.plan_move(index, value - column.value);
    solver_.move(state_.basis, state_.values);
  }
  column = hold(row, value, column.price, state.weight_class);
}

// Weighing violations by the level's share saves most pivots on deep models, as many as exact steepest edges do.
int32_t Simplex::most_violated_row() const {
  // The share of a very deep level may round to 0, which would hide its violations.
  constexpr double kLeastShare = 1e-20;
  const double* values = state_.values.data();
  const double* from = state_.ranges.from.data();
  const double* to = state_.ranges.to.data();
  const auto violation_of = [&](int32_t row) { return std::max(from[row] - values[row], values[row] - to[row]); };
  const auto two_violations = [&](int32_t row) {
    return larger(load(from + row) - load(values + row), load(values + row) - load(to + row));
  };
  const int32_t levels = model_.levels();
  for (int32_t row = model_.first_window_row(); row < state_.values.size(); ++row) {
    if (violation_of(row) > kValueTolerance) return row;
  }
  int32_t worst_row = -1;
  double worst = 0;
  for (int32_t level = 0; level < levels; ++level) {
    const int32_t first = Model::row_of(Model::kInnerSoFar, level);
    const Lanes violations = larger(two_violations(first), two_violations(first + kLanes));
    const double urgency =
        (std::max(violations[0], violations[1]) - kValueTolerance) * (model_.share(level) + kLeastShare);
    if (urgency <= worst) continue;
    worst = urgency;
    worst_row = first;
  }
  if (worst_row < 0) return -1;
  const int32_t first = worst_row;
  for (int32_t row = first + 1; row < first + Model::kRowKinds; ++row) {
    if (violation_of(row) > violation_of(worst_row)) worst_row = row;
  }
  return worst_row;
}

void Simplex::find_ray(int32_t row, double distance, const std::vector<double>& rates) {
  ray_ = state_.rows;
  ray_[row].price += distance;
  for (int32_t index = 0; index < model_.levels(); ++index) {
    const Column& column = state_.basis.columns[index];
    ray_[column.row].price = column.price - distance * rates[index];
  }
}

Simplex::Event Simplex::event_of(int32_t index) {
  MovingPrice& moving = moving_[index];
  const double reciprocal = 1 / moving.rate;
  moving.step = std::max(0.0, (moving.piece.slope - moving.price) * reciprocal);
  const double tolerance = kPriceTolerance + kRelativePriceTolerance * std::abs(moving.price);
  return {moving.step + tolerance * std::abs(reciprocal), index};
}

// Lists the prices that reach a slope before the step must end, which it does at any piece that takes up the whole
// violation.
void Simplex::find_moving_prices(int32_t row, double direction, double target, double violation,
                                 const std::vector<double>& rates) {
  moving_.clear();
  events_.clear();
  double longest = 1e200;  // finite, since it is multiplied by rates of 0
  const auto add = [&](int32_t moving_row, int32_t column, double value, double price, double rate) {
    Piece piece{.weight_class = state_.rows[moving_row].weight_class};
    if (!next_piece(moving_row, value, rate > 0, piece)) return;
    moving_.push_back({0, rate, piece, price, moving_row, column, false, false});
    events_.push_back(event_of(static_cast<int32_t>(moving_.size()) - 1));
    if (std::abs(rate) * (piece.to - piece.from) >= violation) longest = std::min(longest, events_.back().step);
  };
  add(row, -1, target, state_.rows[row].price, direction);
  const Column* const columns = state_.basis.columns.data();
  for (int32_t index = 0, end = model_.levels(); index < end; ++index) {
    const Column& column = columns[index];
    const double rate = -direction * rates[index];
    const double last_price = column.price + longest * rate;
    if ((last_price > column.slope_above || last_price < column.slope_below) && std::abs(rate) >= kLeastRate) {
      add(column.row, index, column.value, column.price, rate);
    }
  }
  std::erase_if(events_, [&](const Event& event) { return event.step > longest; });
  std::make_heap(events_.begin(), events_.end());
}

// Moves the price of a row that lies outside its piece. The held rows' prices follow, so that all still cancel, and the
// bound rises as fast as the row is violated. The textbook step ends when the first price reaches a slope. This one
// lets that row cross the piece to its next breakpoint, which only lessens the violation, and goes on until none is
// left. False if the violation never ends.
bool Simplex::step(int32_t row, double& room) {
  assert(!state_.rows[row].is_held);
  const double value = state_.values[row];
  const bool upwards = value > state_.ranges.to[row];
  const double direction = upwards ? 1 : -1;
  double target = upwards ? state_.ranges.to[row] : state_.ranges.from[row];
  double violation = direction * (value - target);
  const std::vector<double>& rates = solver_.rates_of(state_.basis, row);
  find_moving_prices(row, direction, target, violation, rates);

  double length = 0;
  const MovingPrice* leaving = nullptr;
  int64_t crossings = 0;
  while (!events_.empty()) {
    std::pop_heap(events_.begin(), events_.end());
    MovingPrice& moving = moving_[events_.back().moving];
    room -= violation * (moving.step - length);
    length = moving.step;
    violation -= std::abs(moving.rate) * (moving.piece.to - moving.piece.from);
    if (violation <= kValueTolerance) {
      leaving = &moving;
      break;
    }
    ++crossings;
    moving.has_moved = true;
    if (next_piece(moving.row, moving.rate > 0 ? moving.piece.to : moving.piece.from, moving.rate > 0, moving.piece)) {
      events_.back() = event_of(events_.back().moving);
      std::push_heap(events_.begin(), events_.end());
    } else {
      moving.has_ended = true;
      events_.pop_back();
    }
  }
  clock_.spend(50 * crossings);

  if (leaving == nullptr) {
    find_ray(row, direction * (length + (2 * std::max(room, 0.0) + 1) / violation), rates);
    return false;
  }
  std::vector<Column>& columns = state_.basis.columns;
  const double distance = direction * length;
  for (int32_t index = 0, end = model_.levels(); index < end; ++index) columns[index].price -= distance * rates[index];

  int32_t target_class = state_.rows[row].weight_class;
  double value_after_crossings = value;
  bool has_planned_moves = false;
  for (const MovingPrice& moving : moving_) {
    if (!moving.has_moved) continue;
    const double breakpoint = (moving.rate > 0) == moving.has_ended ? moving.piece.to : moving.piece.from;
    if (moving.row == row) {
      target = breakpoint;
      target_class = moving.piece.weight_class;
      continue;
    }
    Column& column = columns[moving.column];
    solver_.plan_move(moving.column, breakpoint - column.value);
    has_planned_moves = true;
    value_after_crossings += rates[moving.column] * (breakpoint - column.value);
    column = hold(moving.row, breakpoint, column.price, moving.piece.weight_class);
  }
  if (leaving->row != row) {
    solver_.plan_move(leaving->column, (target - value_after_crossings) / rates[leaving->column]);
    solver_.move(state_.basis, state_.values);
    solver_.exchange(state_.basis, leaving->column, hold(row, target, state_.rows[row].price + distance, target_class));
    ++pivots_;
  } else if (has_planned_moves) {
    solver_.move(state_.basis, state_.values);
  }
  release(leaving->row, leaving->piece);
  return true;
}

// False once the search must end.
bool Simplex::spend_step() {
  const auto free_levels = static_cast<int64_t>(state_.basis.free_levels.size());
  return clock_.spend(200 + int64_t{model_.levels()} * (20 + model_.children().costs) + free_levels * free_levels);
}

double Simplex::rise_within(int steps, double room) {
  double left = room;
  for (; steps > 0 && left > 0 && spend_step(); --steps) {
    const int32_t row = most_violated_row();
    if (row < 0) break;
    if (!step(row, left)) return room;
  }
  return room - std::max(left, 0.0);
}

Simplex::Outcome Simplex::make_steps(double room) {
  const int64_t levels = model_.levels();
  // Ten times what a start from the entropy takes. Only a cycle gets further.
  const int64_t most_steps = 200 + 50 * levels;
  for (int64_t steps = 1; steps < most_steps; ++steps) {
    if (state_.basis.free_levels.size() > kMostFreeLevels) break;
    if (!spend_step()) return Outcome::kOutOfTime;
    int32_t row = most_violated_row();
    if (row < 0 && refine_variables()) row = most_violated_row();
    if (row < 0) return Outcome::kOptimal;
    if (!step(row, room)) return Outcome::kInfeasible;
    if (room < 0) return Outcome::kCutOff;
    if (steps % kStepsPerRefinement == 0) refine();
  }
  return Outcome::kStalled;
}

Simplex::Outcome Simplex::solve(double room) {
  const Outcome outcome = make_steps(room);
  publish();
  return outcome;
}

}  // namespace beadcode::ilp
