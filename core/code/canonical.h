// The canonical form of a code whose letters all cost the same: sort by length and then by symbol, count upwards, and
// append zeros when the length grows. The lengths alone then fix every codeword.
#pragma once

#include <cstdint>
#include <vector>

#include "core/code/code.h"

namespace beadcode {

struct CanonicalCode {
  Code code;                   // the symbols keep their indices
  std::vector<int32_t> order;  // by length, then by code point
};

// The symbols order[first] to order[end − 1] have codewords of one length.
struct CompactRow {
  Codeword last;
  size_t first;
  size_t end;
};

bool are_equal(const DecimalList& costs);

// Refuses unequal costs.
CanonicalCode make_canonical(Code code);

// The same from the number of beads of each symbol's codeword. Refuses numbers that no prefix code has.
CanonicalCode make_canonical(Symbols symbols, DecimalList costs, const std::vector<int32_t>& beads);

// Shortest first, and only lengths that occur.
std::vector<CompactRow> compact_table(const CanonicalCode& canonical);

}  // namespace beadcode
