// Sardinas and Patterson, "A Necessary and Sufficient Condition for the Unique Decomposition of Coded Messages" (1953).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/code/code.h"

namespace beadcode {

// A chain that two different sequences of codewords spell.
struct Ambiguity {
  Codeword chain;
  std::array<std::vector<size_t>, 2> readings;  // indices of codewords; the first reading starts with the shorter one
};

struct Decodability {
  std::optional<bool> is_unique;       // nothing if the work ran out
  std::optional<Ambiguity> ambiguity;  // one with the fewest beads
};

// Under a second natively. Only codewords of thousands of beads that overlap themselves, or millions of clashes, need
// more.
constexpr int64_t kDecodabilityWork = 100'000'000;

// No word may be empty.
Decodability test_decodability(const std::vector<Codeword>& words, int64_t most_work = kDecodabilityWork);

}  // namespace beadcode
