#include "core/solve/chunks.h"

#include "tests/unit/solve/brute_force.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

TEST(Chunks, HangsTheFirstChunksTreeUnderEveryChunk) {
  // Main tree: 60 → 0, the chunks of 13 and 3 → 10 and 11. Both chunks get the words 0, 10 and 11.
  const Problem problem{{60, 9, 2, 2, 1, 1, 1}, {1, 1}};
  const Solution solution = solve_chunks(problem, 0.5, 3, SearchControl());
  expect_valid_code(problem, solution);
  EXPECT_EQ(digits(solution.total), "114");
  EXPECT_EQ(statistic(solution, "chunks"), 2);
  for (size_t symbol = 1; symbol <= 3; ++symbol) {
    const Codeword first = solution.tree->codeword(symbol);
    const Codeword second = solution.tree->codeword(symbol + 3);
    EXPECT_EQ(Codeword(first.begin() + 2, first.end()), Codeword(second.begin() + 2, second.end()));
  }
}

TEST(Chunks, IsValidAndHonestForAnySettings) {
  int beaten = 0;
  for (uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = seeded_problem(seed, 7, 40);
    const Int128 optimum = *brute_force_total(problem);
    try {
      const double cut_off = std::array{0.0, 0.05, 0.3, 1.0}[seed % 4];
      const Solution solution = solve_chunks(problem, cut_off, static_cast<int64_t>(seed % 9), SearchControl());
      expect_valid_code(problem, solution);
      EXPECT_TRUE(solution.lower_bound <= optimum);
      beaten += solution.total > optimum ? 1 : 0;
    } catch (const Error& error) {
      EXPECT_STREQ(error.message().code, "method-too-long");
      EXPECT_NE(problem.max_length, kNoLengthLimit);
      EXPECT_GT(seed % 9, 1);
    }
  }
  EXPECT_GT(beaten, 0);
}

TEST(Chunks, KeepsTheBestSizeByDefault) {
  Problem problem{{}, {1, 2, 3}};
  for (int64_t rank = 1; rank <= 36; ++rank) problem.weights.push_back(1000 / rank);
  const Solution best = solve_chunks(problem, 0.05, 0, SearchControl());
  for (int64_t size = 2; size <= 16; ++size) {
    const Int128 total = solve_chunks(problem, 0.05, size, SearchControl()).total;
    EXPECT_TRUE(size == statistic(best, "chunkSize") ? total == best.total : total >= best.total) << size;
  }
}

TEST(Chunks, PlacesSymbolsOneByOneWhenNoChunksFit) {
  const Problem problem{{5, 4, 3, 2, 1}, {1, 2}, 4};
  const Solution solution = solve_chunks(problem, 1, 0, SearchControl());
  expect_valid_code(problem, solution);
  ASSERT_EQ(solution.notices.size(), 1);
  EXPECT_STREQ(solution.notices[0].code, "no-chunks");
  EXPECT_THROW(solve_chunks(problem, 1, 2, SearchControl()), Error);
}

TEST(Chunks, HasACodeWithoutAnyTime) {
  const Problem problem{std::vector<int64_t>(500, 1), {7, 11, 13}};
  expect_valid_code(problem, solve_chunks(problem, 0.05, 0, {Deadline(0)}));
}

}  // namespace
}  // namespace beadcode
