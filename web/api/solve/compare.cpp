#include <emscripten/bind.h>

#include "core/solve/compare.h"
#include "core/solve/entropy.h"
#include "core/write/lp_export.h"
#include "web/api/base/guarded.h"
#include "web/api/solve/problem_request.h"
#include "web/api/solve/rules_request.h"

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
  row.set("lowerBound", to_string(scaled.total(std::min(solution.lower_bound, solution.total))));
  row.set("solveMs", run.solve_ms);
  val statistics = val::object();
  for (const Statistic& statistic : solution.statistics) statistics.set(statistic.name, statistic.value);
  row.set("statistics", statistics);
  row.set("notices", messages_to_js(solution.notices));
  return row;
}

void apply_rules(Comparison& comparison, const val& request, const ScaledProblem& scaled) {
  const Symbols symbols = symbols_from_js(request["symbols"]);
  const DecimalList costs = costs_from_js(request["costs"]);
  for (const Method method : {Method::kHuffman, Method::kShannonFano}) {
    for (MethodRun& run : comparison.runs) {
      if (run.refusal || std::string_view(run.method) != named_method(method).name) continue;
      try {
        run.solution =
            follow_rules(run.solution, method, rules_from_js(request["rules"], costs), scaled, symbols, costs);
      } catch (const Error& error) {
        run.refusal = error.message();
      }
    }
  }
}

// Of equally good ones the first. Null while no method has a code.
val best_code_to_js(const Comparison& comparison, const val& request, const ScaledProblem& scaled) {
  const MethodRun* best = nullptr;
  for (const MethodRun& run : comparison.runs) {
    if (!run.refusal && (best == nullptr || run.solution.total < best->solution.total)) best = &run;
  }
  if (best == nullptr) return val::null();
  val answer = val::object();
  answer.set("method", std::string(best->method));
  answer.set("code", code_to_js(make_code(symbols_from_js(request["symbols"]), costs_from_js(request["costs"]), scaled,
                                          best->solution)));
  return answer;
}

val compare(const val& request) {
  const ScaledProblem scaled = problem_from_js(request);
  const double entropy = entropy_bound(scaled.problem) * to_double(scaled.total(1));
  const auto comparison_to_js = [&](Comparison comparison) {
    if (is_given(request["rules"])) apply_rules(comparison, request, scaled);
    val rows = val::array();
    for (const MethodRun& run : comparison.runs) rows.call<void>("push", run_to_js(scaled, run, comparison.best_bound));
    val answer = val::object();
    answer.set("lowerBound", to_string(scaled.total(comparison.best_bound)));
    answer.set("entropyBound", entropy);
    answer.set("methods", rows);
    if (request["withBest"].isTrue()) answer.set("best", best_code_to_js(comparison, request, scaled));
    return answer;
  };
  const auto report = [&](const Comparison& so_far) {
    if (!request.call<bool>("report", comparison_to_js(so_far))) fail("stopped", "The search was stopped.");
  };
  SolveOptions options;
  for (const NamedOption& option : kMethodOptions) options.*option.value = request[option.name].as<double>();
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

EMSCRIPTEN_BINDINGS(compare) {
  emscripten::function("compare", &guarded<compare>);
  emscripten::function("exportLp", &guarded<export_lp_model>);
}

}  // namespace beadcode
