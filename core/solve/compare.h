// Runs every method on one problem.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/solve/solve.h"

namespace beadcode {

struct MethodRun {
  const char* method;              // as in `all_methods`, or "fixed"
  std::optional<Message> refusal;  // why there is no code; `solution` is then empty
  Solution solution;               // without its tree
  double solve_ms = 0;
};

struct Comparison {
  std::vector<MethodRun> runs;  // in the order in which they ran
  Int128 best_bound = 0;        // the highest that any of them proved
};

// Each method gets `time_limit_ms` of its own. `on_progress`, if set, hears of the runs so far before each further one.
Comparison compare_methods(const ScaledProblem& scaled, SolveOptions options, double time_limit_ms,
                           const std::function<void(const Comparison&)>& on_progress = {});

}  // namespace beadcode
