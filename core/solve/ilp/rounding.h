// From points of the model to codes.
#pragma once

#include <optional>
#include <vector>

#include "core/solve/ilp/model.h"

namespace beadcode::ilp {

// A tree down to the horizon, counted in integers.
struct CutTree {
  SolutionVector levels;
  int64_t placed = 0;
  Int128 cost = 0;                // in the model, where waiting symbols pay down to the first depth beyond the horizon
  int64_t first_open = kNoDepth;  // the depth of the first node beyond the horizon
};

// Nothing unless the nearest whole numbers are a tree of the model.
std::optional<CutTree> nearest_tree(const Model& model, const std::vector<double>& variables);

// The shape of a fractional tree, for the greedy builder. `values` is by row.
std::vector<Milestone> milestones_of(const Model& model, const std::vector<double>& values);

}  // namespace beadcode::ilp
