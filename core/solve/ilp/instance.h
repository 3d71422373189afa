#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/solve/entropy.h"
#include "core/solve/greedy.h"
#include "core/solve/ilp/weight_classes.h"
#include "core/solve/problem.h"

namespace beadcode::ilp {

// A problem, with what all its models share.
struct Instance {
  explicit Instance(const Problem& problem) : problem(problem), greedy(problem), classes(problem.weights) {}

  int64_t symbols() const { return static_cast<int64_t>(problem.weights.size()); }

  // The weight of the symbols still waiting when so many are placed.
  int64_t weight_after(int64_t placed) const { return greedy.weight_after()[std::min(placed, symbols())]; }

  // Computed at most once, and not at all for a problem that is proven at once.
  Int128 simple_bound() const {
    if (!simple_bound_) simple_bound_ = simple_lower_bound(problem);
    return *simple_bound_;
  }

  const Problem& problem;
  GreedyBuilder greedy;
  WeightClasses classes;

 private:
  mutable std::optional<Int128> simple_bound_;
};

}  // namespace beadcode::ilp
