#pragma once

#include <cstdint>
#include <vector>

#include "core/solvers/greedy.h"
#include "core/solvers/ilp/weight_classes.h"
#include "core/solvers/problem.h"

namespace beadcode::ilp {

// A problem, with what all its models share.
struct Instance {
  explicit Instance(const Problem& problem) : problem(problem), greedy(problem), classes(problem.weights) {}

  int64_t symbols() const { return static_cast<int64_t>(problem.weights.size()); }

  // The weight of the symbols still waiting when so many are placed.
  int64_t weight_after(int64_t placed) const { return greedy.weight_after()[std::min(placed, symbols())]; }

  const Problem& problem;
  GreedyBuilder greedy;
  WeightClasses classes;
};

}  // namespace beadcode::ilp
