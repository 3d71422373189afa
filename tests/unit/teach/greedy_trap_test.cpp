#include "core/teach/greedy_trap.h"

#include <gtest/gtest.h>

#include "core/code/tree/outline.h"
#include "core/teach/huffman_steps.h"

namespace beadcode {
namespace {

// Merging b and c gives the lengths 3, 2, 4 or 1, 4, 6; the optimum is 2, 3, 4.
TEST(GreedyTrap, NeedsThreeSymbolsForCostsOneAndThree) {
  const GreedyTrap trap = find_greedy_trap({{1, 3}});
  EXPECT_EQ(trap.huffman.symbols.counts.units, (std::vector<int64_t>{2, 1, 1}));
  EXPECT_EQ(to_string(trap.huffman.total()), "12");
  EXPECT_EQ(to_string(trap.optimal.total()), "11");
}

TEST(GreedyTrap, BeatsHuffmanUnderEveryRule) {
  for (const DecimalList& costs : {DecimalList{{1, 2}}, {{3, 1, 2}}, {{1, 1, 2}}, {{2, 3, 3}}, {{100, 141, 173}, 2}}) {
    const GreedyTrap trap = find_greedy_trap(costs);
    require_prefix_code(trap.optimal, TreeOutline(trap.optimal));
    ASSERT_EQ(trap.optimal.symbols.names, trap.huffman.symbols.names);
    for (int index = 0; index < 18; ++index) {
      const HuffmanRules rules{static_cast<TieRule>(index % 3), index >= 9, static_cast<BranchOrder>(index / 3 % 3)};
      const Code merged = record_huffman(trap.huffman.symbols, trap.huffman.costs, rules).code;
      EXPECT_TRUE(merged.total().units > trap.optimal.total().units);
    }
  }
}

TEST(GreedyTrap, TakesOtherCostsWhereTheGivenOnesShowNothing) {
  for (const DecimalList& costs : {DecimalList{{1, 1}}, {{7}}, {{1, 1'000'000}}, {{1'000'000, 1'000'001}, 6}}) {
    const GreedyTrap trap = find_greedy_trap(costs);
    EXPECT_EQ(trap.optimal.costs.units, (std::vector<int64_t>{1, 3}));
    EXPECT_STREQ(trap.sentences[0].code, "trap-other-costs");
  }
}

}  // namespace
}  // namespace beadcode
