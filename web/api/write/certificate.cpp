#include "core/write/certificate.h"

#include <emscripten/bind.h>

#include <cmath>

#include "core/solve/solution_vector.h"
#include "web/api/base/guarded.h"
#include "web/api/solve/problem_request.h"

namespace beadcode {
namespace {

Solution solution_from_js(const val& result, const ScaledProblem& scaled) {
  Solution solution;
  const val levels = result["solutionVector"];
  for (int index = 0; index < levels["length"].as<int>(); ++index) {
    const double length = levels[index]["length"].as<double>() / to_double(scaled.length(1));
    solution.levels.push_back({std::llround(length), levels[index]["codewords"].as<int>()});
  }
  solution.total = total_of(scaled.problem.weights, solution.levels);
  return solution;
}

val certify(const val& request) {
  const ScaledProblem scaled = problem_from_js(request);
  const Solution code = solution_from_js(request["best"], scaled);
  const Proof proof = prove_bound(scaled.problem, code, {Deadline(request["timeLimitMs"].as<double>())});
  const val max_length = request["maxLength"];
  val answer = val::object();
  answer.set("json",
             string_to_js(certificate_json(
                 counts_from_js(request["counts"]), costs_from_js(request["costs"]),
                 is_given(max_length) ? exact_max_length(max_length.as<double>()) : std::nullopt, scaled, proof)));
  answer.set("exactBound", to_string(scaled.total(proof.lower_bound())));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(certificate) { emscripten::function("certify", &guarded<certify>); }

}  // namespace beadcode
