#include "core/solvers/ilp/coarse.h"

#include <algorithm>
#include <cmath>

#include "core/solvers/entropy.h"
#include "core/solvers/ilp/first_prices.h"
#include "core/solvers/ilp/rounding.h"
#include "core/solvers/ilp/simplex.h"

namespace beadcode::ilp {
namespace {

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

// What a leaf is worth at each depth by a relaxation's prices: falling, and linear between its levels.
class LeafWorth {
 public:
  LeafWorth(const Model& model, const std::vector<RowState>& rows, double step) {
    const int32_t levels = model.levels();
    depths_.resize(levels + 1);
    worths_.resize(levels + 1);
    for (int32_t level = levels - 1; level >= 0; --level) {
      depths_[level] = step * static_cast<double>(model.depth(level));
      worths_[level] = worths_[level + 1] - step * rows[Model::row_of(Model::kLeavesSoFar, level)].price;
    }
    depths_[levels] = depths_[levels - 1] + step * static_cast<double>(model.width(levels - 1));
    if (model.width(levels - 1) == 0) {
      depths_.pop_back();
      worths_.pop_back();
    }
    const auto heaviest = static_cast<double>(model.instance().problem.weights[0]);
    worths_.insert(worths_.begin(), worths_[0] + heaviest * depths_[0]);
    depths_.insert(depths_.begin(), 0);
  }

  double at(double depth) const {
    const size_t next = std::upper_bound(depths_.begin(), depths_.end(), depth) - depths_.begin();
    if (next == depths_.size()) return worths_.back();
    const double way = (depth - depths_[next - 1]) / (depths_[next] - depths_[next - 1]);
    return worths_[next - 1] + way * (worths_[next] - worths_[next - 1]);
  }

 private:
  std::vector<double> depths_;
  std::vector<double> worths_;
};

// Any prices give a bound, and these need no simplex: so the model can have a hundred times more levels. Where even
// that is too few, the costs are rounded down to multiples of `step`, which makes no code longer.
Int128 bound_by_prices(const Instance& instance, int64_t horizon, const LeafWorth& worth) {
  constexpr int32_t kMaxPricedLevels = 40'000;
  const Problem& problem = instance.problem;
  const int64_t most_levels = std::min<int64_t>(kMaxPricedLevels, 400'000 / problem.costs.size() + 1000);
  int64_t step = 1;
  std::optional<Model> model = Model::build(instance, {horizon}, static_cast<int32_t>(most_levels));
  Problem finer;
  std::optional<Instance> finer_instance;
  if (!model) {
    step = horizon / most_levels + 1;
    if (step > problem.costs[0]) return 0;
    finer = problem;
    for (int64_t& cost : finer.costs) cost /= step;
    if (finer.max_length != kNoLengthLimit) finer.max_length /= step;
    model = Model::build(finer_instance.emplace(finer), {horizon / step}, static_cast<int32_t>(most_levels));
    if (!model) return 0;
  }
  const auto scale = static_cast<double>(step);
  const auto worth_at = [&](int32_t level) {
    return worth.at(scale * static_cast<double>(model->depth(level))) / scale;
  };
  std::vector<double> waiting(model->levels());
  for (int32_t level = 0; level < model->levels(); ++level) {
    const auto width = static_cast<double>(model->width(level));
    if (width > 0) waiting[level] = (worth_at(level) - worth_at(level + 1)) / width;
  }
  const std::vector<RowState> rows = first_prices(*model, waiting, worth_at(model->levels() - 1));
  const Int128 bound = Certifier(*model).bound(rows, std::vector<double>(model->levels(), 1)).least_total();
  return std::max<Int128>(bound, 0) * step;
}

}  // namespace

void improve_by_coarse_costs(const Instance& instance, int64_t horizon, int32_t levels, Record& record, Timer& timer) {
  constexpr int64_t kLongWork = 1'000'000;
  const Problem& problem = instance.problem;
  horizon = std::min(horizon, problem.max_length);
  const double step = best_step(instance, static_cast<double>(horizon) / levels);
  Problem coarse = problem;
  for (int64_t& cost : coarse.costs) cost = static_cast<int64_t>(in_steps(cost, step));
  if (coarse.max_length != kNoLengthLimit) {
    const auto limit = static_cast<int64_t>(in_steps(problem.max_length, step));
    coarse.max_length = std::max(limit, least_max_length(coarse.costs, instance.symbols()));
  }
  const Instance coarse_instance(coarse);
  const int64_t coarse_horizon =
      horizon == problem.max_length ? coarse.max_length : static_cast<int64_t>(in_steps(horizon, step));
  const std::optional<Model> model = Model::build(coarse_instance, {coarse_horizon}, 2 * levels);
  if (!model || !timer.spend(kLongWork)) return;

  Simplex simplex(*model, timer);
  if (!simplex.start(first_prices(*model, entropy_waiting_weights(*model)))) return;
  if (simplex.solve(kInfinity) != Simplex::Outcome::kOptimal) return;

  GreedyBuilder::Advice advice{milestones_of(*model, simplex.values())};
  for (const double rounding : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8}) {
    if (!timer.spend(kLongWork)) return;
    advice.rounding = rounding;
    record.offer(instance.greedy.build(advice));
  }
  if (!timer.spend(kLongWork)) return;
  record.prove(bound_by_prices(instance, horizon, LeafWorth(*model, simplex.state().rows, step)));
  record.report();
}

}  // namespace beadcode::ilp
