#include "core/solvers/ilp/simplex.h"

#include <algorithm>
#include <cmath>

#include "core/solvers/ilp/lanes.h"

namespace beadcode::ilp {
namespace {

// A row may lie so far outside its piece. Less makes the simplex chase rounding errors.
constexpr double kValueTolerance = 1e-7;

// Smaller rates are taken for rounding errors and never pivoted on.
constexpr double kLeastRate = 1e-9;

// A price may pass a slope by so much, which lets the largest rate win among ties (Harris's ratio test).
constexpr double kPriceTolerance = 1e-9;
constexpr double kRelativePriceTolerance = 1e-14;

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

void Simplex::hold(int32_t row, int32_t column, double value, int32_t near_class) {
  RowState& state = state_.rows[row];
  Piece piece{.weight_class = near_class};
  const double slope_below = next_piece(row, value, false, piece) ? piece.slope : -kInfinity;
  const double slope_above = next_piece(row, value, true, piece) ? piece.slope : kInfinity;
  state_.columns[column] = {row, slope_below, slope_above};
  state.column = column;
  state.weight_class = piece.weight_class;
  state.from = state.to = value;
}

void Simplex::release(int32_t row, const Piece& piece) {
  RowState& state = state_.rows[row];
  state.column = -1;
  state.price = piece.slope;
  state.weight_class = piece.weight_class;
  state.from = piece.from;
  state.to = piece.to;
}

bool Simplex::start(std::vector<RowState> rows) {
  state_.rows = std::move(rows);
  state_.columns.resize(model_.levels());
  state_.variables.assign(model_.levels(), 0);
  constexpr double kLeastWorth = 1e-20;
  const double growth_rate = model_.instance().greedy.growth_rate();
  node_worth_.assign(state_.rows.size() / Model::kRowKinds + 1, 1);
  for (int32_t level = 0; level < model_.levels(); ++level) {
    node_worth_[level] = kLeastWorth + std::exp(-growth_rate * static_cast<double>(model_.depth(level)));
  }
  walkers_.reserve(model_.levels() + 1);
  events_.reserve(model_.levels() + 1);
  for (int32_t row = 0; row < state_.rows.size(); ++row) {
    const RowState& state = state_.rows[row];
    if (state.column >= 0) {
      hold(row, state.column, 0, 0);
    } else {
      release(row, piece_of(row, state.weight_class));
    }
  }
  return refactorise();
}

// Rows enter from the top down, and most take their own level's column, which no other variable depends on yet.
bool Simplex::refactorise() {
  const int32_t levels = model_.levels();
  const std::vector<Column> columns = state_.columns;
  state_.is_sound = false;
  state_.inverse.reset(levels);
  rates_.resize(state_.inverse.stride());
  for (Column& column : state_.columns) column.row = -1;
  for (int32_t row = 0; row < state_.rows.size(); ++row) {
    RowState& state = state_.rows[row];
    if (state.column < 0) continue;
    state_.inverse.express(model_.terms(row), rates_.data());
    int32_t best = -1;
    double best_rate = 0;
    for (int32_t column = 0; column < levels; ++column) {
      if (state_.columns[column].row < 0 && std::abs(rates_[column]) > best_rate) {
        best = column;
        best_rate = std::abs(rates_[column]);
      }
    }
    if (best < 0 || !timer_.spend(levels * 20)) return false;
    state_.inverse.exchange(best, rates_.data());
    state_.columns[best] = columns[state.column];
    state.column = best;
  }
  refine_variables();
  state_.is_sound = true;
  return true;
}

void Simplex::refine_variables() {
  const int32_t levels = model_.levels();
  std::fill(rates_.begin(), rates_.end(), 0);
  double worst = 0;
  for (int32_t column = 0; column < levels; ++column) {
    const int32_t row = state_.columns[column].row;
    rates_[column] = state_.rows[row].from - model_.value(row, state_.variables);
    worst = std::max(worst, std::abs(rates_[column]));
  }
  if (worst < kValueTolerance / 1000) return;
  for (int32_t level = 0; level < levels; ++level) {
    const double* line = state_.inverse.line(level);
    Lanes sum{};
    for (int32_t at = 0; at < rates_.size(); at += kLanes) sum += load(line + at) * load(&rates_[at]);
    state_.variables[level] += sum[0] + sum[1];
  }
}

void Simplex::refine() {
  std::vector<Model::Term> net_prices(model_.levels());
  for (int32_t level = 0; level < model_.levels(); ++level) net_prices[level].level = level;
  for (int32_t row = 0; row < state_.rows.size(); ++row) {
    for (const Model::Term& term : model_.terms(row))
      net_prices[term.level].factor += state_.rows[row].price * term.factor;
  }
  state_.inverse.express(net_prices, rates_.data());
  for (int32_t column = 0; column < model_.levels(); ++column)
    state_.rows[state_.columns[column].row].price -= rates_[column];
  refine_variables();
}

void Simplex::restrict(int32_t row, double lower, double upper) {
  RowState& state = state_.rows[row];
  state.lower = std::max(state.lower, lower);
  state.upper = std::min(state.upper, upper);
  if (state.column >= 0) {
    const double value = std::clamp(state.from, state.lower, state.upper);
    if (value != state.from) state_.inverse.move(state.column, value - state.from, state_.variables);
    hold(row, state.column, value, state.weight_class);
  } else {
    state.from = std::clamp(state.from, state.lower, state.upper);
    state.to = std::clamp(state.to, state.lower, state.upper);
  }
}

int32_t Simplex::most_violated_row() {
  model_.evaluate(state_.variables, values_);
  int32_t worst_row = -1;
  double worst = 0;
  for (int32_t row = 0; row < values_.size(); ++row) {
    const RowState& state = state_.rows[row];
    const double violation = std::max(state.from - values_[row], values_[row] - state.to);
    if (violation <= kValueTolerance || state.column >= 0) continue;
    const double urgency = violation * node_worth_[row / Model::kRowKinds];
    if (urgency > worst) {
      worst = urgency;
      worst_row = row;
    }
  }
  return worst_row;
}

// Needs the row's rates.
void Simplex::move_prices(int32_t row, double distance, std::vector<RowState>& rows) const {
  rows[row].price += distance;
  for (int32_t column = 0; column < model_.levels(); ++column) {
    rows[state_.columns[column].row].price -= distance * rates_[column];
  }
}

const std::vector<RowState>& Simplex::prices_for_limit(int32_t row, double limit, double gain) {
  ray_ = state_.rows;
  (limit < values_[row] ? ray_[row].upper : ray_[row].lower) = limit;
  state_.inverse.express(model_.terms(row), rates_.data());
  move_prices(row, gain / (values_[row] - limit), ray_);
  return ray_;
}

// Moves the price of a row that lies outside its piece. The held rows' prices follow, so that all still cancel, and the
// bound rises as fast as the row is violated. The textbook step ends when the first price reaches a slope. This one
// lets that row cross the piece to its next breakpoint, which only lessens the violation, and goes on until none is
// left. False if the violation never ends.
bool Simplex::step(int32_t row, double& room) {
  RowState& entering = state_.rows[row];
  const bool upwards = values_[row] > entering.to;
  const double direction = upwards ? 1 : -1;
  double target = upwards ? entering.to : entering.from;
  double violation = direction * (values_[row] - target);
  state_.inverse.express(model_.terms(row), rates_.data());

  walkers_.clear();
  events_.clear();
  const auto event_of = [&](int32_t index) {
    Walker& walker = walkers_[index];
    const double price = state_.rows[walker.row].price;
    const double reciprocal = 1 / walker.rate;
    walker.step = std::max(0.0, (walker.piece.slope - price) * reciprocal);
    return Event{walker.step + (kPriceTolerance + kRelativePriceTolerance * std::abs(price)) * std::abs(reciprocal),
                 index};
  };
  const auto add_walker = [&](int32_t walking_row, double value, double rate) {
    Piece piece{.weight_class = state_.rows[walking_row].weight_class};
    if (!next_piece(walking_row, value, rate > 0, piece)) return;
    walkers_.push_back({0, rate, piece, walking_row, false, false});
    events_.push_back(event_of(static_cast<int32_t>(walkers_.size()) - 1));
  };
  add_walker(row, target, direction);
  for (int32_t column = 0; column < model_.levels(); ++column) {
    if (std::abs(rates_[column]) < kLeastRate) continue;
    const int32_t held = state_.columns[column].row;
    add_walker(held, state_.rows[held].from, -direction * rates_[column]);
  }
  std::make_heap(events_.begin(), events_.end());

  double length = 0;
  const Walker* leaving = nullptr;
  int64_t crossings = 0;
  while (!events_.empty()) {
    std::pop_heap(events_.begin(), events_.end());
    Walker& walker = walkers_[events_.back().walker];
    room -= violation * (walker.step - length);
    length = walker.step;
    violation -= std::abs(walker.rate) * (walker.piece.to - walker.piece.from);
    if (violation <= kValueTolerance) {
      leaving = &walker;
      break;
    }
    ++crossings;
    walker.has_moved = true;
    if (next_piece(walker.row, walker.rate > 0 ? walker.piece.to : walker.piece.from, walker.rate > 0, walker.piece)) {
      events_.back() = event_of(events_.back().walker);
      std::push_heap(events_.begin(), events_.end());
    } else {
      walker.has_ended = true;
      events_.pop_back();
    }
  }
  timer_.spend(50 * crossings);

  if (leaving == nullptr) {
    length += (2 * std::max(room, 0.0) + 1) / violation;
    ray_ = state_.rows;
    move_prices(row, direction * length, ray_);
    return false;
  }
  move_prices(row, direction * length, state_.rows);

  int32_t target_class = entering.weight_class;
  for (const Walker& walker : walkers_) {
    if (!walker.has_moved) continue;
    const double value = (walker.rate > 0) == walker.has_ended ? walker.piece.to : walker.piece.from;
    if (walker.row == row) {
      target = value;
      target_class = walker.piece.weight_class;
      continue;
    }
    const RowState& state = state_.rows[walker.row];
    state_.inverse.move(state.column, value - state.from, state_.variables);
    hold(walker.row, state.column, value, walker.piece.weight_class);
  }
  const int32_t column = state_.rows[leaving->row].column;
  release(leaving->row, leaving->piece);
  if (leaving->row == row) return true;
  state_.inverse.move(column, (target - model_.value(row, state_.variables)) / rates_[column], state_.variables);
  state_.inverse.exchange(column, rates_.data());
  hold(row, column, target, target_class);
  ++pivots_;
  return true;
}

Simplex::Outcome Simplex::solve(double room, int64_t most_steps) {
  const int64_t levels = model_.levels();
  for (int64_t steps = 1; steps < most_steps; ++steps) {
    if (!timer_.spend(levels * (levels / 4 + 40))) return Outcome::kOutOfTime;
    int32_t row = most_violated_row();
    if (row < 0) {
      refine_variables();
      row = most_violated_row();
    }
    if (row < 0) return Outcome::kOptimal;
    if (!step(row, room)) return Outcome::kInfeasible;
    if (room < 0) return Outcome::kCutOff;
    if (steps % 50 == 0) refine();
  }
  return Outcome::kStalled;
}

}  // namespace beadcode::ilp
