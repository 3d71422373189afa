#include "core/solve/ilp/safe_bound.h"

#include <algorithm>
#include <cassert>

namespace beadcode::ilp {
namespace {

// Where width · weight_after(value) − price · value is least, and of these values the nearest to `wish`.
double cheapest_value(const WeightClasses& classes, double width, const RowState& row, double price, double wish) {
  if (price > 0) return row.upper;
  const auto slope = [&](int32_t index) { return -width * classes.weight[index]; };
  int32_t index = row.weight_class;
  while (slope(index) < price) ++index;
  while (index > 0 && slope(index - 1) >= price) --index;
  const double from = classes.start[index];
  const double value = slope(index) == price ? std::clamp(wish, from, classes.start[index + 1]) : from;
  return std::min(std::max(value, row.lower), row.upper);
}

}  // namespace

Int128 Bound::least_total() const {
  constexpr double kFitsInt64 = 9e18;
  constexpr double kBeyondAnyTotal = 1e37;
  if (std::abs(rest) < kFitsInt64) return whole + static_cast<int64_t>(std::ceil(rest));
  return rest > -kBeyondAnyTotal ? whole + static_cast<Int128>(std::min(rest, kBeyondAnyTotal)) : 0;
}

// All terms are measured from a whole-numbered origin. The large part of the bound is then an exact integer, and only
// small differences are rounded.
Bound SafeBound::at(const std::vector<RowState>& rows, const std::vector<double>& near) {
  assert(rows.size() == model_.rows().size() && near.size() == model_.levels());
  const Instance& instance = model_.instance();
  const int32_t levels = model_.levels();
  const auto least = [&](int32_t level) { return std::max(1.0, rows[Model::row_of(Model::kInnerSoFar, level)].lower); };
  const auto most = [&](int32_t level) {
    return std::min(model_.most_inner_so_far(level), rows[Model::row_of(Model::kInnerSoFar, level)].upper);
  };
  origin_.resize(levels);
  for (int32_t level = 0; level < levels; ++level) {
    origin_[level] = std::max(1.0, std::min(most(level), std::max(least(level), std::nearbyint(near[level]))));
  }
  model_.evaluate(origin_, origin_values_);

  // Each row takes the value that is cheapest at its price, whatever the variables say.
  Int128 whole = model_.fixed_cost();
  Rounded rest;
  prices_.resize(rows.size());
  for (int32_t index = 0; index < rows.size(); ++index) {
    const RowState& row = rows[index];
    const double width = model_.rows()[index].width;
    prices_[index] = 0;
    if (row.price == 0 && width == 0) continue;
    const bool is_unbounded = row.price > 0 ? row.upper == kInfinity : row.lower == -kInfinity;
    const double price = is_unbounded || !std::isfinite(row.price) ? 0 : row.price;
    if (price == 0 && width == 0) continue;
    prices_[index] = price;
    double value = price > 0 ? row.upper : row.lower;
    if (width > 0) {
      value = cheapest_value(instance.classes, width, row, price, origin_values_[index]);
      const auto placed = static_cast<int64_t>(std::min(value, static_cast<double>(instance.symbols())));
      whole += Int128{instance.weight_after(placed)} * model_.width(Model::level_of(index));
    }
    // The price may stand for a slope, which is off by three roundings: its two factors and their product.
    if (value != origin_values_[index])
      rest.add(Rounded{price, 2 * std::abs(price)}.times(origin_values_[index] - value));
  }

  // Each variable goes to the end of its range at which its net price, which should be 0, gains most.
  const std::vector<Rounded>& net_prices = net_prices_.of(model_, prices_);
  loss_ = 0;
  worst_level_ = -1;
  double worst_loss = -1;
  for (int32_t level = 0; level < levels; ++level) {
    const Rounded net = net_prices[level];
    const double loss = !std::isfinite(net.error())
                            ? kInfinity
                            : std::max({0.0, (net.value + net.error()) * (origin_[level] - least(level)),
                                        (net.error() - net.value) * (most(level) - origin_[level])});
    rest.add({-loss, 2 * loss});
    loss_ += loss;
    if (loss > worst_loss && least(level) < most(level)) {
      worst_loss = loss;
      worst_level_ = level;
    }
  }
  const double safe_rest = rest.value - Rounded::kUnit * (rest.error_units + std::abs(rest.value));
  return std::isfinite(safe_rest) ? Bound{whole, safe_rest} : Bound{};
}

}  // namespace beadcode::ilp
