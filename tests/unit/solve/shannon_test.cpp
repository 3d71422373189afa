#include "core/solve/shannon.h"

#include <gtest/gtest.h>

#include "core/solve/figures.h"
#include "core/solve/huffman.h"
#include "core/solve/shannon_fano.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

Problem equal_cost_problem(uint64_t seed, size_t letters) {
  return {seeded_problem(seed, 40, 1).weights, std::vector<int64_t>(letters, 1)};
}

TEST(ShannonMethods, GiveTheTextbookTotals) {
  const Problem problem{{15, 7, 6, 6, 5}, {1, 1}};
  EXPECT_EQ(digits(solve_shannon_fano(problem).total), "89");
  EXPECT_EQ(digits(solve_shannon(problem).total), "102");
  EXPECT_EQ(digits(solve_shannon(problem).lower_bound), "87");
}

TEST(ShannonFano, TakesTheMostEvenCutByTheTieRule) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = equal_cost_problem(seed, 2);
    const CutTie ties = seed % 2 == 0 ? CutTie::kEarlier : CutTie::kLater;
    expect_valid_code(problem, solve_shannon_fano(problem, Deadline(), ties));
    const auto weights = problem.weights.begin();
    for (const FanoSplit& split : fano_splits(problem.weights, ties)) {
      if (weights[split.first] == 0) continue;
      const auto difference = [&](int32_t cut) {
        return std::abs(std::accumulate(weights + split.first, weights + cut, int64_t{0}) -
                        std::accumulate(weights + cut, weights + split.end, int64_t{0}));
      };
      for (int32_t cut = split.first + 1; cut < split.end; ++cut) {
        ASSERT_GE(difference(cut), difference(split.cut));
        if (cut == split.cut || difference(cut) > difference(split.cut) || weights[split.first + 1] == 0) continue;
        EXPECT_TRUE(split.is_tie);
        EXPECT_EQ(cut > split.cut, ties == CutTie::kEarlier);
      }
    }
  }
}

TEST(ShannonFano, HalvesWeightlessSymbols) {
  Problem problem{std::vector<int64_t>(1025), {1, 1}};
  problem.weights[0] = 1;
  EXPECT_EQ(solve_shannon_fano(problem).levels, (SolutionVector{{1, 1}, {11, 1024}}));
}

TEST(Shannon, StaysWithinOneLetterOfTheEntropy) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = equal_cost_problem(seed, 2 + seed % 4);
    for (int64_t& weight : problem.weights) ++weight;
    const Solution solution = solve_shannon(problem);
    expect_valid_code(problem, solution);
    const int64_t sum = std::accumulate(problem.weights.begin(), problem.weights.end(), int64_t{0});
    EXPECT_LT(to_double({solution.total}), entropy_bound(problem) + static_cast<double>(sum));
  }
}

TEST(Shannon, IsExactWhereDoublesAreNot) {
  constexpr int64_t kHuge = int64_t{1} << 60;
  EXPECT_EQ(shannon_length(kHuge / 2, kHuge, 2), 1);
  EXPECT_EQ(shannon_length(kHuge / 2, kHuge + 1, 2), 2);
  EXPECT_EQ(shannon_length(1, 125, 5), 3);
  EXPECT_EQ(fraction_digits(kHuge - 1, kHuge, 4096, 6), (Codeword{4095, 4095, 4095, 4095, 4095, 0}));
}

TEST(Figures, OfASolutionAndOfItsCodeAgree) {
  for (uint64_t seed = 0; seed < 50; ++seed) {
    SCOPED_TRACE(seed);
    Symbols symbols{SymbolKind::kWord, {}, {equal_cost_problem(seed, 2).weights, 6}};
    symbols.names.resize(symbols.size());
    const DecimalList costs{{25, 25}, 1};
    const ScaledProblem scaled = scale_problem(symbols.counts, costs);
    const Solution solution = seed % 2 == 0 ? solve_huffman(scaled.problem) : solve_shannon_fano(scaled.problem);
    const Figures direct = figures_of(scaled, solution);
    const Figures described = figures_of(make_code(symbols, costs, scaled, solution));
    EXPECT_EQ(direct.kraft_sum, 1);
    EXPECT_EQ(described.kraft_sum, 1);
    EXPECT_EQ(direct.efficiency, described.efficiency);
    EXPECT_NEAR(*direct.variance, *described.variance, 1e-9);
  }
}

}  // namespace
}  // namespace beadcode
