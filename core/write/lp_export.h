// Karp's integer program in its textbook form, for any other solver to check; see docs/methods.md.
#pragma once

#include <string>

#include "core/solve/solve.h"

namespace beadcode {

struct LpModel {
  std::string text;  // in CPLEX LP format; the objective is the total in the user's scale
  int64_t depth = 0;
  bool depth_is_proven = false;  // some optimal code is known to lie within it
  size_t variables = 0;
  size_t constraints = 0;
};

// The depth takes in the longest codeword of `solution`, and more where a better code could plausibly lie. Refuses a
// model that would be too large.
LpModel export_lp(const ScaledProblem& scaled, const Solution& solution);

}  // namespace beadcode
