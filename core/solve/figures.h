// The figures by which a lecture judges a code; see "Figures" in docs/textbook.md.
#pragma once

#include <optional>

#include "core/solve/solve.h"

namespace beadcode {

// Lengths are in the user's scale.
struct Figures {
  double entropy = 0;  // bits per symbol
  double entropy_bound = 0;
  double mean_length = 0;
  double efficiency = 1;
  double redundancy = 0;
  // For equal costs.
  std::optional<double> kraft_sum;
  std::optional<double> variance;
};

Figures figures_of(const ScaledProblem& scaled, const Solution& solution);
Figures figures_of(const Code& code);

}  // namespace beadcode
