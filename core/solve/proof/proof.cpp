#include "core/solve/proof/proof.h"

#include <algorithm>
#include <numeric>

#include "core/solve/ilp/scopes.h"
#include "core/solve/proof/case_search.h"

namespace beadcode {
namespace ilp {
namespace {

// A model with more levels gets coarser costs or a nearer horizon, which both weaken the bound. A higher limit makes
// each case slower to find and to check.
constexpr int32_t kMostProofLevels = 3000;

std::optional<ProofStep> prove_scope(const Instance& instance, const Scope& scope,
                                     const std::vector<Condition>& windows, ProofGoal& goal);

// The same trees again, with a deeper horizon or split by a window below it.
std::optional<ProofStep> prove_refined(const Instance& instance, const std::vector<Scope>& scopes,
                                       std::vector<Condition> windows, ProofGoal& goal) {
  if (scopes.size() == 1) return prove_scope(instance, scopes[0], windows, goal);
  const Window window = scopes[1].empty.back();
  ProofStep step{Split{Split::kEntries, window.after + 1, window.last, 0}};
  windows.push_back({*step.split});
  for (const bool is_empty : {true, false}) {
    windows.back().is_at_most = is_empty;
    std::optional<ProofStep> answer = prove_scope(instance, scopes[is_empty ? 1 : 0], windows, goal);
    if (!answer) return std::nullopt;
    step.answers.push_back(std::move(*answer));
  }
  return step;
}

// Nothing if the model has too many levels.
std::optional<ProofStep> prove_scope(const Instance& instance, const Scope& scope,
                                     const std::vector<Condition>& windows, ProofGoal& goal) {
  std::vector<Scope> finer;
  ProofStep step;
  const int64_t bytes_left = goal.bytes_left;
  {
    const std::optional<Model> model = Model::build(instance, scope, kMostProofLevels);
    if (!model) return std::nullopt;
    CaseSearch search(*model, windows, goal);
    step = search.run();
    if (!search.first_open()) return step;
    finer = refine(scope, *model, *search.first_open());
  }
  const int64_t left_beside_step = std::exchange(goal.bytes_left, bytes_left);
  std::optional<ProofStep> refined = prove_refined(instance, finer, windows, goal);
  if (refined && refined->bound() >= step.bound()) return refined;
  goal.bytes_left = left_beside_step;
  return step;
}

}  // namespace
}  // namespace ilp

Int128 ProofStep::bound() const { return split ? std::min(answers[0].bound(), answers[1].bound()) : prices->bound; }

Proof prove_bound(const Problem& problem, const Solution& code, const SearchControl& control, int64_t max_bytes) {
  int64_t weight_unit = 0;
  for (const int64_t weight : problem.weights) weight_unit = std::gcd(weight_unit, weight);
  if (weight_unit == 0 || problem.weights.size() == 1) {
    // Without any price, each symbol pays for the cheapest letter.
    const CasePrices none{.bound = weight_unit == 0 ? 0 : problem.costs[0]};
    return {{.prices = std::make_shared<const CasePrices>(none)}, 1, weight_unit};
  }
  Problem reduced = problem;
  for (int64_t& weight : reduced.weights) weight /= weight_unit;
  int64_t horizon = ilp::first_scope(ilp::Instance(reduced), code.levels).horizon;

  for (int64_t grid = 1;;) {
    for (size_t letter = 0; letter < problem.costs.size(); ++letter)
      reduced.costs[letter] = problem.costs[letter] / grid;
    if (problem.max_length != kNoLengthLimit) reduced.max_length = problem.max_length / grid;
    const Int128 total_unit = Int128{weight_unit} * grid;
    // Coarse costs lose far more than splits could gain.
    ilp::ProofGoal goal{(code.total + total_unit - 1) / total_unit, grid == 1 ? max_bytes : 0, WorkClock(control)};
    const ilp::Scope scope{std::max(horizon / grid, reduced.costs[0])};
    if (auto step = ilp::prove_scope(ilp::Instance(reduced), scope, {}, goal))
      return {std::move(*step), grid, total_unit};
    const int64_t coarser = std::min(problem.costs[0], std::max(grid + 1, horizon / ilp::kMostProofLevels + 1));
    if (coarser == grid) horizon /= 2;
    grid = coarser;
  }
}

}  // namespace beadcode
