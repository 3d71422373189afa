#include "core/solve/proof/case_pricer.h"

#include <algorithm>
#include <cmath>

namespace beadcode::ilp {
namespace {

// Prices and worths stay below this, so that their sums over all letters or symbols fit 128 bits.
constexpr double kLargestPrice = 1e30;

// Rounding to 1 / scale loses up to about symbols · levels / scale, but mostly far less. Each of these tries has two
// digits more than the one before. Beyond them the error lies in the simplex's prices, where no scale helps.
constexpr int kScaleTries = 5;

// So that a small proof has numbers that a reader can follow, it starts from whole prices.
constexpr int32_t kMostLevelsByHand = 16;

// Rounds down, but takes 2.9999999 for 3.
Int128 whole_price(double price) { return price > 0 ? static_cast<Int128>(std::min(price + 1e-6, kLargestPrice)) : 0; }

int64_t counted_as_inner(const Split& split, int64_t depth, const std::vector<int64_t>& costs) {
  const auto is_within = [&](int64_t other) { return split.from <= other && other <= split.to; };
  if (split.count == Split::kInner) return is_within(depth) ? 1 : 0;
  if (split.count == Split::kLeaves || depth >= split.from) return 0;
  return std::count_if(costs.begin(), costs.end(), [&](int64_t cost) { return is_within(depth + cost); });
}

}  // namespace

CasePricer::CasePricer(const Model& model) : model_(model), children_(model.levels() + 1) {
  std::vector<int64_t> depths(model.levels());
  for (int32_t level = 0; level < model.levels(); ++level) depths[level] = model.depth(level);
  for (int32_t level = -1; level < model.levels(); ++level) {
    if (level >= 0 && model.rows()[Model::row_of(Model::kInner, level)].upper == 0) continue;
    std::vector<Child>& children = children_[level + 1];
    for (const int64_t cost : model.instance().problem.costs) {
      const auto child = std::lower_bound(depths.begin(), depths.end(), model.depth(level) + cost) - depths.begin();
      if (child == model.levels()) break;
      if (children.empty() || children.back().level != child) children.push_back({static_cast<int32_t>(child), 0});
      ++children.back().letters;
    }
  }
}

// The price of the leaves so far is the drop in rent at that level, as far as a symbol at the row's limit would pay
// it. What is left of it, and the price of any other row, is the bonus of the tightest condition on that row.
void CasePricer::separate_bonuses(const std::vector<RowState>& rows, const std::vector<Condition>& path) {
  const std::vector<int64_t>& weights = model_.instance().problem.weights;
  rent_drops_.resize(model_.levels());
  for (int32_t level = 0; level < model_.levels(); ++level) {
    rent_drops_[level] = -rows[Model::row_of(Model::kLeavesSoFar, level)].price;
  }
  bonuses_.assign(path.size(), 0);
  for (size_t index = 0; index < path.size(); ++index) {
    const auto& [split, is_at_most, row] = path[index];
    if (row == Condition::kNoRow) continue;
    if (static_cast<double>(path[index].limit()) != (is_at_most ? rows[row].upper : rows[row].lower)) continue;
    const double sign = is_at_most ? 1 : -1;
    if (split.count != Split::kLeaves || row % Model::kRowKinds != Model::kLeavesSoFar) {
      bonuses_[index] = std::max(0.0, sign * rows[row].price);
      continue;
    }
    double& drop = rent_drops_[row / Model::kRowKinds];
    const double weight = split.at_most < weights.size() ? static_cast<double>(weights[split.at_most]) : 0;
    bonuses_[index] = std::max(0.0, sign * (weight * model_.rows()[row].width - drop));
    drop += sign * bonuses_[index];
  }
}

// Each symbol either has stopped by this level and pays the drop in rent, or pays its way to the next.
Int128 CasePricer::least_payments(int32_t level, Int128 rent_drop, Int128 scale) const {
  const Instance& instance = model_.instance();
  const std::vector<int64_t>& weights = instance.problem.weights;
  const Int128 way = scale * model_.width(level);
  if (way == 0) return rent_drop * instance.symbols();
  const auto stops = [&](int64_t weight) { return weight * way > rent_drop; };
  const int64_t stopped = std::partition_point(weights.begin(), weights.end(), stops) - weights.begin();
  return rent_drop * stopped + way * instance.weight_after(stopped);
}

// The checker's sum, but for the rents that it raises, which can only add to it. Proves 0 if the numbers grow too
// large.
CasePrices CasePricer::at_scale(const std::vector<Condition>& path, double scale, double spare) const {
  const Instance& instance = model_.instance();
  const auto symbols = static_cast<double>(instance.symbols());
  const auto deepest = static_cast<double>(model_.depth(model_.levels() - 1) + model_.width(model_.levels() - 1));
  if (scale * deepest * static_cast<double>(instance.weight_after(0)) > 1e6 * kLargestPrice) return {};

  CasePrices prices{.scale = static_cast<Int128>(scale)};
  // The checker raises a rent to the worth of an inner node, so one that is hardly higher need not be written down.
  const Int128 negligible = whole_price(spare * scale / (4 * symbols));
  Int128 bound = prices.scale * model_.fixed_cost() - negligible * instance.symbols();
  std::vector<std::pair<Split, Int128>> paying;
  for (size_t index = 0; index < path.size(); ++index) {
    const Int128 bonus = prices.bonuses.emplace_back(whole_price(bonuses_[index] * scale));
    if (static_cast<double>(bonus) * static_cast<double>(path[index].limit()) > 1e4 * kLargestPrice) return {};
    if (bonus == 0) continue;
    bound +=
        paying.emplace_back(path[index].split, path[index].is_at_most ? -bonus : bonus).second * path[index].limit();
  }

  std::vector<Int128> worth(model_.levels());
  const auto worth_as_inner = [&](int32_t level) {
    Int128 sum = 0;
    for (const Child& child : children_[level + 1]) sum += worth[child.level] * child.letters;
    for (const auto& [split, bonus] : paying) {
      sum += bonus * counted_as_inner(split, model_.depth(level), instance.problem.costs);
    }
    return sum;
  };
  Int128 rent = 0;
  for (int32_t level = model_.levels() - 1; level >= 0; --level) {
    const int64_t depth = model_.depth(level);
    const Int128 drop = whole_price(rent_drops_[level] * scale);
    rent += drop;
    bound += least_payments(level, drop, prices.scale);
    Int128 leaf_bonus = 0;
    for (const auto& [split, bonus] : paying) {
      if (split.count == Split::kLeaves && split.from <= depth && depth <= split.to) leaf_bonus += bonus;
    }
    const bool can_be_inner = model_.rows()[Model::row_of(Model::kInner, level)].upper > 0;
    Int128 charged = can_be_inner ? std::max<Int128>(0, worth_as_inner(level) - leaf_bonus) : 0;
    if (charged < rent - negligible) prices.rents.push_back({depth, charged = rent});
    worth[level] = charged + leaf_bonus;
    if (charged >= static_cast<Int128>(kLargestPrice)) return {};
  }
  bound -= worth_as_inner(-1);
  prices.bound = bound > 0 ? (bound + prices.scale - 1) / prices.scale : 0;
  return prices;
}

CasePrices CasePricer::price(const std::vector<RowState>& rows, const std::vector<Condition>& path, Int128 wanted,
                             double spare) {
  separate_bonuses(rows, path);
  spare = std::clamp(spare, 1e-6, 1e18);
  CasePrices best;
  const auto proves = [&](double scale) {
    CasePrices prices = at_scale(path, scale, spare);
    if (prices.bound > best.bound) best = std::move(prices);
    return best.bound >= wanted;
  };
  if (model_.levels() <= kMostLevelsByHand && (proves(1) || proves(10))) return best;
  double scale = 1;
  while (scale * spare < 1000 * static_cast<double>(model_.instance().symbols())) scale *= 10;
  for (int tries = 0; tries < kScaleTries && !proves(scale); ++tries) scale *= 100;
  return best;
}

}  // namespace beadcode::ilp
