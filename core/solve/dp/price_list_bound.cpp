// The prices come from a family with one parameter, the horizon: a leaf is worth the lightest weight for each depth
// that it lies above the horizon, and a node the more of that and its children's prices. Far above the horizon this
// grows like φ^(−depth), as the entropy bound's price does. Near it, it also knows that a tree ends in half-used nodes.
#include <algorithm>
#include <cassert>
#include <cmath>
#include <unordered_map>

#include "core/solve/dp/rest_bound.h"

namespace beadcode::dp {
namespace {

// Horizons are 2^(index / this). Coarser steps weaken the bound; finer ones make more lists to build and to try.
constexpr int kHorizonsPerDoubling = 256;
// Limits on a list's depths, and on the additions that build it. Beyond them, building lists takes longer than the
// weaker entropy bound loses.
constexpr double kMostListedDepths = 4096;
constexpr double kMostListWork = 100'000;
// The lists are dropped and built anew when they hold this many numbers, which is 16 MB.
constexpr size_t kMostCachedNumbers = 2'000'000;

// The symbols before `end`, back to the previous choice's, do best at `depth`.
struct DepthChoice {
  int64_t end;
  double depth;
  double price;
  double paid_after = 0;  // Σ weight · depth + price from `end` on
};

struct PriceList {
  std::vector<double> prices;  // by offset; deeper nodes are free
  std::vector<DepthChoice> choices;
};

class PriceListBound : public RestBound {
 public:
  PriceListBound(const BoundInputs& inputs, double lightest, double farthest_horizon)
      : inputs_(inputs), lightest_(lightest), farthest_(static_cast<int64_t>(farthest_horizon)) {}

  // Climbs to a good horizon from the last signature's, which is mostly a neighbour.
  double at_least(const Signature& signature, int64_t room) override {
    // Beyond a near length limit the horizon is only a leaf's worth, which rises without end as the room runs out.
    const int last = kHorizonsPerDoubling * 62;
    const int highest = room < farthest_ ? last : static_cast<int>(kHorizonsPerDoubling * std::log2(farthest_));
    horizon_index_ = std::min(horizon_index_, highest);
    double best = bound_at(horizon_index_, signature, room);
    const auto climb = [&](int step) {
      const int index = horizon_index_ + step;
      if (index < 0 || index > highest || inputs_.clock.time_is_up()) return false;
      const double bound = bound_at(index, signature, room);
      if (bound <= best) return false;
      best = bound;
      horizon_index_ = index;
      return true;
    };
    // Finds the rising side, doubles the step while the bound rises, and then halves it back to 1.
    int step = climb(1) ? 1 : climb(-1) ? -1 : 0;
    while (step != 0 && climb(step)) step *= 2;
    for (step /= 2; step != 0; step /= 2) {
      if (!climb(step)) climb(-step);
    }
    return best;
  }

 private:
  double bound_at(int horizon_index, const Signature& signature, int64_t room) {
    const PriceList& list = price_list(horizon_index, std::min(room, farthest_));
    double open_price = 0;
    for (const OpenLevel& level : signature.open) {
      if (level.offset >= static_cast<int64_t>(list.prices.size())) break;
      open_price += static_cast<double>(level.nodes) * list.prices[level.offset];
    }
    const auto choice = std::partition_point(list.choices.begin(), list.choices.end(),
                                             [&](const DepthChoice& other) { return other.end <= signature.placed; });
    inputs_.clock.spend(4 * signature.open.size() + 32);
    const double paid = paid_from(signature.placed, *choice);
    return paid - open_price - kRoundingMargin * (paid + open_price);
  }

  double paid_from(int64_t symbol, const DepthChoice& choice) const {
    const int64_t weight = inputs_.weight_after[symbol] - inputs_.weight_after[choice.end];
    return static_cast<double>(weight) * choice.depth + static_cast<double>(choice.end - symbol) * choice.price +
           choice.paid_after;
  }

