#include "core/solvers/ilp/ilp.h"

#include <algorithm>
#include <limits>

#include "core/solvers/entropy.h"
#include "core/solvers/ilp/coarse.h"
#include "core/solvers/ilp/scopes.h"
#include "core/solvers/ilp/search.h"
#include "core/solvers/solution_vector.h"

namespace beadcode {
namespace ilp {
namespace {

// The basis inverse takes 8 · levels² bytes, and the first relaxation time in levels³.
constexpr int32_t kMaxLevels = 3000;

// Up to here the first relaxation is so quick that coarse costs would gain nothing.
constexpr int32_t kQuickLevels = 600;

struct Case {
  Scope scope;
  Int128 lower_bound;
};

// Each round takes about eight times as long as the one before.
void approach_by_coarse_costs(const Instance& instance, int64_t horizon, int32_t most_levels, Record& record,
                              Timer& timer) {
  for (int32_t levels = 100; levels <= most_levels && !timer.expired() && !record.best().optimal(); levels *= 2) {
    improve_by_coarse_costs(instance, horizon, levels, record, timer);
  }
}

void search_all_scopes(const Instance& instance, Record& record, Timer& timer) {
  std::vector<Case> cases{{first_scope(instance, record.best().levels), 0}};
  Int128 given_up = kNoTotal;
  const auto least_open_bound = [&] {
    Int128 least = given_up;
    for (const Case& other : cases) least = std::min(least, other.lower_bound);
    return least;
  };
  for (bool is_first = true; !cases.empty() && !record.best().optimal() && timer.spend(1000); is_first = false) {
    const Case current = std::move(cases.back());
    cases.pop_back();
    if (current.lower_bound >= record.best().total) continue;
    const std::optional<Model> model = Model::build(instance, current.scope, kMaxLevels);
    if (is_first && (!model || model->levels() > kQuickLevels)) {
      record.prove(simple_lower_bound(instance.problem));
      record.report();
      approach_by_coarse_costs(instance, current.scope.horizon, model ? model->levels() / 2 : kMaxLevels, record,
                               timer);
    }
    Int128 bound = current.lower_bound;
    if (model && !timer.expired()) {
      Search search(*model, record, timer);
      search.run(bound, least_open_bound());
      bound = search.lower_bound();
      if (search.unfinished() && search.unfinished()->cost < record.best().total) {
        for (Scope& scope : refine(current.scope, *model, search.unfinished()->first_open)) {
          cases.push_back({std::move(scope), bound});
        }
        bound = kNoTotal;
      }
    }
    given_up = std::min(given_up, bound);
  }
  record.prove(least_open_bound());
}

// Symbols of weight 0 need one free node between them, where they hang at no cost. That is the optimum unless they then
// pass the maximum length; and if they do, it is still a bound.
void solve_with_one_zero(const Problem& problem, Record& record, const SearchControl& control) {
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
    if (code.levels.back().length <= problem.max_length) record.offer(std::move(code));
    record.prove(found.lower_bound);
    record.report();
  };
  const Solution found = solve_ilp({{problem.weights.begin(), first_zero + 1}, problem.costs, problem.max_length},
                                   {control.deadline, adopt, control.on_work});
  adopt(found);
  for (const Statistic& statistic : found.statistics) record.count(statistic.name, statistic.value);
}

}  // namespace
}  // namespace ilp

Solution solve_ilp(const Problem& problem, const SearchControl& control) {
  const ilp::Instance instance(problem);
  ilp::Record record(instance.greedy.build_within_limit(), control);
  record.count("nodes", 0);
  record.count("pivots", 0);
  if (control.on_progress) record.prove(simple_lower_bound(problem));
  record.report();

  const bool has_several_zeros = problem.weights[problem.weights.size() - 2] == 0;
  if (has_several_zeros && !record.best().optimal()) ilp::solve_with_one_zero(problem, record, control);
  if (!record.best().optimal() && (!has_several_zeros || problem.max_length != kNoLengthLimit)) {
    ilp::Timer timer(control);
    ilp::search_all_scopes(instance, record, timer);
  }
  if (!record.best().optimal()) record.prove(simple_lower_bound(problem));
  return record.take();
}

}  // namespace beadcode
