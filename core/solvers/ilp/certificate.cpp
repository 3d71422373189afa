#include "core/solvers/ilp/certificate.h"

#include <algorithm>

namespace beadcode::ilp {
namespace {

// Twice the rounding error of one operation, so that errors of errors are covered too.
constexpr double kRounding = std::numeric_limits<double>::epsilon();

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
Bound Certifier::bound(const std::vector<RowState>& rows, const std::vector<double>& near) {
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
  net_prices_.assign(levels, {0, 0});

  Int128 whole = model_.fixed_cost();
  Sum rest{0, 0};
  // A product may be off by three roundings: a slope's two factors and their product. Then come its own and the sum's.
  const auto add = [](Sum& sum, double term) {
    sum.value += term;
    sum.error += 2 * std::abs(term) + std::abs(sum.value) / 2;
  };
  for (int32_t index = 0; index < rows.size(); ++index) {
    const RowState& row = rows[index];
    const double width = model_.rows()[index].width;
    const bool is_unbounded = row.price > 0 ? row.upper == kInfinity : row.lower == -kInfinity;
    const double price = is_unbounded || !std::isfinite(row.price) ? 0 : row.price;
    if (price == 0 && width == 0) continue;
    const double at_origin = model_.value(index, origin_);
    double value = price > 0 ? row.upper : row.lower;
    if (width > 0) {
      value = cheapest_value(instance.classes, width, row, price, at_origin);
      const auto placed = static_cast<int64_t>(std::min(value, static_cast<double>(instance.symbols())));
      whole += Int128{instance.weight_after(placed)} * model_.width(index / Model::kRowKinds);
    }
    add(rest, price * (at_origin - value));
    for (const Model::Term& term : model_.terms(index)) add(net_prices_[term.level], price * term.factor);
  }

  loss_ = 0;
  worst_level_ = -1;
  double worst_loss = -1;
  for (int32_t level = 0; level < levels; ++level) {
    const Sum net = net_prices_[level];
    const double doubt = kRounding * net.error;
    const double loss = std::max({0.0, (net.value + doubt) * (origin_[level] - least(level)),
                                  (doubt - net.value) * (most(level) - origin_[level])});
    add(rest, -loss);
    loss_ += loss;
    if (loss > worst_loss && least(level) < most(level)) {
      worst_loss = loss;
      worst_level_ = level;
    }
  }
  const double safe_rest = rest.value - kRounding * (rest.error + std::abs(rest.value));
  return std::isfinite(safe_rest) ? Bound{whole, safe_rest} : Bound{};
}

}  // namespace beadcode::ilp
