// Fano, "The Transmission of Information" (1949): cut the sorted symbols where the two parts differ least.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/problem.h"

namespace beadcode {

// Which of two equally good cuts is taken.
enum class CutTie { kEarlier, kLater };

// The symbols from `first` to before `cut` get letter 0, and those from there to before `end` letter 1.
struct FanoSplit {
  int32_t first;
  int32_t cut;
  int32_t end;
  bool is_tie;
};

// Each split is followed by those of its first part, then by those of its second. Symbols that weigh nothing together
// are halved by number. `weights` is heaviest first.
std::vector<FanoSplit> fano_splits(const std::vector<int64_t>& weights, CutTie ties);

bool shannon_fano_covers(const Problem& problem);

// Split k makes the nodes 2k + 1 and 2k + 2 of the tree. Refuses other costs than two equal ones, and a code beyond
// max_length. The lower bound is the optimum.
Solution solve_shannon_fano(const Problem& problem, const Deadline& deadline = Deadline(),
                            CutTie ties = CutTie::kEarlier);

}  // namespace beadcode
