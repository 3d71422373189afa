// The optimum is a shortest path through the signatures. The paper fills a table of all of them. This is A* instead: it
// visits them in the order of their cost plus a bound on the rest, and drops those that cannot beat the best known
// code. The first in the queue therefore always carries a true lower bound.
#include "core/solve/dp/dp.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <deque>
#include <queue>

#include "core/base/limits.h"
#include "core/solve/dp/rest_bound.h"
#include "core/solve/dp/state_store.h"
#include "core/solve/entropy.h"
#include "core/solve/greedy.h"
#include "core/solve/solution_vector.h"

namespace beadcode {
namespace dp {
namespace {

// A* meets a whole code only at its end. So now and then it dives for one, to prune with and to have at the deadline.
// A dive costs as much as one expansion for each level of the tree, so more of them would outweigh the search.
constexpr int64_t kExpansionsPerDive = 256;

// A state in the queue of A*.
struct Waiting {
  Int128 bound;  // on the total of every code that passes through it
  StateId state;
  int32_t placed;

  // Among equal bounds the state nearest to a whole code goes first, then the newest.
  bool operator<(const Waiting& other) const {
    if (bound != other.bound) return bound > other.bound;
    return placed != other.placed ? placed < other.placed : state < other.state;
  }
};

class SignatureSearch final : public DpSearch {
 public:
  SignatureSearch(const Problem& problem, const SearchControl& control, size_t memory_bytes)
      : problem_(problem),
        control_(control),
        memory_bytes_(memory_bytes),
        deepest_(std::min(problem.max_length, kMaxUnits)),
        greedy_(problem),
        best_(greedy_.build_within_limit()),
        expander_(problem),
        clock_(control),
        store_(problem.max_length != kNoLengthLimit) {
    best_.lower_bound = simple_lower_bound(problem_);
    report();
  }

  bool advance_to(int64_t steps) override {
    if (!rest_bound_ && !must_stop()) start();
    while (!best_.optimal() && !must_stop()) {
      if (clock_.steps() >= steps) return true;
      visit_next();
    }
    return false;
  }

  Solution result() const override {
    Solution solution = best_;
    solution.lower_bound = std::min(best_.lower_bound, best_.total);
    solution.statistics = statistics();
    if (out_of_memory_ && !best_.optimal()) {
      solution.notices.emplace_back("memory-limit", "The dynamic program stopped at its memory limit of {0} MB.",
                                    memory_bytes_ >> 20);
    }
    return solution;
  }

 private:
  void start() {
    const BoundInputs inputs{problem_, greedy_.weight_after(), expander_.children(), greedy_.growth_rate(), clock_};
    rest_bound_ = make_price_list_bound(inputs);
    if (!rest_bound_) rest_bound_ = make_entropy_rest_bound(inputs);

    // The root is always extended.
    const int64_t depth = expander_.expand({0, {{0, 1}}}, 1, deepest_, current_);
    enqueue(current_, {Int128{greedy_.weight_after()[0]} * depth, depth}, 0);
  }

  void visit_next() {
    if (queue_.empty() || queue_.top().bound >= best_.total) {
      best_.lower_bound = best_.total;
      return;
    }
    const Waiting next = queue_.top();
    assert(next.bound >= store_.arrival(next.state).cost);
    queue_.pop();
    if (store_.is_superseded(next.state)) return;
    if (next.bound > best_.lower_bound) {
      best_.lower_bound = next.bound;
      has_news_ = true;
    }
    store_.read_signature(next.state, current_);
    if (expansions_++ % kExpansionsPerDive == 0) {
      dive(next.state, current_);
      if (has_news_) report();
    }
    expand(next, current_);
  }

  std::vector<Statistic> statistics() const {
    return {{"states", static_cast<double>(states_)}, {"expanded", static_cast<double>(expansions_)}};
  }

  bool must_stop() { return out_of_memory_ || clock_.time_is_up(); }

  void report() {
    has_news_ = false;
    if (!control_.on_progress || best_.optimal()) return;
    best_.statistics = statistics();
    control_.on_progress(best_);
  }

  bool is_whole(const Signature& signature) const {
    return signature.placed == static_cast<int64_t>(problem_.weights.size());
  }

  // The step that extends `inner_nodes`. Nothing if it leaves symbols without nodes.
  std::optional<Arrival> step(const Signature& from, const Arrival& arrival, int64_t inner_nodes, Signature& to) {
    const int64_t descent = expander_.expand(from, inner_nodes, deepest_ - arrival.depth, to);
    clock_.spend(4 * to.open.size() + 32);
    if (to.open.empty() && !is_whole(to)) return std::nullopt;
    return Arrival{arrival.cost + Int128{greedy_.weight_after()[to.placed]} * descent, arrival.depth + descent,
                   kNoState, static_cast<int32_t>(to.placed)};
  }

