// The judge for small problems. It tries every way to share the symbols out among a node's letters, so it knows
// nothing of depths, signatures or the order of weights, and shares no code with the solvers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "core/solve/problem.h"

namespace beadcode {

class BruteForce {
 public:
  static constexpr Int128 kImpossible = Int128{1} << 124;

  explicit BruteForce(const Problem& problem) : costs_(problem.costs), set_weights_{0} {
    for (const int64_t weight : problem.weights) {
      const size_t sets = set_weights_.size();
      for (size_t set = 0; set < sets; ++set) set_weights_.push_back(set_weights_[set] + weight);
    }
  }

  // The least total for the symbols in `set` below one node, with `room` left to the length limit.
  Int128 subtree(size_t set, int64_t room) {
    if (room < 0) return kImpossible;
    return (set & (set - 1)) == 0 ? 0 : shared_out(set, 0, room, true);
  }

 private:
  // `must_branch` rules out an only child, which never helps and would recurse for ever.
  Int128 shared_out(size_t set, size_t letter, int64_t room, bool must_branch) {
    if (set == 0) return 0;
    if (letter == costs_.size()) return kImpossible;
    std::vector<Int128>& table = known_[room];
    if (table.empty()) table.resize(2 * set_weights_.size() * costs_.size(), -1);
    Int128& best = table[2 * (set * costs_.size() + letter) + (must_branch ? 1 : 0)];
    if (best >= 0) return best;

    best = shared_out(set, letter + 1, room, must_branch);
    const int64_t room_below = room == kNoLengthLimit ? room : room - costs_[letter];
    for (size_t part = must_branch ? (set - 1) & set : set; part > 0; part = (part - 1) & set) {
      const Int128 below = subtree(part, room_below);
      if (below >= kImpossible) continue;
      const Int128 others = shared_out(set & ~part, letter + 1, room, false);
      best = std::min(best, set_weights_[part] * costs_[letter] + below + others);
    }
    return best;
  }

  std::vector<int64_t> costs_;
  std::vector<Int128> set_weights_;
  std::map<int64_t, std::vector<Int128>> known_;  // by room
};

// The least total, or nothing if no code keeps within max_length. Takes about letters · 3^symbols steps, several times
// that with a max_length: up to 7 symbols are quick.
inline std::optional<Int128> brute_force_total(const Problem& problem) {
  if (problem.weights.size() == 1) {
    const int64_t cheapest = *std::min_element(problem.costs.begin(), problem.costs.end());
    if (cheapest > problem.max_length) return std::nullopt;
    return Int128{problem.weights[0]} * cheapest;
  }
  const Int128 total = BruteForce(problem).subtree((size_t{1} << problem.weights.size()) - 1, problem.max_length);
  if (total >= BruteForce::kImpossible) return std::nullopt;
  return total;
}

}  // namespace beadcode
