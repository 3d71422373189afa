#include "core/solve/entropy.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

#include "core/solve/frontier.h"

namespace beadcode {
namespace {

// Calls visit(length, from, to) for the least lengths of codewords number from + 1 … to, from the second on. A tree
// gains a leaf with each edge that is not the cheapest, and those edges lie at the depths of the nodes outside the
// root's first subtree.
template <typename Visit>
void visit_least_lengths(const std::vector<int64_t>& costs, int64_t codewords, Visit visit) {
  Frontier frontier(costs, 0, Frontier::likely_depths(costs, codewords));
  int64_t reached = 1;
  for (int64_t nodes = frontier.nodes() - 1;; nodes = frontier.nodes()) {
    const int64_t next = std::min(codewords, reached + nodes);
    visit(frontier.depth(), reached, next);
    if ((reached = next) == codewords) return;
    frontier.advance(nodes);
  }
}

// Gives the k-th symbol the least length that k codewords allow, and adds what the spine costs: the codeword that has
// only the cheapest letter. Each letter of it makes room for r − 1 codewords with one other letter, and all further
// codewords have two. So either the heaviest symbol is long, or the light ones are.
Int128 bound_by_rank(const Problem& problem) {
  const std::vector<int64_t>& weights = problem.weights;
  const std::vector<int64_t>& costs = problem.costs;
  const auto other_letters = static_cast<int64_t>(costs.size()) - 1;
  Int128 total = Int128{weights[0]} * costs[0];
  int64_t spine = 1;
  Int128 saved = 0;  // by the symbols so far, against two letters of the second cost
  Int128 least_excess = std::numeric_limits<int64_t>::max() * Int128{std::numeric_limits<int64_t>::max()};
  const auto try_spine = [&] {
    const int64_t shortest = wide_product(spine, costs[0]) < costs[1] ? spine * costs[0] : costs[1];
    least_excess = std::min(least_excess, wide_product(weights[0], shortest - costs[0]) - saved);
  };
  visit_least_lengths(costs, static_cast<int64_t>(weights.size()), [&](int64_t length, int64_t from, int64_t to) {
    total += wide_product(std::accumulate(weights.begin() + from, weights.begin() + to, int64_t{0}), length);
    for (int64_t symbol = from; symbol < to && length < 2 * costs[1]; ++symbol) {
      if (symbol > spine * other_letters) {
        try_spine();
        ++spine;
      }
      saved += wide_product(weights[symbol], 2 * costs[1] - length);
    }
  });
  try_spine();
  return total + saved + least_excess;
}

}  // namespace

// Newton's method on ln Σ_(j>1) φ^(−c_j) − ln(1 − φ^(−c_1)), which is convex and falling in ln φ, so steps from the
// left never overshoot. This form keeps its precision when the cheapest letter is a billionth of the others.
double growth_rate(const std::vector<int64_t>& costs) {
  const auto cheapest = static_cast<double>(costs[0]);
  if (costs.back() == costs[0]) return std::log(static_cast<double>(costs.size())) / cheapest;
  double rate = std::log(2.0) / static_cast<double>(costs[1]);
  for (int step = 0; step < 100; ++step) {
    double sum = 0;
    double moment = 0;
    double share = 0;
    for (size_t letter = 1; letter < costs.size(); ++letter) {
      const auto cost = static_cast<double>(costs[letter]);
      if (letter == 1 || costs[letter] != costs[letter - 1]) share = std::exp(-rate * cost);
      sum += share;
      moment += share * cost;
    }
    const double rest = -std::expm1(-rate * cheapest);
    const double change = std::log(sum / rest) / (moment / sum + cheapest * (1 - rest) / rest);
    rate += change;
    if (std::abs(change) <= 1e-8 * rate) break;  // the next change would be its square
  }
  return rate;
}

double information_nats(const std::vector<int64_t>& weights) {
  const int64_t sum = std::accumulate(weights.begin(), weights.end(), int64_t{0});
  double nats = 0;
  for (auto first = weights.begin(); first != weights.end() && *first > 0;) {
    const int64_t weight = *first;
    const auto last = std::find_if(first + 1, weights.end(), [&](int64_t other) { return other != weight; });
    const double odds_against = static_cast<double>(sum - weight) / static_cast<double>(weight);
    nats += static_cast<double>(weight * (last - first)) * std::log1p(odds_against);
    first = last;
  }
  return nats;
}

double entropy_bound(const Problem& problem) {
  return problem.costs.size() < 2 ? 0 : information_nats(problem.weights) / growth_rate(problem.costs);
}

int64_t least_max_length(const std::vector<int64_t>& costs, int64_t codewords) {
  int64_t longest = 0;
  visit_least_lengths(costs, codewords, [&](int64_t length, int64_t, int64_t) { longest = length; });
  return longest;
}

Int128 simple_lower_bound(const Problem& problem) {
  // Summing two million terms of one sign loses at most 2e6 · 2^−53 of the result.
  constexpr double kRoundingMargin = 1e-9;
  return std::max(bound_by_rank(problem),
                  static_cast<Int128>(std::ceil(entropy_bound(problem) * (1 - kRoundingMargin))));
}

}  // namespace beadcode
