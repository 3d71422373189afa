#include "core/solvers/compare.h"

#include <algorithm>

#include "core/solvers/fixed_length.h"

namespace beadcode {
namespace {

MethodRun timed_run(const ScaledProblem& scaled, const std::optional<SolveOptions>& options, double time_limit_ms) {
  MethodRun run{options ? method_name(options->method) : "fixed"};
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
  struct Turn {
    Method method;
    int position;  // among the runs so far
  };
  Comparison comparison{{warm_run(scaled, std::nullopt, time_limit_ms)}};
  for (const Turn turn : {Turn{Method::kHuffman, 0}, {Method::kIlp, 0}, {Method::kChunks, 1}, {Method::kDp, 1}}) {
    if (on_progress && turn.method != Method::kHuffman) on_progress(comparison);
    options.method = turn.method;
    MethodRun run = warm_run(scaled, options, time_limit_ms);
    comparison.best_bound = std::max(comparison.best_bound, std::min(run.solution.lower_bound, run.solution.total));
    comparison.runs.insert(comparison.runs.begin() + turn.position, std::move(run));
  }
  return comparison;
}

}  // namespace beadcode