  const PriceList& price_list(int horizon_index, int64_t room) {
    if (cached_numbers_ > kMostCachedNumbers) {
      lists_.clear();
      cached_numbers_ = 0;
    }
    assert(room < 1 << 16 && horizon_index < 1 << 16);
    PriceList& list = lists_[static_cast<uint32_t>(room) << 16 | horizon_index];
    if (list.prices.empty()) {
      list.prices = prices_for(std::exp2(static_cast<double>(horizon_index) / kHorizonsPerDoubling), room);
      list.choices = best_depths(list.prices);
      cached_numbers_ += list.prices.size() + 4 * list.choices.size() + 16;
      inputs_.clock.spend(4 * list.prices.size() * (inputs_.children.size() + 16));
    }
    return list;
  }

  // Ends at the room, or else with the first free depth.
  std::vector<double> prices_for(double horizon, int64_t room) const {
    const int64_t deepest = std::min(room, static_cast<int64_t>(std::ceil(horizon)));
    std::vector<double> prices(deepest + 1);
    for (int64_t depth = deepest; depth >= 0; --depth) {
      double as_inner_node = 0;
      for (const OpenLevel& child : inputs_.children) {
        if (child.offset > deepest - depth) break;
        as_inner_node += static_cast<double>(child.nodes) * prices[depth + child.offset];
      }
      prices[depth] = std::max(as_inner_node, lightest_ * (horizon - static_cast<double>(depth)));
    }
    return prices;
  }

  // Only depths on the prices' lower convex hull are ever best, each for the weights between its two slopes.
  std::vector<DepthChoice> best_depths(const std::vector<double>& prices) const {
    const auto saving_per_depth = [](const DepthChoice& upper, const DepthChoice& lower) {
      return (upper.price - lower.price) / (lower.depth - upper.depth);
    };
    const std::vector<int64_t>& weights = inputs_.problem.weights;
    std::vector<DepthChoice> hull;
    for (size_t depth = 0; depth < prices.size(); ++depth) {
      const DepthChoice next{static_cast<int64_t>(weights.size()), static_cast<double>(depth), prices[depth]};
      while (hull.size() > 1 && saving_per_depth(hull.end()[-2], hull.back()) <= saving_per_depth(hull.back(), next)) {
        hull.pop_back();
      }
      hull.push_back(next);
    }
    for (size_t index = hull.size() - 1; index-- > 0;) {
      const double saving = saving_per_depth(hull[index], hull[index + 1]);
      const auto stays_above = [&](int64_t weight) { return static_cast<double>(weight) >= saving; };
      hull[index].end = std::partition_point(weights.begin(), weights.end(), stays_above) - weights.begin();
      hull[index].paid_after = paid_from(hull[index].end, hull[index + 1]);
    }
    return hull;
  }

  BoundInputs inputs_;
  double lightest_;
  int64_t farthest_;
  int horizon_index_ = 0;
  std::unordered_map<uint32_t, PriceList> lists_;  // by room and horizon
  size_t cached_numbers_ = 0;
};

}  // namespace

std::unique_ptr<RestBound> make_price_list_bound(const BoundInputs& inputs) {
  const std::vector<int64_t>& weights = inputs.problem.weights;
  const auto weightless =
      std::partition_point(weights.begin(), weights.end(), [](int64_t weight) { return weight > 0; });
  const double lightest = weightless == weights.begin() ? 1 : static_cast<double>(weightless[-1]);
  const double odds = static_cast<double>(inputs.weight_after[0]) / lightest + static_cast<double>(weights.size());
  const double farthest_horizon =
      std::log(odds) / inputs.growth_rate + 3 * static_cast<double>(inputs.problem.costs[1]);
  const auto listed_costs = std::count_if(inputs.children.begin(), inputs.children.end(), [&](const OpenLevel& child) {
    return static_cast<double>(child.offset) <= farthest_horizon;
  });
  if (farthest_horizon > kMostListedDepths || farthest_horizon * static_cast<double>(listed_costs) > kMostListWork) {
    return nullptr;
  }
  return std::make_unique<PriceListBound>(inputs, lightest, farthest_horizon);
}

}  // namespace beadcode::dp
