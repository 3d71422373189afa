#include "core/solve/ilp/search.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace beadcode::ilp {
namespace {

// Totals are whole numbers, so a safe bound that loses this little to rounding nearly always prunes what the exact one
// would. Less has the numbers repaired more often; more costs needless branches. No value can make a result false.
constexpr double kHarmlessLoss = 1e-3;

// In smaller models a dive reaches a whole tree as soon as rounding would.
constexpr int32_t kFewestLevelsToRoundAlways = 24;

// Summed over the nodes so far. Small searches end sooner than trials would pay; in large ones the first branches
// matter most.
constexpr int64_t kLevelsBeforeLookingAhead = 500;

// A dive goes on while its node lies within this share of the gap from the best open node. At 0 the search is best
// first and finds codes late; at 1 it is depth first, and its bound hardly rises before the end.
constexpr double kDiveShareOfGap = 0.25;

}  // namespace

Search::Search(const Model& model, BestSoFar& best, WorkClock& clock)
    : model_(model), best_(best), clock_(clock), simplex_(model, clock), safe_bound_(model) {}

Int128 Search::total_to_beat() const {
  return unfinished_ ? std::min(unfinished_->cost, best_.solution().total) : best_.solution().total;
}

Int128 Search::lower_bound() const {
  return std::min({total_to_beat(), least_undecided_, least_total_, open_.least_total()});
}

bool Search::prunes(const std::vector<RowState>& prices) {
  clock_.spend(int64_t{100} * model_.levels());
  bound_ = safe_bound_.at(prices, simplex_.state().variables);
  least_total_ = std::max(least_total_, bound_.least_total());
  return is_pruned();
}

// True if the relaxation is solved and the node stays open. Whenever the safe bound does not confirm the simplex, the
// numbers are repaired more thoroughly; in the end the simplex is no longer allowed to stop early.
bool Search::solve_relaxation() {
  using Outcome = Simplex::Outcome;
  constexpr int kAttempts = 4;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const double room = bound_.room_below(total_to_beat()) + kHarmlessLoss / 10;
    const Outcome outcome =
        simplex_.solve(attempt < 2 ? room : 2 * room + 1e-6 * static_cast<double>(total_to_beat()) + 1);
    if (outcome == Outcome::kInfeasible && prunes(simplex_.ray())) return false;
    if (prunes(simplex_.state().rows) || outcome == Outcome::kOutOfTime) return false;
    if (outcome == Outcome::kOptimal && safe_bound_.loss() < kHarmlessLoss) return true;
    if (attempt > 0 && !simplex_.refactorise()) return false;
    simplex_.refine();
    if (prunes(simplex_.state().rows)) return false;
    if (outcome == Outcome::kOptimal) return true;
  }
  return false;
}

// The threshold jumps about between 0.2 and 0.8, so that similar nodes give different codes.
void Search::offer_rounded_tree() {
  constexpr double kGoldenRatio = 0.618034;
  const double rounding = 0.2 + 0.6 * std::fmod(0.5 + kGoldenRatio * static_cast<double>(nodes_ - 1), 1);
  best_.offer(model_.instance().greedy.build({milestones_of(model_, simplex_.values()), rounding}, &clock_));
}

// A tree that leaves symbols waiting at the horizon is no code, but the search need not look for dearer ones.
void Search::offer_whole_tree(const std::vector<double>& variables) {
  std::optional<CutTree> tree = nearest_tree(model_, variables);
  if (!tree || tree->cost >= total_to_beat()) return;
  const Instance& instance = model_.instance();
  if (tree->placed == instance.symbols()) {
    best_.offer(Solution{std::move(tree->levels), tree->cost});
    return;
  }
  if (tree->placed + 1 == instance.symbols() && tree->first_open != kNoDepth) {
    const int64_t further = tree->first_open - model_.depth(model_.levels());
    Solution code{tree->levels, tree->cost + Int128{instance.weight_after(tree->placed)} * further};
    code.levels.push_back({tree->first_open, 1});
    best_.offer(std::move(code));
  }
  offer_rounded_tree();
  if (tree->cost < total_to_beat()) unfinished_ = std::move(tree);
}

