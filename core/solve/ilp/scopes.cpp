#include "core/solve/ilp/scopes.h"

#include <algorithm>
#include <cmath>

#include "core/base/limits.h"

namespace beadcode::ilp {
namespace {

// The relaxation leaves a symbol unplaced when that is cheaper than making room, so the horizon must lie somewhat below
// the longest codeword. A larger margin costs levels; a smaller one costs second searches.
int64_t margin_of(const Instance& instance) {
  const auto second_cost = static_cast<double>(instance.problem.costs[1]);
  return static_cast<int64_t>(std::ceil(std::min(2 * second_cost, 3 / instance.greedy.growth_rate())));
}

}  // namespace

Scope first_scope(const Instance& instance, const SolutionVector& code) {
  const Problem& problem = instance.problem;
  const bool has_several_zeros = problem.weights[problem.weights.size() - 2] == 0;
  if (has_several_zeros && problem.max_length != kNoLengthLimit) return {std::min(problem.max_length, kMaxUnits)};
  const double lightest = instance.classes.weight[instance.classes.last() - 1];
  const double odds = static_cast<double>(instance.weight_after(0)) / lightest;
  const auto by_entropy = static_cast<int64_t>(std::log(odds) / instance.greedy.growth_rate());
  const int64_t longest = code.back().length;
  const int64_t margin = margin_of(instance);
  // The entropy overrates the depth of a few very light symbols, and a greedy code tends to be too flat.
  return {std::max(longest + problem.costs[0], std::min(by_entropy, longest + 3 * margin) + margin)};
}

std::vector<Scope> refine(const Scope& scope, const Model& model, int64_t first_open) {
  const Problem& problem = model.instance().problem;
  const int64_t next = model.depth(model.levels());
  if (first_open <= next + problem.costs[1]) {
    Scope deeper = scope;
    deeper.horizon = first_open + margin_of(model.instance());
    return {deeper};
  }
  // No horizon would help a tree that has closed, or is open only under a huge bead. So ask where its first node is.
  const int64_t last = first_open == kNoDepth ? std::min(scope.horizon + problem.costs.back(), problem.max_length)
                                              : next + (first_open - next) / 2;
  std::vector<Scope> cases{scope, scope};
  cases[0].occupied.push_back({scope.horizon, last});
  cases[1].empty.push_back({scope.horizon, last});
  return cases;
}

}  // namespace beadcode::ilp
