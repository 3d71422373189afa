#include "core/teach/growth.h"

#include <gtest/gtest.h>

#include <map>

#include "tests/support/random_code.h"

namespace beadcode {
namespace {

// 000, 001, 01 and 1.
Code leaning_code(const DecimalList& costs) {
  return {lettered_symbols({1, 1, 1, 1}), costs, {{-1, 0, 0, 1, 1, 3, 3}, {0, 0, 1, 0, 1, 0, 1}, {5, 6, 4, 2}}};
}

TEST(Growth, MatchesAnExampleWorkedByHand) {
  std::vector<std::string> rows;
  for (const GrowthLevel& level : record_growth(leaning_code({{1, 3}})).levels) {
    rows.push_back(std::to_string(level.nodes) + " " + std::to_string(level.codewords) + " " + level.signature + " " +
                   to_string(level.total));
  }
  EXPECT_EQ(rows, (std::vector<std::string>{"1 0 (0; 1, 0, 1) 0", "1 0 (0; 1, 1, 1) 4", "1 0 (0; 2, 1, 1) 8",
                                            "2 2 (2; 1, 1, 0) 12", "1 1 (3; 1, 0, 0) 14", "1 1 (4; 0, 0, 0) 15"}));
}

TEST(Growth, ObeysKarpsRecurrenceAndEndsAtTheTotal) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Code code = random_code(random, 1 + seed % 25);
    const std::vector<int64_t> lengths = code.tree.codeword_lengths(code.costs.units);
    const Growth growth = record_growth(code);
    std::map<int64_t, int64_t> extended;
    for (const GrowthLevel& level : growth.levels) {
      const auto depth = static_cast<int64_t>(level.depth.units);
      int64_t nodes = depth == 0 ? 1 : 0;
      for (const int64_t cost : code.costs.units) nodes += extended[depth - cost];
      extended[depth] = level.extended;
      int64_t total = 0;
      for (size_t symbol = 0; symbol < lengths.size(); ++symbol) {
        total += code.symbols.counts.units[symbol] * std::min(lengths[symbol], depth);
      }
      EXPECT_EQ(level.nodes, nodes);
      EXPECT_EQ(level.codewords, std::count(lengths.begin(), lengths.end(), depth));
      EXPECT_GE(level.unused(), 0);
      EXPECT_EQ(to_string(level.total), std::to_string(total));
    }
    EXPECT_EQ(growth.levels.back().placed, code.symbols.size());
    EXPECT_EQ(to_string(growth.levels.back().total), to_string(code.total()));
  }
}

TEST(Growth, ReducesTheSignatureToTheSymbolsLeft) {
  const GrowthLevel root = record_growth(leaning_code({{1, 1, 1, 2, 2, 2}})).levels[0];
  EXPECT_EQ(root.expanded, "(0; 3, 3)");
  EXPECT_EQ(root.signature, "(0; 3, 1)");
}

TEST(Growth, IsNotSizedByAHugeCost) {
  const Growth growth = record_growth(leaning_code({{1, 1'000'000'000}}));
  EXPECT_EQ(growth.levels.size(), 7);
  EXPECT_EQ(growth.levels[0].signature, "(0; l₁=1, l₁₀₀₀₀₀₀₀₀₀=1)");
  EXPECT_EQ(to_string(growth.levels.back().total), "3000000006");
}

TEST(Growth, CountsLevelsInTheCommonDivisorOfDecimalCosts) {
  const Growth growth = record_growth(leaning_code({{5, 15}, 1}));
  EXPECT_EQ(growth.levels[0].signature, "(0; 1, 0, 1)");
  EXPECT_EQ(to_string(growth.levels.back().depth), "2.5");
  EXPECT_EQ(to_string(growth.levels.back().total), "7.5");
}

}  // namespace
}  // namespace beadcode