  double bound_on_rest(const Signature& signature, const Arrival& arrival) {
    ++states_;
    if (is_whole(signature)) return 0;
    constexpr double kAboveAnyTotal = 0x1p124;
    return std::clamp(rest_bound_->at_least(signature, deepest_ - arrival.depth), 0.0, kAboveAnyTotal);
  }

  void enqueue(const Signature& signature, const Arrival& arrival, Int128 parent_bound) {
    const auto rest = static_cast<Int128>(std::ceil(bound_on_rest(signature, arrival)));
    const Int128 bound = std::max(parent_bound, arrival.cost + rest);
    if (bound >= best_.total) return;
    if (const auto state = store_.add(signature, arrival)) queue_.push({bound, *state, arrival.placed});
    clock_.spend(256);
    out_of_memory_ = store_.bytes() + queue_.size() * sizeof(Waiting) > memory_bytes_;
  }

  void expand(const Waiting& waiting, const Signature& signature) {
    const Arrival arrival = store_.arrival(waiting.state);
    const int64_t most = expander_.most_inner_nodes(signature);
    for (int64_t inner_nodes = 0; inner_nodes <= most && !must_stop(); ++inner_nodes) {
      std::optional<Arrival> next = step(signature, arrival, inner_nodes, successor_);
      if (!next || next->cost >= best_.total) continue;
      next->parent = waiting.state;
      if (is_whole(successor_)) {
        accept(waiting.state, {*next});
      } else {
        enqueue(successor_, *next, waiting.bound);
      }
    }
  }

  // Follows the most promising step until the code is whole or hopeless. Ties go to the flatter tree.
  void dive(StateId start, Signature signature) {
    std::vector<Arrival> way;
    Arrival arrival = store_.arrival(start);
    while (!is_whole(signature)) {
      auto least_excess = static_cast<double>(best_.total - arrival.cost);
      int64_t chosen = -1;
      for (int64_t inner_nodes = expander_.most_inner_nodes(signature); inner_nodes >= 0; --inner_nodes) {
        if (must_stop()) return;
        const std::optional<Arrival> next = step(signature, arrival, inner_nodes, successor_);
        if (!next) continue;
        const double excess = static_cast<double>(next->cost - arrival.cost) + bound_on_rest(successor_, *next);
        if (excess >= least_excess) continue;
        least_excess = excess;
        chosen = inner_nodes;
      }
      if (chosen < 0 || way.size() * sizeof(Arrival) > memory_bytes_ / 8) return;
      arrival = way.emplace_back(*step(signature, arrival, chosen, successor_));
      std::swap(signature, successor_);
    }
    if (arrival.cost < best_.total) accept(start, way);
  }

  // Takes the code that the stored way to `state`, followed by `rest_of_way`, builds.
  void accept(StateId state, const std::vector<Arrival>& rest_of_way) {
    std::vector<Arrival> way;
    for (; state != kNoState; state = way.back().parent) way.push_back(store_.arrival(state));
    std::reverse(way.begin(), way.end());
    way.insert(way.end(), rest_of_way.begin(), rest_of_way.end());
    assert(way.back().placed == problem_.weights.size() && way.back().cost < best_.total);
    best_.total = way.back().cost;
    best_.levels.clear();
    for (size_t index = 1; index < way.size(); ++index) {
      const int64_t codewords = way[index].placed - way[index - 1].placed;
      if (codewords > 0) best_.levels.push_back({way[index - 1].depth, codewords});
    }
    assert(total_of(problem_.weights, best_.levels) == best_.total);
    has_news_ = true;
  }

  const Problem& problem_;
  const SearchControl& control_;
  size_t memory_bytes_;
  int64_t deepest_;  // the greatest depth that a leaf may have
  GreedyBuilder greedy_;
  Solution best_;
  Expander expander_;
  WorkClock clock_;
  std::unique_ptr<RestBound> rest_bound_;
  StateStore store_;
  std::priority_queue<Waiting, std::deque<Waiting>> queue_;
  Signature current_;
  Signature successor_;
  int64_t states_ = 0;
  int64_t expansions_ = 0;
  bool has_news_ = false;  // the code or the bound has improved since the last report
  bool out_of_memory_ = false;
};

}  // namespace
}  // namespace dp

std::unique_ptr<DpSearch> start_dp(const Problem& problem, const SearchControl& control, size_t memory_bytes) {
  return std::make_unique<dp::SignatureSearch>(problem, control, memory_bytes);
}

Solution solve_dp(const Problem& problem, const SearchControl& control, size_t memory_bytes) {
  const std::unique_ptr<DpSearch> search = start_dp(problem, control, memory_bytes);
  search->advance_to(DpSearch::kEnd);
  return search->result();
}

}  // namespace beadcode
