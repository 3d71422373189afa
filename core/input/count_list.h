#pragma once

#include <cstddef>
#include <vector>

#include "core/base/decimal.h"

namespace beadcode {

// Puts counts, given in millionths and not negative, on their coarsest common scale. Refuses them if they are too
// large to stay exact, also on their way through JavaScript's numbers.
DecimalList count_list(const std::vector<Int128>& millionths);

}  // namespace beadcode
