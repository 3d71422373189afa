#include "core/solve/ilp/first_prices.h"

#include <cmath>

namespace beadcode::ilp {

// The entropy bound gives the depth t to the weight Σp · φ^(−t). Of the two classes round that weight, the one that is
// nearer to it on a logarithmic scale waits. Weight 0 takes over where the lightest symbols lie 1 / ln φ too deep.
std::vector<double> entropy_waiting_weights(const Model& model) {
  const WeightClasses& classes = model.instance().classes;
  const auto sum = static_cast<double>(model.instance().weight_after(0));
  std::vector<double> waiting(model.levels());
  int32_t index = 0;
  for (int32_t level = 0; level < model.levels(); ++level) {
    const double next_share = level + 1 < model.levels() ? model.share(level + 1) : model.share(level) / 2;
    const double ideal = sum * std::sqrt(model.share(level) * next_share);
    index = classes.at_most(ideal, index);
    waiting[level] = classes.weight[index];
    if (index == 0) continue;
    const double heavier = classes.weight[index - 1];
    const double lighter = waiting[level];
    if (lighter == 0 ? ideal * std::exp(1.0) > heavier : ideal * ideal > heavier * lighter) waiting[level] = heavier;
  }
  return waiting;
}

std::vector<RowState> first_prices(const Model& model, const std::vector<double>& waiting_weights,
                                   double last_leaf_worth) {
  std::vector<RowState> rows(model.rows().size());
  for (size_t row = 0; row < rows.size(); ++row) rows[row] = {model.rows()[row].lower, model.rows()[row].upper};

  const Children children = model.children();
  std::vector<double> node_worth(model.levels());
  double leaf_worth = 0;
  for (int32_t level = model.levels() - 1; level >= 0; --level) {
    RowState* const own = &rows[Model::row_of(Model::kInnerSoFar, level)];
    const auto width = static_cast<double>(model.width(level));
    own[Model::kLeavesSoFar].weight_class = model.instance().classes.at_most(waiting_weights[level]);
    own[Model::kLeavesSoFar].price = width > 0 ? -width * waiting_weights[level] : -last_leaf_worth;
    leaf_worth -= own[Model::kLeavesSoFar].price;

    const double gain = children.sum(level, node_worth.data()) - leaf_worth;
    const bool extends = gain > 0 && own[Model::kInner].upper > 0;
    RowState& held = own[extends ? Model::kLeaves : Model::kInner];
    held.price = extends ? -gain : gain;
    held.is_held = true;
    node_worth[level] = extends ? leaf_worth + gain : leaf_worth;
  }
  return rows;
}

}  // namespace beadcode::ilp
