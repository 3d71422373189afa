// Whether a prefix code with given lengths exists.
#pragma once

#include <optional>
#include <vector>

#include "core/base/decimal.h"

namespace beadcode {

// The shorter codewords leave too little room for those of one length.
struct Shortage {
  Decimal length;
  int64_t wanted;
  int64_t room;
};

// The first shortage, or nothing if a code exists. With unequal costs Kraft's inequality is not enough, since not
// every length is a sum of costs; so this counts the free nodes depth by depth.
std::optional<Shortage> find_shortage(const std::vector<Decimal>& lengths, const DecimalList& costs);

// For comparing costs and lengths that have different places.
Int128 in_millionths(Decimal number);

}  // namespace beadcode
