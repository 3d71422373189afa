#include "core/solvers/ilp/search.h"

#include <algorithm>
#include <cmath>

#include "core/solvers/ilp/first_prices.h"

namespace beadcode::ilp {

Search::Search(const Model& model, Record& record, Timer& timer)
    : model_(model),
      record_(record),
      timer_(timer),
      simplex_(model, timer),
      certifier_(model),
      brancher_(model, timer),
      prober_(model, timer),
      open_(model) {}

Int128 Search::cutoff() const {
  return unfinished_ ? std::min(unfinished_->cost, record_.best().total) : record_.best().total;
}

Int128 Search::lower_bound() const { return std::min({cutoff(), given_up_, least_total_, open_.least_total()}); }

bool Search::closes(const std::vector<RowState>& prices) {
  bound_ = certifier_.bound(prices, simplex_.state().variables);
  least_total_ = std::max(least_total_, bound_.least_total());
  return is_closed();
}

// True if the relaxation is solved and the node stays open. Whenever the certificate does not confirm the simplex, the
// numbers are repaired more thoroughly; in the end the simplex is no longer allowed to stop early.
bool Search::relax() {
  using Outcome = Simplex::Outcome;
  constexpr int kAttempts = 4;
  constexpr double kHarmlessLoss = 1e-3;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const double room = bound_.room_below(cutoff()) + kHarmlessLoss / 10;
    const Outcome outcome = simplex_.solve(attempt < 2 ? room : 2 * room + 1e-6 * static_cast<double>(cutoff()) + 1);
    if (outcome == Outcome::kInfeasible && closes(simplex_.ray())) return false;
    if (closes(simplex_.state().rows) || outcome == Outcome::kOutOfTime) return false;
    if (outcome == Outcome::kOptimal && certifier_.loss() < kHarmlessLoss) return true;
    if (attempt > 0 && !simplex_.refactorise()) return false;
    simplex_.refine();
    if (closes(simplex_.state().rows)) return false;
    if (outcome == Outcome::kOptimal) return true;
  }
  return false;
}

void Search::offer_rounded_tree() {
  record_.offer(model_.instance().greedy.build({milestones_of(model_, simplex_.values())}));
}

void Search::offer_whole_tree(const std::vector<double>& variables) {
  std::optional<CutTree> tree = nearest_tree(model_, variables);
  if (!tree || tree->cost >= cutoff()) return;
  const Instance& instance = model_.instance();
  if (tree->placed == instance.symbols()) {
    record_.offer(Solution{std::move(tree->levels), tree->cost});
    return;
  }
  if (tree->placed + 1 == instance.symbols() && tree->first_open != kNoDepth) {
    const int64_t further = tree->first_open - model_.depth(model_.levels());
    Solution code{tree->levels, tree->cost + Int128{instance.weight_after(tree->placed)} * further};
    code.levels.push_back({tree->first_open, 1});
    record_.offer(std::move(code));
  }
  offer_rounded_tree();
  if (tree->cost < cutoff()) unfinished_ = std::move(tree);
}

// A held row stays where it is if moving it by 1 would alone use up the room.
void Search::fix_by_prices() {
  constexpr double kMargin = 1e-12;
  const double room = bound_.room_below(cutoff()) + kMargin * (1 + std::abs(bound_.rest));
  const Simplex::State& state = simplex_.state();
  for (const Simplex::Column& column : state.columns) {
    const RowState& row = state.rows[column.row];
    const double down_cost = row.price - column.slope_below;
    const double up_cost = column.slope_above - row.price;
    // Only then is the row's value the one that the certificate took.
    const double doubt = kMargin * (room + std::abs(row.price));
    if (down_cost <= doubt || up_cost <= doubt) continue;
    const bool fixes_down = down_cost > room + doubt && row.lower < row.from;
    const bool fixes_up = up_cost > room + doubt && row.upper > row.from;
    if (fixes_down || fixes_up) {
      simplex_.restrict(column.row, fixes_down ? row.from : -kInfinity, fixes_up ? row.from : kInfinity);
    }
  }
}

// With totals of more than about 14 digits, rounding can keep the bound below a whole-numbered optimum. What is lost
// shrinks with the variables' ranges, down to a single tree, which integers decide.
std::optional<Branch> Search::branch_for_precision() {
  const int32_t level = certifier_.worst_level();
  if (level < 0) {
    offer_whole_tree(certifier_.origin());
    least_total_ = kNoTotal;
    return std::nullopt;
  }
  const int32_t row = Model::row_of(Model::kInnerSoFar, level);
  const double value = certifier_.origin()[level];
  const bool is_at_top = value >= std::min(model_.most_inner_so_far(level), simplex_.state().rows[row].upper);
  return Branch{.row = row, .below = is_at_top ? value - 1 : value, .up_first = is_at_top};
}

