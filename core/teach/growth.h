// A code tree growing level by level, in the terms of Karp's program (a_t, b_t) and of Golin and Rote's signatures
// (IEEE Trans. Inf. Theory 44, 1998). docs/tree-and-steps.md explains the figures.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

constexpr size_t kMaxGrowthLevels = 2000;

struct GrowthLevel {
  Decimal depth;          // t
  int64_t nodes = 0;      // b_t
  int64_t codewords = 0;  // a_t
  int64_t extended = 0;
  Decimal unplaced_weight;  // S(m_t): the counts of the symbols that lie deeper
  Decimal added;            // what the way down from the level before has cost
  Decimal total;            // so far
  int64_t placed = 0;       // m_t
  // "(2; 1, 0, 3)" for (m; l_1 … l_C), or "(2; l1=1, l40=3)" where a span of C levels is too long to list.
  std::string signature;
  std::string expanded;  // the signature before Reduce
  Message sentence{"", ""};

  int64_t unused() const { return nodes - codewords - extended; }
};

struct Growth {
  Decimal level_height;  // the costs' common divisor
  int64_t span = 0;      // C: the dearest letter, in levels
  std::vector<GrowthLevel> levels;

  // For drawing: the code's tree and the branches that extending makes but no codeword uses, unless they are far or
  // countless.
  CodeTree tree;
};

// Works for any prefix code; the sentences make no claim that it is optimal.
Growth record_growth(const Code& code);

}  // namespace beadcode
