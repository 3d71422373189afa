// Whether a prefix code with given lengths exists, and one such code.
#pragma once

#include <optional>
#include <vector>

#include "core/codes/code.h"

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

// For lengths without a shortage, by symbol. With equal costs it is the canonical code.
Code code_of_lengths(Symbols symbols, const DecimalList& costs, const std::vector<Decimal>& lengths);

// For comparing costs and lengths that have different places.
Int128 in_millionths(Decimal number);

}  // namespace beadcode