// A small model is usually done before probing would pay. In a large one the first branches decide everything.
std::optional<Branch> Search::branch_on_fraction() {
  constexpr int32_t kMostLevelsUnprobed = 48;
  constexpr int64_t kMostNodesUnprobed = 50;
  const std::vector<Branch>& candidates = brancher_.candidates(simplex_);
  if (candidates.empty()) return std::nullopt;
  if (model_.levels() <= kMostLevelsUnprobed && nodes_ <= kMostNodesUnprobed) return best_by_penalties(candidates);
  return prober_.choose(candidates, simplex_, bound_, cutoff());
}

std::optional<Branch> Search::visit() {
  ++nodes_;
  if (is_closed()) return std::nullopt;
  if (!relax()) return is_closed() || !simplex_.is_sound() || timer_.expired() ? std::nullopt : branch_for_precision();
  if (nodes_ == 1) offer_rounded_tree();
  if (is_closed()) return std::nullopt;
  fix_by_prices();
  if (const auto branch = branch_on_fraction()) return branch;
  offer_whole_tree(simplex_.state().variables);
  return is_closed() || closes(simplex_.state().rows) ? std::nullopt : branch_for_precision();
}

// By the first pivot on that side, without making it.
Int128 Search::least_total_of_side(const Branch& branch, bool up) {
  const double penalty = std::min(up ? branch.up_penalty : branch.down_penalty, 2 * bound_.room_below(cutoff()) + 1);
  if (!(penalty > 0)) return least_total_;
  const std::vector<RowState>& prices = simplex_.prices_for_limit(branch.row, branch.below + (up ? 1 : 0), penalty);
  return std::max(least_total_, certifier_.bound(prices, simplex_.state().variables).least_total());
}

// Goes on with the cheaper side, and returns true, unless another node is much more promising. Diving finds codes and
// needs no state to be restored; but with weights of very different size, a dive can spend for ever on the light
// symbols of a tree whose heavy ones are wrong.
bool Search::descend(const Branch& branch) {
  constexpr double kDiveShareOfGap = 0.25;
  const Int128 second = least_total_of_side(branch, !branch.up_first);
  const Int128 least_elsewhere = open_.least_total();
  if (second < cutoff()) open_.add(branch, !branch.up_first, bound_, second, simplex_.state());
  const bool dives = least_total_ <= least_elsewhere || open_.is_crowded() ||
                     static_cast<double>(least_total_ - least_elsewhere) <=
                         kDiveShareOfGap * static_cast<double>(cutoff() - least_elsewhere);
  if (dives) {
    branch.take_side(branch.up_first, simplex_);
  } else {
    open_.add(branch, branch.up_first, bound_, least_total_of_side(branch, branch.up_first), simplex_.state());
  }
  return dives;
}

// False if no node is left.
bool Search::resume() {
  least_total_ = kNoTotal;
  open_.prune(cutoff());
  while (!open_.empty() && !timer_.expired()) {
    OpenNode node = open_.take();
    const bool has_inverse = !node.state.inverse.empty();
    if (!has_inverse) std::swap(node.state.inverse, simplex_.state().inverse);
    open_.recycle(std::exchange(simplex_.state(), std::move(node.state)));
    if (has_inverse || simplex_.refactorise()) {
      bound_ = node.bound;
      least_total_ = node.least_total;
      node.branch.take_side(node.up, simplex_);
      return true;
    }
    given_up_ = std::min(given_up_, node.least_total);
  }
  return false;
}

void Search::run(Int128 known, Int128 elsewhere) {
  least_total_ = known;
  if (!simplex_.start(first_prices(model_, entropy_waiting_weights(model_))) || closes(simplex_.state().rows)) return;
  for (;;) {
    const std::optional<Branch> branch = visit();
    if (!branch && !is_closed()) given_up_ = std::min(given_up_, least_total_);
    if (!(branch && descend(*branch)) && !resume()) break;
    record_.prove(std::min(elsewhere, lower_bound()));
    record_.report();
  }
  record_.count("nodes", static_cast<double>(nodes_));
  record_.count("pivots", static_cast<double>(simplex_.pivots()));
}

}  // namespace beadcode::ilp
