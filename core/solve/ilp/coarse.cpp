#include "core/solve/ilp/coarse.h"

#include <algorithm>
#include <cmath>

#include "core/solve/entropy.h"
#include "core/solve/ilp/first_prices.h"
#include "core/solve/ilp/rounding.h"
#include "core/solve/ilp/simplex.h"

namespace beadcode::ilp {
namespace {

// Each grid has this many times the levels of the one before. A smaller factor makes more rounds; a larger one makes
// each start worse.
constexpr double kRefinement = 3;

// A coarser grid says no more than the entropy does.
constexpr double kFewestLevels = 60;

// Below this the entropy's prices are about as good a start, for less work.
constexpr int32_t kFewestLevelsToPrepare = 300;

double in_steps(int64_t cost, double step) { return std::max(1.0, std::nearbyint(static_cast<double>(cost) / step)); }

// Of the steps a little above `least`, the one whose multiples come nearest to the costs of the letters in most use.
double best_step(const Instance& instance, double least) {
  constexpr int kTrials = 256;
  constexpr double kWidest = 1.5;
  const std::vector<int64_t>& costs = instance.problem.costs;
  std::vector<double> errors(kTrials);
  const auto step_of = [&](int64_t trial) {
    return least * (1 + (kWidest - 1) * static_cast<double>(trial) / kTrials);
  };
  for (const int64_t cost : costs) {
    const double use = std::exp(-instance.greedy.growth_rate() * static_cast<double>(cost));
    for (int trial = 0; trial < kTrials; ++trial) {
      errors[trial] += use * std::abs(in_steps(cost, step_of(trial)) * step_of(trial) - static_cast<double>(cost));
    }
  }
  return step_of(std::min_element(errors.begin(), errors.end()) - errors.begin());
}

}  // namespace

std::optional<Problem> rounded_down(const Problem& problem, int64_t unit) {
  if (unit > problem.costs[0]) return std::nullopt;
  Problem rounded = problem;
  for (int64_t& cost : rounded.costs) cost /= unit;
  if (rounded.max_length != kNoLengthLimit) rounded.max_length /= unit;
  return rounded;
}

LeafWorth::LeafWorth(const Model& model, const std::vector<RowState>& rows, double unit) {
  const int32_t levels = model.levels();
  depths_.resize(levels + 1);
  worths_.resize(levels + 1);
  for (int32_t level = levels - 1; level >= 0; --level) {
    depths_[level] = unit * static_cast<double>(model.depth(level));
    worths_[level] = worths_[level + 1] - unit * rows[Model::row_of(Model::kLeavesSoFar, level)].price;
  }
  depths_[levels] = depths_[levels - 1] + unit * static_cast<double>(model.width(levels - 1));
  if (model.width(levels - 1) == 0) {
    depths_.pop_back();
    worths_.pop_back();
  }
  const auto heaviest = static_cast<double>(model.instance().problem.weights[0]);
  worths_.insert(worths_.begin(), worths_[0] + heaviest * depths_[0]);
  depths_.insert(depths_.begin(), 0);
}

double LeafWorth::at(double depth) const {
  const size_t next = std::upper_bound(depths_.begin(), depths_.end(), depth) - depths_.begin();
  if (next == depths_.size()) return worths_.back();
  const double way = (depth - depths_[next - 1]) / (depths_[next] - depths_[next - 1]);
  return worths_[next - 1] + way * (worths_[next] - worths_[next - 1]);
}

std::vector<RowState> LeafWorth::prices_for(const Model& model, double unit) const {
  // A waiting weight this near to a symbol's is taken for it. Each that stays between two costs the simplex a step.
  constexpr double kSameWeight = 1e-9;
  const WeightClasses& classes = model.instance().classes;
  const auto worth_at = [&](int32_t level) { return at(unit * static_cast<double>(model.depth(level))) / unit; };
  std::vector<double> waiting(model.levels());
  for (int32_t level = 0; level < model.levels() && model.width(level) > 0; ++level) {
    const double weight =
        std::max(0.0, worth_at(level) - worth_at(level + 1)) / static_cast<double>(model.width(level));
    const double nearest = classes.weight[classes.at_most(weight * (1 + kSameWeight))];
    waiting[level] = nearest >= weight * (1 - kSameWeight) ? nearest : weight;
  }
  return first_prices(model, waiting, std::max(0.0, worth_at(model.levels() - 1)));
}

CoarseRelaxations::CoarseRelaxations(const Instance& instance, int64_t horizon, BestSoFar& best, WorkClock& clock)
    : instance_(instance), horizon_(std::min(horizon, instance.problem.max_length)), best_(best), clock_(clock) {}

std::vector<RowState> CoarseRelaxations::first_prices_for(const Model& model, double unit) const {
  return worth_ ? worth_->prices_for(model, unit) : first_prices(model, entropy_waiting_weights(model));
}

void CoarseRelaxations::prepare_for(int32_t levels) {
  if (levels < kFewestLevelsToPrepare) return;
  best_.prove(instance_.simple_bound());
  best_.report();
  double next = levels;
  while (next / kRefinement > std::max(kFewestLevels, 1.5 * solved_levels_)) next /= kRefinement;
  for (; next * 1.1 < levels && !best_.solution().optimal() && !clock_.time_is_up(); next *= kRefinement) {
    solve(solved_levels_ = static_cast<int32_t>(next));
  }
}

void CoarseRelaxations::solve(int32_t levels) {
  const Problem& problem = instance_.problem;
  const double step = best_step(instance_, static_cast<double>(horizon_) / levels);
  Problem coarse = problem;
  for (int64_t& cost : coarse.costs) cost = static_cast<int64_t>(in_steps(cost, step));
  if (coarse.max_length != kNoLengthLimit) {
    const auto limit = static_cast<int64_t>(in_steps(problem.max_length, step));
    coarse.max_length = std::max(limit, least_max_length(coarse.costs, instance_.symbols()));
  }
  const Instance coarse_instance(coarse);
  const int64_t horizon =
      horizon_ == problem.max_length ? coarse.max_length : static_cast<int64_t>(in_steps(horizon_, step));
  const std::optional<Model> model = Model::build(coarse_instance, {horizon}, 2 * levels, &clock_);
  if (!model || !clock_.spend(10 * instance_.symbols() + 5000 * static_cast<int64_t>(problem.costs.size()))) return;

  // Unlike the step, this unit makes both trees grow equally fast, so that their prices stay in step far down.
  const double unit = coarse_instance.greedy.growth_rate() / instance_.greedy.growth_rate();
  Simplex simplex(*model, clock_);
  if (!simplex.start(first_prices_for(*model, unit)) || simplex.solve(kInfinity) != Simplex::Outcome::kOptimal) return;
  worth_.emplace(*model, simplex.state().rows, unit);

  GreedyBuilder::Advice advice{milestones_of(*model, simplex.values())};
  for (const double rounding : {0.5, 0.35, 0.65}) {
    advice.rounding = rounding;
    best_.offer(instance_.greedy.build(advice, &clock_));
  }
  prove_bound(levels);
  best_.report();
}

// Any prices give a bound, and these need no simplex: so the model can have far more levels than the one just solved.
// Where even that is too few, the costs are rounded down.
void CoarseRelaxations::prove_bound(int32_t solved_levels) {
  // At 50 the bound takes a few hundredths of the round's time. The limit is about 150 MB.
  const int32_t levels = std::min(50 * solved_levels, 400'000);
  const auto prove_by = [&](const Instance& instance, int64_t unit) {
    const std::optional<Model> model = Model::build(instance, {horizon_ / unit}, levels, &clock_);
    if (!model) return false;
    const std::vector<RowState> rows = worth_->prices_for(*model, static_cast<double>(unit));
    if (!clock_.spend(int64_t{300} * model->levels())) return false;
    const Bound bound = SafeBound(*model).at(rows, std::vector<double>(model->levels(), 1));
    best_.prove(std::max<Int128>(bound.least_total(), 0) * unit);
    return true;
  };
  if (prove_by(instance_, 1) || clock_.time_is_up()) return;
  const int64_t unit = horizon_ / levels + 1;
  if (const std::optional<Problem> rounded = rounded_down(instance_.problem, unit)) prove_by(Instance(*rounded), unit);
}

}  // namespace beadcode::ilp
