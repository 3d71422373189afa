#include "core/solve/ilp/rounding.h"

#include <algorithm>
#include <cmath>

namespace beadcode::ilp {
namespace {

int64_t first_open_depth(const Model& model, const std::vector<double>& values) {
  const std::vector<int64_t>& costs = model.instance().problem.costs;
  const int64_t deepest = model.depth(model.levels() - 1);
  int64_t first = kNoDepth;
  for (int32_t level = -1; level < model.levels(); ++level) {
    if (level >= 0 && values[Model::row_of(Model::kInner, level)] == 0) continue;
    const auto cost = std::upper_bound(costs.begin(), costs.end(), deepest - model.depth(level));
    if (cost != costs.end()) first = std::min(first, model.depth(level) + *cost);
  }
  return first <= model.instance().problem.max_length ? first : kNoDepth;
}

}  // namespace

std::optional<CutTree> nearest_tree(const Model& model, const std::vector<double>& variables) {
  // Up to here a row's sum over all letters is exact.
  constexpr double kMostInnerNodes = 1e11;
  std::vector<double> whole(variables.size());
  for (size_t level = 0; level < whole.size(); ++level) {
    whole[level] = std::nearbyint(variables[level]);
    if (!(std::abs(whole[level]) <= kMostInnerNodes)) return std::nullopt;
  }
  std::vector<double> values;
  model.evaluate(whole, values);
  for (size_t row = 0; row < values.size(); ++row) {
    if (values[row] < model.rows()[row].lower || values[row] > model.rows()[row].upper) return std::nullopt;
  }

  const Instance& instance = model.instance();
  CutTree tree{.cost = model.fixed_cost()};
  tree.levels.reserve(model.levels());
  for (int32_t level = 0; level < model.levels() && tree.placed < instance.symbols(); ++level) {
    const auto leaves = static_cast<int64_t>(values[Model::row_of(Model::kLeavesSoFar, level)]);
    const int64_t placed = std::min(leaves, instance.symbols());
    if (placed > tree.placed) tree.levels.push_back({model.depth(level), placed - tree.placed});
    tree.placed = placed;
    tree.cost += Int128{instance.weight_after(placed)} * model.width(level);
  }
  if (tree.placed < instance.symbols()) tree.first_open = first_open_depth(model, values);
  return tree;
}

std::vector<Milestone> milestones_of(const Model& model, const std::vector<double>& values) {
  std::vector<Milestone> milestones;
  milestones.reserve(model.levels());
  double nodes_before = 0;
  for (int32_t level = 0; level < model.levels(); ++level) {
    const double inner = values[Model::row_of(Model::kInnerSoFar, level)] - 1;
    // A little more, so that a whole number of nodes with a rounding error still finds its milestone.
    const double nodes = inner + values[Model::row_of(Model::kLeavesSoFar, level)] + 1e-6;
    if (nodes > nodes_before) milestones.push_back({nodes_before = nodes, inner});
  }
  return milestones;
}

}  // namespace beadcode::ilp
