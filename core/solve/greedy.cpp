#include "core/solve/greedy.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/solve/entropy.h"
#include "core/solve/frontier.h"

namespace beadcode {
namespace {

// Reads the milestones as a piecewise linear function, at rising arguments.
class MilestoneWalk {
 public:
  explicit MilestoneWalk(const std::vector<Milestone>& milestones)
      : next_(milestones.begin()), end_(milestones.end()) {}

  std::optional<double> inner_nodes_among(double nodes) {
    for (; next_ != end_ && next_->nodes < nodes; ++next_) passed_ = *next_;
    if (next_ == end_) return std::nullopt;
    const double way = (nodes - passed_.nodes) / (next_->nodes - passed_.nodes);
    return passed_.inner_nodes + way * (next_->inner_nodes - passed_.inner_nodes);
  }

 private:
  std::vector<Milestone>::const_iterator next_;
  std::vector<Milestone>::const_iterator end_;
  Milestone passed_{0, 0};
};

}  // namespace

GreedyBuilder::GreedyBuilder(const Problem& problem)
    : problem_(problem), growth_rate_(beadcode::growth_rate(problem.costs)), weight_after_(problem.weights.size() + 1) {
  int64_t sum = 0;
  for (size_t symbol = problem.weights.size(); symbol-- > 0;) weight_after_[symbol] = sum += problem.weights[symbol];
}

// The entropy's advice: the open nodes are worth `capacity` nodes of the current depth, each symbol deserves a share of
// that by its weight, and a symbol takes a node once its share is nearer to this depth's node than to the next one's.
std::optional<Solution> GreedyBuilder::build(const Advice& advice, WorkClock* clock) const {
  const std::vector<int64_t>& weights = problem_.weights;
  const auto symbols = static_cast<int64_t>(weights.size());
  const bool as_flat_as_possible = std::isinf(advice.weight_floor);
  Solution solution;
  const size_t depths = Frontier::likely_depths(problem_.costs, symbols);
  solution.levels.reserve(depths);
  Frontier frontier(problem_.costs, symbols, depths);
  MilestoneWalk walk(advice.milestones);
  int64_t placed = 0;
  int64_t nodes_seen = 0;
  int64_t inner_nodes_made = 0;
  int64_t previous_depth = 0;
  int64_t step = 0;
  double step_growth = 1;
  double capacity = 1;
  for (;;) {
    const int64_t depth = frontier.depth();
    const int64_t nodes = frontier.nodes();
    const int64_t unplaced = symbols - placed;
    if (depth > problem_.max_length || (clock != nullptr && !clock->spend(100))) return std::nullopt;
    if (depth - previous_depth != step) {
      step = depth - previous_depth;
      step_growth = std::exp(growth_rate_ * static_cast<double>(step));
    }
    capacity = std::max(capacity * step_growth, static_cast<double>(nodes));
    nodes_seen += nodes;

    const int64_t missing_nodes = std::max<int64_t>(0, unplaced - nodes - frontier.near_nodes());
    const int64_t gain = frontier.gain_per_extension();
    const int64_t fewest = frontier.near_nodes() == 0 && missing_nodes > 0 ? 1 : 0;
    const int64_t most = std::min(nodes, gain == 1 ? missing_nodes : (missing_nodes + gain - 1) / gain);
    int64_t inner_nodes = nodes;
    if (const auto advised = walk.inner_nodes_among(static_cast<double>(nodes_seen))) {
      inner_nodes = static_cast<int64_t>(std::floor(*advised + 1 - advice.rounding)) - inner_nodes_made;
    } else if (!as_flat_as_possible && fewest < most) {
      const double weight_left = static_cast<double>(weight_after_[placed]) + advice.weight_floor * unplaced;
      const double deserving = weight_left / (capacity * std::sqrt(step_growth)) - advice.weight_floor;
      const auto first = weights.begin() + placed;
      inner_nodes -= std::partition_point(first, first + std::min(nodes, unplaced),
                                          [&](int64_t weight) { return static_cast<double>(weight) > deserving; }) -
                     first;
    }
    inner_nodes = std::clamp(inner_nodes, fewest, most);

    const int64_t codewords = std::min(nodes - inner_nodes, unplaced);
    if (codewords > 0) {
      solution.levels.push_back({depth, codewords});
      solution.total += wide_product(weight_after_[placed] - weight_after_[placed + codewords], depth);
      if ((placed += codewords) == symbols) return solution;
    }
    capacity -= static_cast<double>(codewords);
    inner_nodes_made += inner_nodes;
    previous_depth = depth;
    frontier.advance(inner_nodes);
  }
}

Solution GreedyBuilder::build_within_limit() const {
  if (auto solution = build({})) return std::move(*solution);
  const auto symbols = static_cast<double>(problem_.weights.size());
  const double mean_weight = static_cast<double>(weight_after_[0]) / symbols;
  for (double share = 1.0 / 256; share < 100; share *= 4) {
    if (auto solution = build({.weight_floor = share * mean_weight})) return std::move(*solution);
  }
  // Extending every useful node reaches the least possible longest codeword, which the caller has checked.
  return *build({.weight_floor = std::numeric_limits<double>::infinity()});
}

Solution greedy_solution(const Problem& problem) {
  Solution solution = GreedyBuilder(problem).build_within_limit();
  solution.lower_bound = simple_lower_bound(problem);
  return solution;
}

}  // namespace beadcode
