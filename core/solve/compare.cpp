#include "core/solve/compare.h"

#include <algorithm>

#include "core/solve/fixed_length.h"

namespace beadcode {
namespace {

MethodRun timed_run(const ScaledProblem& scaled, const std::optional<SolveOptions>& options, double time_limit_ms) {
  MethodRun run{options ? named_method(options->method).name : "fixed"};
  const SearchControl control{Deadline(time_limit_ms)};
  try {
    Solution solution = options ? solve(scaled.problem, *options, control) : fixed_length_solution(scaled.problem);
    check_total(scaled.total(solution.total));
    solution.tree.reset();
    run.solution = std::move(solution);
  } catch (const Error& error) {
    run.refusal = error.message();
  }
  run.solve_ms = control.deadline.elapsed_ms();
  return run;
}

// A browser compiles a function at its first call, which takes longer than a small search. So short runs are repeated.
MethodRun warm_run(const ScaledProblem& scaled, const std::optional<SolveOptions>& options, double time_limit_ms) {
  constexpr double kLongestRepeatedMs = 100;
  MethodRun run = timed_run(scaled, options, time_limit_ms);
  if (run.solve_ms < std::min(kLongestRepeatedMs, time_limit_ms / 4)) {
    run.solve_ms = std::min(run.solve_ms, timed_run(scaled, options, time_limit_ms - run.solve_ms).solve_ms);
  }
  return run;
}

}  // namespace

// The quick ones run first, so that something is there to show while the slow ones work.
Comparison compare_methods(const ScaledProblem& scaled, SolveOptions options, double time_limit_ms,
                           const std::function<void(const Comparison&)>& on_progress) {
  Comparison comparison{{warm_run(scaled, std::nullopt, time_limit_ms)}};
  for (const NamedMethod& named : all_methods()) {
    if (named.method == Method::kAuto || (named.covers && !named.covers(scaled.problem))) continue;
    if (on_progress && comparison.runs.size() > 1) on_progress(comparison);
    options.method = named.method;
    MethodRun run = warm_run(scaled, options, time_limit_ms);
    comparison.best_bound = std::max(comparison.best_bound, std::min(run.solution.lower_bound, run.solution.total));
    comparison.runs.push_back(std::move(run));
  }
  return comparison;
}

}  // namespace beadcode
