// Turns the doubles that a program hands over into exact numbers, and refuses what cannot be a cost or a count.
#pragma once

#include <span>

#include "core/base/decimal.h"

namespace beadcode {

DecimalList exact_costs(std::span<const double> costs);
DecimalList exact_counts(std::span<const double> counts);

}  // namespace beadcode
