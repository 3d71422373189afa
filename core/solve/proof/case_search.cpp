#include "core/solve/proof/case_search.h"

#include <algorithm>
#include <utility>

#include "core/solve/ilp/first_prices.h"
#include "core/solve/ilp/rounding.h"

namespace beadcode::ilp {
namespace {

// The simplex goes this far past the bound that is needed, so that whole-numbered prices still reach it. Less makes the
// numbers longer; more takes more steps.
constexpr double kSpareBound = 0.25;

// The checker walks the proof by recursion.
constexpr size_t kMostSplitsAbove = 400;

// An upper estimate of a case in JSON, with the split that made it.
int64_t written_bytes(const CasePrices& prices) {
  const auto digits = [](Int128 number) {
    return 2 + static_cast<int64_t>(std::log10(1 + static_cast<double>(number)));
  };
  int64_t bytes = 160;
  for (const auto& [depth, price] : prices.rents) bytes += digits(depth) + digits(price) + 2;
  for (const Int128 bonus : prices.bonuses) bytes += digits(bonus);
  return bytes;
}

}  // namespace

CaseSearch::CaseSearch(const Model& model, std::vector<Condition> windows, ProofGoal& goal)
    : model_(model),
      windows_(std::move(windows)),
      goal_(goal),
      simplex_(model, goal.clock),
      safe_bound_(model),
      pricer_(model) {
  // The model's last rows are its occupied windows, in their order.
  int32_t row = model.levels() * Model::kRowKinds;
  for (Condition& window : windows_) window.row = window.is_at_most ? Condition::kNoRow : row++;
}

bool CaseSearch::may_go_on() { return !first_open_ && goal_.bytes_left > 0 && !goal_.clock.time_is_up(); }

void CaseSearch::offer_prices(const OpenCase& open, const std::vector<RowState>& rows) {
  const Bound bound = safe_bound_.at(rows, simplex_.state().variables);
  const Int128 wanted = std::min(goal_.target, bound.least_total());
  CasePrices prices = pricer_.price(rows, open.path, wanted, -bound.room_below(wanted));
  goal_.clock.spend(int64_t{500} * model_.levels());
  std::shared_ptr<const CasePrices>& held = open.step->prices;
  if (held && held->bound >= prices.bound) return;
  goal_.bytes_left -= written_bytes(prices) - (held ? written_bytes(*held) : 0);
  held = std::make_shared<const CasePrices>(std::move(prices));
}

// True if the relaxation is solved and the case is still open. A second attempt starts from repaired numbers.
bool CaseSearch::solve_relaxation(const OpenCase& open) {
  using Outcome = Simplex::Outcome;
  for (int attempt = 0; attempt < 3; ++attempt) {
    if (attempt > 1 && !simplex_.refactorise()) return false;
    if (attempt > 0) simplex_.refine();
    bound_ = safe_bound_.at(simplex_.state().rows, simplex_.state().variables);
    const Outcome outcome = simplex_.solve(std::max(0.0, bound_.room_below(goal_.target)) + kSpareBound);
    offer_prices(open, outcome == Outcome::kInfeasible ? simplex_.ray() : simplex_.state().rows);
    if (open.step->prices->bound >= goal_.target || outcome == Outcome::kOutOfTime) return false;
    bound_ = safe_bound_.at(simplex_.state().rows, simplex_.state().variables);
    const bool is_precise = open.step->prices->bound >= bound_.least_total() && safe_bound_.loss() < kSpareBound / 100;
    if (outcome == Outcome::kOptimal && (is_precise || attempt > 0)) return true;
  }
  return false;
}

// Nothing if the relaxation's optimum is a tree.
std::optional<Branch> CaseSearch::choose_branch() {
  if (const std::optional<Branch> branch = ilp::choose_branch(model_, simplex_)) return branch;
  const std::optional<CutTree> tree = nearest_tree(model_, simplex_.state().variables);
  if (tree && tree->cost < goal_.target) {
    const bool is_code = tree->placed == model_.instance().symbols();
    if (is_code) goal_.target = tree->cost;
    if (!is_code) first_open_ = tree->first_open;
  }
  return std::nullopt;
}

Split CaseSearch::split_of(const Branch& branch) const {
  const auto at_most = static_cast<int64_t>(branch.below);
  const int32_t level = branch.row / Model::kRowKinds;
  if (level >= model_.levels()) {
    const auto has_row = [&](const Condition& window) { return window.row == branch.row; };
    const Split& window = std::find_if(windows_.begin(), windows_.end(), has_row)->split;
    return {Split::kEntries, window.from, window.to, at_most};
  }
  const int32_t kind = branch.row % Model::kRowKinds;
  const bool counts_leaves = kind == Model::kLeaves || kind == Model::kLeavesSoFar;
  const bool counts_so_far = kind == Model::kInnerSoFar || kind == Model::kLeavesSoFar;
  const int64_t depth = model_.depth(level);
  return {counts_leaves ? Split::kLeaves : Split::kInner, counts_so_far ? 0 : depth, depth, at_most};
}

// Both answers start with the prices of the case that is split, which hold for them too.
void CaseSearch::dive(OpenCase open) {
  while (solve_relaxation(open) && may_go_on() && open.path.size() < kMostSplitsAbove) {
    const std::optional<Branch> branch = choose_branch();
    if (!branch) return;
    ProofStep& step = *open.step;
    const ProofStep answer{.prices = std::exchange(step.prices, nullptr)};
    goal_.bytes_left -= written_bytes(*answer.prices);
    step = {split_of(*branch), {answer, answer}};

    const bool up = branch->up_first;
    OpenCase& later = open_.emplace(answer.bound(), OpenCase{&step.answers[up ? 0 : 1], open.path})->second;
    later.path.push_back({*step.split, up, branch->row});
    open.step = &step.answers[up ? 1 : 0];
    open.path.push_back({*step.split, !up, branch->row});
    branch->take_side(up, simplex_);
  }
}

// The weakest case goes first, so that a search that ends early has raised the bound as far as it could. A case keeps
// no state of the simplex, which would take far more memory than the proof; it starts again from the model's optimum.
ProofStep CaseSearch::run() {
  ProofStep first_step;
  const OpenCase all{&first_step, windows_};
  const bool has_started = simplex_.start(first_prices(model_, entropy_waiting_weights(model_)));
  offer_prices(all, simplex_.state().rows);
  if (!has_started || !solve_relaxation(all)) return first_step;
  const Simplex::State optimum = simplex_.state();
  open_.emplace(0, all);
  while (!open_.empty() && open_.begin()->first < goal_.target && may_go_on()) {
    OpenCase open = std::move(open_.extract(open_.begin()).mapped());
    simplex_.restore(optimum);
    for (size_t index = windows_.size(); index < open.path.size(); ++index) {
      const Condition& condition = open.path[index];
      Branch{.row = condition.row, .below = static_cast<double>(condition.split.at_most)}.take_side(
          !condition.is_at_most, simplex_);
    }
    dive(std::move(open));
  }
  return first_step;
}

}  // namespace beadcode::ilp
