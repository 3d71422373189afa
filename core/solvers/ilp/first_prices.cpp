#include "core/solvers/ilp/first_prices.h"

#include <cmath>

namespace beadcode::ilp {

// The entropy bound values a node at depth t at Σp · φ^(−t) / ln φ. A symbol of weight p bids bid − p · t for it, on
// the tangent of that curve, and the symbol that waits is the one that bids most.
std::vector<double> entropy_waiting_weights(const Model& model) {
  const Instance& instance = model.instance();
  const WeightClasses& classes = instance.classes;
  const double growth_rate = instance.greedy.growth_rate();
  const auto sum = static_cast<double>(instance.weight_after(0));
  const auto bid_of = [&](int32_t index) {
    const double weight = classes.weight[index];
    return weight == 0 ? 0 : weight * (std::log(sum / weight) + 1) / growth_rate;
  };
  std::vector<double> waiting(model.levels());
  for (int32_t level = 0; level < model.levels(); ++level) {
    const double depth = static_cast<double>(model.depth(level)) + static_cast<double>(model.width(level)) / 2;
    const double ideal_weight = sum * std::exp(-growth_rate * depth);
    int32_t index = classes.at_most(ideal_weight);
    const auto bid_here = [&](int32_t other) { return bid_of(other) - classes.weight[other] * depth; };
    if (index > 0 && bid_here(index - 1) > bid_here(index)) --index;
    waiting[level] = classes.weight[index];
  }
  return waiting;
}

std::vector<RowState> first_prices(const Model& model, const std::vector<double>& waiting_weights,
                                   double last_leaf_worth) {
  std::vector<RowState> rows;
  rows.reserve(model.rows().size());
  for (const Model::Row& row : model.rows()) rows.push_back({row.lower, row.upper});

  std::vector<double> net_prices(model.levels());
  const auto set_price = [&](int32_t row, double price) {
    rows[row].price = price;
    for (const Model::Term& term : model.terms(row)) net_prices[term.level] += price * term.factor;
  };
  for (int32_t level = model.levels() - 1; level >= 0; --level) {
    const int32_t leaves_so_far = Model::row_of(Model::kLeavesSoFar, level);
    rows[leaves_so_far].weight_class = model.instance().classes.at_most(waiting_weights[level]);
    const double width = model.rows()[leaves_so_far].width;
    set_price(leaves_so_far, width > 0 ? -width * waiting_weights[level] : -last_leaf_worth);

    const int32_t inner = Model::row_of(Model::kInner, level);
    const bool extends = net_prices[level] < 0 && rows[inner].upper > 0;
    const int32_t held = extends ? Model::row_of(Model::kLeaves, level) : inner;
    set_price(held, extends ? net_prices[level] : -net_prices[level]);
    rows[held].column = level;
  }
  return rows;
}

}  // namespace beadcode::ilp
