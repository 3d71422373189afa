#include "core/solvers/ilp/branching.h"

#include <algorithm>
#include <cmath>

#include "core/solvers/ilp/lanes.h"

namespace beadcode::ilp {

Branch best_by_penalties(const std::vector<Branch>& candidates) {
  return *std::max_element(candidates.begin(), candidates.end(), [](const Branch& a, const Branch& b) {
    return a.down_penalty * a.up_penalty < b.down_penalty * b.up_penalty;
  });
}

const std::vector<Branch>& Brancher::candidates(const Simplex& simplex) {
  constexpr double kWholeTolerance = 1e-6;
  constexpr double kLeastSlack = 1e-7;
  const Simplex::State& state = simplex.state();
  const int32_t stride = state.inverse.stride();
  rates_.resize(stride);
  ease_down_.assign(stride, 0);
  ease_up_.assign(stride, 0);
  for (int32_t column = 0; column < model_.levels(); ++column) {
    const Simplex::Column& held = state.columns[column];
    const double price = state.rows[held.row].price;
    ease_down_[column] = 1 / std::max(kLeastSlack, price - held.slope_below);
    ease_up_[column] = 1 / std::max(kLeastSlack, held.slope_above - price);
  }

  candidates_.clear();
  candidates_.reserve(model_.levels());
  const std::vector<double>& values = simplex.values();
  for (int32_t row = 0; row < values.size(); ++row) {
    const double below = std::floor(values[row]);
    const double fraction = values[row] - below;
    if (fraction < kWholeTolerance || fraction > 1 - kWholeTolerance || state.rows[row].column >= 0) continue;
    state.inverse.express(model_.terms(row), rates_.data());
    timer_.spend(stride * 3);
    Lanes down{};
    Lanes up{};
    for (int32_t at = 0; at < stride; at += kLanes) {
      const Lanes rates = load(&rates_[at]);
      const Lanes by_lowering = rates * load(&ease_down_[at]);
      const Lanes by_raising = rates * load(&ease_up_[at]);
      down = larger(down, larger(by_lowering, -by_raising));
      up = larger(up, larger(by_raising, -by_lowering));
    }
    const double down_penalty = fraction / std::max(down[0], down[1]);
    const double up_penalty = (1 - fraction) / std::max(up[0], up[1]);
    candidates_.push_back({row, below, up_penalty < down_penalty, down_penalty, up_penalty});
  }
  return candidates_;
}

}  // namespace beadcode::ilp
