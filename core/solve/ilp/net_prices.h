// Σ price · row, as a function of the variables. Its factors are the net prices, which are 0 where the prices cancel.
#pragma once

#include <cmath>
#include <limits>
#include <vector>

#include "core/solve/ilp/model.h"

namespace beadcode::ilp {

// A floating-point number, and a bound on how far rounding has taken it from the true one.
struct Rounded {
  // Twice the relative error of one operation, so that errors of errors are covered too. Less would void the proofs.
  static constexpr double kUnit = std::numeric_limits<double>::epsilon();

  double value = 0;
  double error_units = 0;

  double error() const { return kUnit * error_units; }

  void add(const Rounded& term) {
    value += term.value;
    error_units += term.error_units + std::abs(value);
  }

  Rounded times(double factor) const {
    return {value * factor, error_units * std::abs(factor) + std::abs(value * factor)};
  }

  Rounded operator-() const { return {-value, error_units}; }
};

class NetPrices {
 public:
  // By level, from the prices by row. Valid until the next call.
  const std::vector<Rounded>& of(const Model& model, const std::vector<double>& prices);

 private:
  std::vector<Rounded> net_;  // by level
};

}  // namespace beadcode::ilp
