#pragma once

#include <optional>

#include "core/solve/solve.h"
#include "web/js/values.h"

namespace beadcode {

inline std::optional<Decimal> exact_max_length(double max_length) {
  const std::optional<Decimal> exact = to_decimal(max_length);
  if (!exact || exact->units <= 0) {
    fail("bad-max-length", "The maximum length must be a number above zero with at most six decimal places.");
  }
  return exact;
}

// The problem in what `problemRequest` of shell/api/solve/problem.ts gives.
inline ScaledProblem problem_from_js(const val& request) {
  const val max_length = request["maxLength"];
  return scale_problem(counts_from_js(request["counts"]), costs_from_js(request["costs"]),
                       is_given(max_length) ? exact_max_length(max_length.as<double>()) : std::nullopt);
}

}  // namespace beadcode
