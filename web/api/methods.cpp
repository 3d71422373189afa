#include <emscripten/bind.h>

#include "core/solvers/compare.h"
#include "core/solvers/entropy.h"
#include "core/solvers/lp_export.h"
#include "web/api/guarded.h"
#include "web/api/problem_request.h"

namespace beadcode {
namespace {

val run_to_js(const ScaledProblem& scaled, const MethodRun& run, Int128 best_bound) {
  val row = val::object();
  row.set("method", std::string(run.method));
  if (run.refusal) {
    row.set("error", message_to_js(*run.refusal));
    return row;
  }
  const Solution& solution = run.solution;
  const Int128 excess = solution.total - best_bound;
  row.set("total", to_double(scaled.total(solution.total)));
  row.set("exactTotal", to_string(scaled.total(solution.total)));
  row.set("optimal", excess <= 0);
  row.set("gap", excess <= 0 ? 0 : to_double({excess}) / to_double({solution.total}));
  row.set("lowerBound", to_double(scaled.total(std::min(solution.lower_bound, solution.total))));
  row.set("solveMs", run.solve_ms);
  val statistics = val::object();
  for (const Statistic& statistic : solution.statistics) statistics.set(statistic.name, statistic.value);
  row.set("statistics", statistics);
  row.set("notices", messages_to_js(solution.notices));
  return row;
}

val compare(const val& request) {
  const ScaledProblem scaled = problem_from_js(request);
  const double entropy = entropy_bound(scaled.problem) * to_double(scaled.total(1));
  const auto comparison_to_js = [&](const Comparison& comparison) {
    val rows = val::array();
    for (const MethodRun& run : comparison.runs) rows.call<void>("push", run_to_js(scaled, run, comparison.best_bound));
    val answer = val::object();
    answer.set("lowerBound", to_double(scaled.total(comparison.best_bound)));
    answer.set("entropyBound", entropy);
    answer.set("methods", rows);
    return answer;
  };
  const auto report = [&](const Comparison& so_far) {
    if (!request.call<bool>("report", comparison_to_js(so_far))) fail("stopped", "The search was stopped.");
  };
  const SolveOptions options{.cut_off = request["cutOff"].as<double>(),
                             .chunk_size = static_cast<int64_t>(request["chunkSize"].as<double>())};
  return comparison_to_js(compare_methods(scaled, options, request["timeLimitMs"].as<double>(), report));
}

val export_lp_model(const val& request) {
  const ScaledProblem scaled = problem_from_js(request);
  const LpModel model = export_lp(scaled, solve(scaled.problem, {}, {Deadline(request["timeLimitMs"].as<double>())}));
  const Decimal depth = scaled.length(model.depth);
  std::vector<Message> notices;
  if (!model.depth_is_proven) {
    notices.emplace_back(
        "depth-not-proven",
        "The time ran out before a proof. The integer program has lengths up to {0}, and a better code "
        "could need longer ones.",
        depth);
  }
  val answer = val::object();
  answer.set("text", string_to_js(model.text));
  answer.set("depth", to_double(depth));
  answer.set("depthProven", model.depth_is_proven);
  answer.set("variables", model.variables);
  answer.set("constraints", model.constraints);
  answer.set("notices", messages_to_js(notices));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(methods) {
  emscripten::function("compare", &guarded<compare>);
  emscripten::function("exportLp", &guarded<export_lp_model>);
}

}  // namespace beadcode
