// A proof that no code has a total below a bound, which others can check without the solver; see docs/certificate.md.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/solve/problem.h"

namespace beadcode {

// Asks whether a tree has at most so many inner nodes or leaves at the depths from..to, or entries into them.
struct Split {
  enum Count { kInner, kLeaves, kEntries };

  Count count;
  int64_t from;
  int64_t to;
  int64_t at_most;
};

// The prices of one case, in units of 1 / scale.
struct CasePrices {
  struct Rent {
    int64_t depth;
    Int128 price;
  };

  Int128 scale = 1;
  std::vector<Rent> rents;      // deepest first
  std::vector<Int128> bonuses;  // for the splits above the case, from the top; those left out are 0
  Int128 bound = 0;             // what they prove
};

// Either a split with both answers, or a case with its prices.
struct ProofStep {
  std::optional<Split> split;
  std::vector<ProofStep> answers;  // yes, no
  std::shared_ptr<const CasePrices> prices;

  Int128 bound() const;
};

struct Proof {
  ProofStep first_step;
  // Depths count in multiples of `grid`, to which the costs are rounded down, and totals in multiples of `total_unit`.
  int64_t grid = 1;
  Int128 total_unit = 1;

  Int128 lower_bound() const { return first_step.bound() * total_unit; }
};

// Written out, a proof has at most about this size. Checking it then takes some seconds.
constexpr int64_t kMaxProofBytes = int64_t{32} << 20;

// Proves that `code` is optimal, or else as much as is true and as the time and `max_bytes` allow.
Proof prove_bound(const Problem& problem, const Solution& code, const SearchControl& control,
                  int64_t max_bytes = kMaxProofBytes);

}  // namespace beadcode
