// The entropy bound for the symbols that are left. The open nodes are worth `capacity` nodes of offset 0, and a symbol
// with the share s of one such node lies at the offset ln(1 / s) / ln φ.
#include <algorithm>
#include <cmath>

#include "core/solve/dp/rest_bound.h"

namespace beadcode::dp {
namespace {

class EntropyRestBound : public RestBound {
 public:
  // A rate that is a little too high only makes children cheaper, which is the safe side.
  explicit EntropyRestBound(const BoundInputs& inputs)
      : inputs_(inputs), rate_(inputs.growth_rate * (1 + 1e-9)), weighted_logs_after_(inputs.weight_after.size()) {
    const std::vector<int64_t>& weights = inputs.problem.weights;
    double term = 0;
    double class_start = 0;
    double class_size = 0;
    for (size_t symbol = weights.size(); symbol-- > 0 && !inputs.clock.time_is_up();) {
      if (symbol + 1 == weights.size() || weights[symbol] != weights[symbol + 1]) {
        const auto weight = static_cast<double>(weights[symbol]);
        term = weight > 0 ? weight * std::log(weight) : 0;
        class_start = weighted_logs_after_[symbol + 1];
        class_size = 0;
        inputs.clock.spend(16);
      }
      weighted_logs_after_[symbol] = class_start + ++class_size * term;
    }
  }

  // Each symbol gets a share of the capacity by its weight, but none more than one node of offset 0.
  double at_least(const Signature& signature, int64_t /*room*/) override {
    double capacity = 0;
    for (const OpenLevel& level : signature.open) {
      capacity += static_cast<double>(level.nodes) * std::exp(-rate_ * static_cast<double>(level.offset));
    }
    capacity *= 1 + kRoundingMargin;
    inputs_.clock.spend(16 * signature.open.size() + 128);

    const std::vector<int64_t>& weights = inputs_.problem.weights;
    const auto capacity_after = [&](int64_t symbol) {
      return capacity - static_cast<double>(symbol - signature.placed);
    };
    const auto deserves_whole_node = [&](const int64_t& weight) {
      const int64_t symbol = &weight - weights.data();
      return capacity_after(symbol) > 1 &&
             static_cast<double>(weight) * capacity_after(symbol) > static_cast<double>(inputs_.weight_after[symbol]);
    };
    const int64_t first =
        std::partition_point(weights.begin() + signature.placed, weights.end(), deserves_whole_node) - weights.begin();
    const auto weight = static_cast<double>(inputs_.weight_after[first]);
    if (weight == 0) return 0;
    const double shares = weight * std::log(weight / capacity_after(first));
    const double logs = weighted_logs_after_[first];
    return (shares - logs - 10 * kRoundingMargin * (std::abs(shares) + logs + weight)) / rate_;
  }

 private:
  BoundInputs inputs_;
  double rate_;
  std::vector<double> weighted_logs_after_;  // by m: Σ weight · ln(weight) after the first m
};

}  // namespace

std::unique_ptr<RestBound> make_entropy_rest_bound(const BoundInputs& inputs) {
  return std::make_unique<EntropyRestBound>(inputs);
}

}  // namespace beadcode::dp
