#include "core/solve/ilp/ilp.h"

#include <algorithm>
#include <cassert>
#include <limits>

#include "core/solve/ilp/coarse.h"
#include "core/solve/ilp/scopes.h"
#include "core/solve/ilp/search.h"
#include "core/solve/solution_vector.h"
#include "core/solve/tree_solution.h"

namespace beadcode {
namespace ilp {
namespace {

// Finding out that a model has more levels than this takes milliseconds, and the first good code should not wait
// longer.
constexpr int32_t kMostLevelsAtOnce = 20'000;

// Trees that are still to be searched.
struct OpenScope {
  Scope scope;
  Int128 lower_bound;
};

// Nothing if the model is too large or the time runs out.
std::optional<Model> build_and_prepare(const Instance& instance, const Scope& scope, int32_t most_levels,
                                       const BestSoFar& best, CoarseRelaxations& coarse, WorkClock& clock) {
  for (const int32_t levels : {std::min(kMostLevelsAtOnce, most_levels), most_levels}) {
    std::optional<Model> model = Model::build(instance, scope, levels, &clock);
    if (clock.time_is_up()) break;
    coarse.prepare_for(model ? model->levels() : levels);
    if (model || best.solution().optimal()) return model;
  }
  return std::nullopt;
}

// The last resort for a model that is too large. The search's trees are good codes for the true costs too.
void search_with_rounded_costs(const Problem& problem, int64_t horizon, int32_t most_levels, BestSoFar& best,
                               const SearchControl& control) {
  // Leaves room for a deeper horizon.
  const int64_t unit = horizon / (most_levels / 2) + 2;
  const std::optional<Problem> rounded = rounded_down(problem, unit);
  if (!rounded) return;
  const auto adopt = [&](const Solution& found) {
    best.prove(found.lower_bound * unit);
    Solution code{
        without_idle_nodes(solution_of_tree(problem, tree_of(found.levels, rounded->costs)).levels, problem.costs)};
    code.total = total_of(problem.weights, code.levels);
    if (code.levels.back().length <= problem.max_length) best.offer(std::move(code));
    best.report();
  };
  adopt(solve_ilp(*rounded, {control.deadline, adopt, control.on_work}, most_levels));
}

void search_all_scopes(const Instance& instance, int32_t most_levels, BestSoFar& best, const SearchControl& control) {
  WorkClock clock(control);
  OpenScope current{first_scope(instance, best.solution().levels), 0};
  CoarseRelaxations coarse(instance, current.scope.horizon, best, clock);
  std::vector<OpenScope> waiting;
  Int128 least_undecided = kNoTotal;
  const auto least_elsewhere = [&] {
    Int128 least = least_undecided;
    for (const OpenScope& other : waiting) least = std::min(least, other.lower_bound);
    return least;
  };
  for (bool is_first = true;; is_first = false) {
    const std::optional<Model> model = build_and_prepare(instance, current.scope, most_levels, best, coarse, clock);
    Int128 bound = current.lower_bound;
    if (model && !best.solution().optimal() && !clock.time_is_up()) {
      Search search(*model, best, clock);
      search.run(coarse.first_prices_for(*model), bound, least_elsewhere());
      bound = search.lower_bound();
      if (search.unfinished() && search.unfinished()->cost < best.solution().total) {
        for (Scope& scope : refine(current.scope, *model, search.unfinished()->first_open)) {
          waiting.push_back({std::move(scope), bound});
        }
        bound = kNoTotal;
      }
    } else if (is_first && !best.solution().optimal() && !clock.time_is_up()) {
      search_with_rounded_costs(instance.problem, current.scope.horizon, most_levels, best, control);
    }
    least_undecided = std::min(least_undecided, bound);
    std::erase_if(waiting, [&](const OpenScope& other) { return other.lower_bound >= best.solution().total; });
    if (waiting.empty() || best.solution().optimal() || clock.time_is_up()) break;
    current = std::move(waiting.back());
    waiting.pop_back();
  }
  best.prove(least_elsewhere());
}

// Symbols of weight 0 need one free node between them, where they hang at no cost. That is the optimum unless they then
// pass the maximum length; and if they do, it is still a bound.
void solve_with_one_zero(const Problem& problem, int32_t most_levels, BestSoFar& best, const SearchControl& control) {
  const auto first_zero = std::find(problem.weights.begin(), problem.weights.end(), 0);
  const Problem zeros{std::vector<int64_t>(problem.weights.end() - first_zero, 1), problem.costs};
  const SolutionVector subtree =
      GreedyBuilder(zeros).build({.weight_floor = std::numeric_limits<double>::infinity()})->levels;
  const auto adopt = [&](const Solution& found) {
    Solution code{found.levels, found.total};
    const int64_t depth = code.levels.back().length;
    if (--code.levels.back().codewords == 0) code.levels.pop_back();
    for (const Level& level : subtree) code.levels.push_back({depth + level.length, level.codewords});
    code.levels = without_idle_nodes(code.levels, problem.costs);
    code.total = total_of(problem.weights, code.levels);
    if (code.levels.back().length <= problem.max_length) best.offer(std::move(code));
    best.prove(found.lower_bound);
    best.report();
  };
  const Solution found = solve_ilp({{problem.weights.begin(), first_zero + 1}, problem.costs, problem.max_length},
                                   {control.deadline, adopt, control.on_work}, most_levels);
  adopt(found);
  for (const Statistic& statistic : found.statistics) best.count(statistic.name, statistic.value);
}

}  // namespace
}  // namespace ilp

Solution solve_ilp(const Problem& problem, const SearchControl& control, int32_t most_levels) {
  assert(problem.weights.size() >= 2 && std::is_sorted(problem.weights.rbegin(), problem.weights.rend()));
  assert(problem.costs.size() >= 2 && std::is_sorted(problem.costs.begin(), problem.costs.end()));
  const ilp::Instance instance(problem);
  ilp::BestSoFar best(instance.greedy.build_within_limit(), control);
  best.count("nodes", 0);
  best.count("pivots", 0);
  if (control.on_progress) best.prove(instance.simple_bound());
  best.report();

  const bool has_several_zeros = problem.weights[problem.weights.size() - 2] == 0;
  if (has_several_zeros && !best.solution().optimal()) ilp::solve_with_one_zero(problem, most_levels, best, control);
  if (!best.solution().optimal() && (!has_several_zeros || problem.max_length != kNoLengthLimit)) {
    ilp::search_all_scopes(instance, most_levels, best, control);
  }
  if (!best.solution().optimal()) best.prove(instance.simple_bound());
  assert(total_of(problem.weights, best.solution().levels) == best.solution().total);
  return best.take();
}

}  // namespace beadcode
