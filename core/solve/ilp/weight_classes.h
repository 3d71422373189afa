#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace beadcode::ilp {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

// Runs of equal weight, heaviest first: the linear pieces of "the weight of all symbols after the first m". The last
// class has weight 0 and no end.
struct WeightClasses {
  explicit WeightClasses(const std::vector<int64_t>& weights) {
    constexpr size_t kUsualClasses = 64;
    start.reserve(kUsualClasses);
    weight.reserve(kUsualClasses);
    size_t symbol = 0;
    while (symbol < weights.size() && weights[symbol] > 0) {
      const int64_t current = weights[symbol];
      start.push_back(static_cast<double>(symbol));
      weight.push_back(static_cast<double>(current));
      while (symbol < weights.size() && weights[symbol] == current) ++symbol;
    }
    start.push_back(static_cast<double>(symbol));
    start.push_back(kInfinity);
    weight.push_back(0);
  }

  int32_t last() const { return static_cast<int32_t>(weight.size()) - 1; }

  // The first class that is no heavier. None before `first` is.
  int32_t at_most(double limit, int32_t first = 0) const {
    const auto heavier = [&](double other) { return other > limit; };
    return static_cast<int32_t>(std::partition_point(weight.begin() + first, weight.end() - 1, heavier) -
                                weight.begin());
  }

  std::vector<double> start;  // the symbols before each class
  std::vector<double> weight;
};

}  // namespace beadcode::ilp
