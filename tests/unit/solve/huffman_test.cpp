#include "core/solve/huffman.h"

#include "core/solve/solve.h"
#include "tests/unit/solve/brute_force.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

TEST(BruteForce, FindsPublishedOptima) {
  // Two inputs of the competition.
  EXPECT_EQ(digits(*brute_force_total({{33, 1, 1, 1, 1, 1, 1, 1, 1}, {1, 5}})), "135");
  EXPECT_EQ(digits(*brute_force_total({{34, 34, 34, 3, 1, 1, 1, 1, 1}, {1, 2, 3}})), "279");
}

TEST(BruteForce, KeepsTheLengthLimit) {
  EXPECT_EQ(digits(*brute_force_total({{8, 4, 1, 1}, {1, 1}, 3})), "22");
  EXPECT_EQ(digits(*brute_force_total({{8, 4, 1, 1}, {1, 1}, 2})), "28");
  EXPECT_FALSE(brute_force_total({{8, 4, 1, 1}, {1, 1}, 1}));
}

TEST(Huffman, PadsSoThatTheRootIsFull) {
  const Solution solution = solve_huffman({{1, 1, 1, 1}, {1, 1, 1}});
  EXPECT_TRUE(solution.levels == (SolutionVector{{1, 2}, {2, 2}}));
  EXPECT_TRUE(solution.optimal());
}

TEST(Huffman, GivesHeavierChildrenCheaperLetters) {
  const Solution solution = solve_huffman({{5, 3, 1}, {1, 4}});
  EXPECT_EQ(solution.tree->codeword(0), (Codeword{0}));
  EXPECT_EQ(solution.tree->codeword(1), (Codeword{1, 0}));
  EXPECT_EQ(solution.tree->codeword(2), (Codeword{1, 1}));
}

TEST(Huffman, IsOptimalForEqualCostsAndHonestOtherwise) {
  int beaten = 0;
  for (uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = seeded_problem(seed, 6, 1'000'000'000);
    problem.max_length = kNoLengthLimit;
    const Solution solution = solve_huffman(problem);
    const Int128 optimum = *brute_force_total(problem);
    expect_valid_code(problem, solution);
    EXPECT_TRUE(solution.lower_bound <= optimum);
    EXPECT_TRUE(solution.optimal() || problem.costs.back() > 1);
    beaten += solution.total > optimum ? 1 : 0;
  }
  EXPECT_GT(beaten, 0);
}

TEST(Huffman, IsChosenUnlessTheLengthLimitBinds) {
  const std::vector<int64_t> weights{8, 4, 1, 1};
  EXPECT_EQ(chosen_method({weights, {1, 1}}, {}), Method::kHuffman);
  EXPECT_EQ(chosen_method({weights, {1, 1}, 3}, {}), Method::kHuffman);
  EXPECT_EQ(chosen_method({weights, {1, 1}, 2}, {}), Method::kIlp);
  EXPECT_EQ(chosen_method({weights, {1, 2}}, {}), Method::kIlp);
}

TEST(Huffman, IsOptimalForEqualCostsWithinALengthLimit) {
  int limited = 0;
  for (uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = seeded_problem(seed, 40, 1);
    const auto symbols = static_cast<int64_t>(problem.weights.size());
    problem.max_length = least_max_length(problem.costs, symbols) + static_cast<int64_t>(seed % 3);
    const Solution solution = solve_huffman(problem);
    expect_valid_code(problem, solution);
    EXPECT_TRUE(solution.optimal());
    EXPECT_EQ(digits(solution.total), digits(solve(problem, {Method::kDp}).total));
    limited += huffman_is_exact(problem) ? 0 : 1;
  }
  EXPECT_GT(limited, 300);
}

TEST(Huffman, HasACodeWithinTheLimitWithoutAnyTime) {
  Problem problem{{}, {1, 1}, 15};
  for (int64_t rank = 1; rank <= 20'000; ++rank) problem.weights.push_back(1'000'000 / rank);
  const Solution hurried = solve_huffman(problem, Deadline(0));
  expect_valid_code(problem, hurried);
  EXPECT_FALSE(hurried.optimal());
  EXPECT_TRUE(hurried.lower_bound <= solve_huffman(problem).total);
}

TEST(Huffman, RefusesUnequalCostsWhenItsCodePassesTheLimit) {
  EXPECT_THROW(solve_huffman({{8, 4, 1, 1}, {1, 2}, 4}), Error);
}

}  // namespace
}  // namespace beadcode
