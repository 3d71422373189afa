// The admissible bound that guides the search; "The bound" in docs/methods.md derives it.
//
// Give each depth a price such that no node's children together cost more than the node. Then the leaves below some
// open nodes cost at most what those do. So let every symbol choose the depth at which weight · depth + price is least:
// the sum of these, less the price of the open nodes, is a lower bound, whatever the prices were.
#pragma once

#include <memory>
#include <vector>

#include "core/solve/dp/signature.h"
#include "core/solve/work_clock.h"

namespace beadcode::dp {

class RestBound {
 public:
  virtual ~RestBound() = default;

  // No more than Σ weight · offset for the symbols that are left, when no leaf may lie below offset `room`.
  virtual double at_least(const Signature& signature, int64_t room) = 0;

 protected:
  // A bound is a difference of sums with some thousand terms, so rounding changes it by under 1e-12 of these sums. This
  // share of them is taken off. A smaller one would risk a false proof; a larger one costs states on totals above 1e10.
  static constexpr double kRoundingMargin = 1e-10;
};

// What the bounds read. It outlives them.
struct BoundInputs {
  const Problem& problem;
  const std::vector<int64_t>& weight_after;  // by m: the sum of all weights after the first m
  const std::vector<OpenLevel>& children;
  double growth_rate;
  WorkClock& clock;
};

// Prices for whole depths. Nothing if the tree has too many depths to tabulate.
std::unique_ptr<RestBound> make_price_list_bound(const BoundInputs& inputs);

// The price φ^(−depth), for any real depth: weaker, but in closed form.
std::unique_ptr<RestBound> make_entropy_rest_bound(const BoundInputs& inputs);

}  // namespace beadcode::dp
