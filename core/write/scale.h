#pragma once

#include <algorithm>
#include <cmath>

namespace beadcode {

// An axis from zero that ends on a round number.
struct ValueScale {
  // Steps are 1, 2 or 5 times a power of ten.
  ValueScale(double highest, int most_steps) {
    const double rough = (highest > 0 ? std::max(highest, 1e-4) : 1) / most_steps;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    steps = std::max(1, static_cast<int>(std::ceil(highest / step)));
  }

  double share(double value) const { return value / (step * steps); }

  double step;
  int steps;
};

}  // namespace beadcode
