#include "core/solve/ilp/net_prices.h"

namespace beadcode::ilp {

// With X for the variables, a level's rows are X, X less the X above, m less the m above, and m. Here m is the leaves
// so far: 1 − X, plus for each letter the X of the deepest level whose child by that letter has arrived.
const std::vector<Rounded>& NetPrices::of(const Model& model, const std::vector<double>& prices) {
  const int32_t levels = model.levels();
  const Children children = model.children();
  net_.resize(levels);
  const auto price = [&](Model::RowKind kind, int32_t level) {
    return Rounded{level < levels ? prices[Model::row_of(kind, level)] : 0};
  };
  // Until its own turn comes, a level's entry holds the factor of its m.
  for (int32_t level = 0; level < levels; ++level) {
    Rounded factor = price(Model::kLeavesSoFar, level);
    // This price may stand for a slope, which is off by three roundings: its two factors and their product.
    factor.error_units = 2 * std::abs(factor.value);
    Rounded difference = price(Model::kLeaves, level);
    difference.add(-price(Model::kLeaves, level + 1));
    factor.add(difference);
    net_[level] = factor;
  }
  for (int32_t level = 0; level < levels; ++level) {
    Rounded net = price(Model::kInner, level);
    net.add(-price(Model::kInner, level + 1));
    net.add(price(Model::kInnerSoFar, level));
    net.add(-net_[level]);
    const std::span<const int32_t> own = children.of(level);
    if (!own.empty()) {
      const std::span<const int32_t> next = children.of(level + 1);
      for (size_t cost = 0; cost < own.size(); ++cost) {
        const int32_t end = cost < next.size() ? next[cost] : levels;
        for (int32_t below = own[cost]; below < end; ++below) net.add(net_[below].times(children.letters[cost]));
      }
    }
    net_[level] = net;
  }
  for (int32_t row = model.first_window_row(); row < prices.size(); ++row) {
    for (const Model::Term& term : model.window_terms(row)) {
      if (term.level >= 0) net_[term.level].add(Rounded{prices[row]}.times(term.factor));
    }
  }
  return net_;
}

}  // namespace beadcode::ilp