// With totals of more than about 14 digits, rounding can keep the bound below a whole-numbered optimum. What is lost
// shrinks with the variables' ranges, down to a single tree, which integers decide.
std::optional<Branch> Search::branch_for_precision() {
  const int32_t level = safe_bound_.worst_level();
  if (level < 0) {
    offer_whole_tree(safe_bound_.origin());
    least_total_ = kNoTotal;
    return std::nullopt;
  }
  const int32_t row = Model::row_of(Model::kInnerSoFar, level);
  const double value = safe_bound_.origin()[level];
  const bool is_at_top = value >= std::min(model_.most_inner_so_far(level), simplex_.state().rows[row].upper);
  return Branch{.row = row, .below = is_at_top ? value - 1 : value, .up_first = is_at_top};
}

// The branch that splits the current node. Nothing if the node is pruned or cannot be decided.
std::optional<Branch> Search::solve_node() {
  ++nodes_;
  if (is_pruned()) return std::nullopt;
  if (!solve_relaxation())
    return is_pruned() || !simplex_.is_sound() || clock_.time_is_up() ? std::nullopt : branch_for_precision();
  if (const std::optional<Branch> branch = choose_branch(model_, simplex_)) {
    if (nodes_ == 1 || model_.levels() >= kFewestLevelsToRoundAlways) offer_rounded_tree();
    if (is_pruned()) return std::nullopt;
    if (nodes_ * model_.levels() < kLevelsBeforeLookingAhead) return branch;
    return look_ahead_.choose(model_, simplex_, bound_.room_below(total_to_beat()));
  }
  offer_whole_tree(simplex_.state().variables);
  return is_pruned() || prunes(simplex_.state().rows) ? std::nullopt : branch_for_precision();
}

// Goes on with the nearer side, and returns true, unless another node is much more promising. Diving finds codes and
// needs no state to be restored; but with weights of very different size, a dive can spend for ever on the light
// symbols of a tree whose heavy ones are wrong.
bool Search::descend(const Branch& branch) {
  const Int128 least_elsewhere = open_.least_total();
  const auto put_off = [&](bool up) {
    if (!open_.add(branch, up, bound_, least_total_, simplex_.state()))
      least_undecided_ = std::min(least_undecided_, least_total_);
  };
  put_off(!branch.up_first);
  const bool dives = least_total_ <= least_elsewhere || open_.is_crowded() ||
                     static_cast<double>(least_total_ - least_elsewhere) <=
                         kDiveShareOfGap * static_cast<double>(total_to_beat() - least_elsewhere);
  if (dives) {
    branch.take_side(branch.up_first, simplex_);
  } else {
    put_off(branch.up_first);
  }
  return dives;
}

// False if no node is left.
bool Search::take_open_node() {
  least_total_ = kNoTotal;
  open_.prune(total_to_beat());
  if (open_.empty() || clock_.time_is_up()) return false;
  OpenNode node = open_.take();
  open_.recycle(std::exchange(simplex_.state(), std::move(node.state)));
  bound_ = node.bound;
  least_total_ = node.least_total;
  node.branch.take_side(node.up, simplex_);
  return true;
}

void Search::run(std::vector<RowState> prices, Int128 known, Int128 elsewhere) {
  least_total_ = known;
  if (!simplex_.start(std::move(prices))) return;
  for (;;) {
    const std::optional<Branch> branch = solve_node();
    if (!branch && !is_pruned()) least_undecided_ = std::min(least_undecided_, least_total_);
    if (!(branch && descend(*branch)) && !take_open_node()) break;
    best_.prove(std::min(elsewhere, lower_bound()));
    best_.report();
  }
  best_.count("nodes", static_cast<double>(nodes_));
  best_.count("pivots", static_cast<double>(simplex_.pivots()));
}

}  // namespace beadcode::ilp
