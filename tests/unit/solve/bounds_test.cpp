// What holds without any search: the first code, the simple bounds and the way from a vector to its tree.
#include <cmath>

#include "core/solve/greedy.h"
#include "tests/unit/solve/brute_force.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

TEST(GrowthRate, MatchesClosedForms) {
  EXPECT_NEAR(growth_rate({1, 1}), std::log(2), 1e-14);
  EXPECT_NEAR(growth_rate({1, 2}), std::log((1 + std::sqrt(5)) / 2), 1e-14);
  EXPECT_NEAR(growth_rate({1, 2, 2}), std::log(2), 1e-14);
  const double lopsided = growth_rate({1, 1'000'000'000});
  EXPECT_NEAR(std::exp(-1e9 * lopsided) / -std::expm1(-lopsided), 1, 1e-9);
}

TEST(EntropyBound, IsReachedByDyadicWeights) { EXPECT_NEAR(entropy_bound({{8, 4, 2, 1, 1, 0}, {1, 1}}), 30, 1e-12); }

TEST(Greedy, EnclosesTheOptimumWithTheSimpleBound) {
  for (uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = seeded_problem(seed, 6, 1'000'000'000);
    const Solution solution = greedy_solution(problem);
    expect_valid_code(problem, solution);
    const Int128 optimum = *brute_force_total(problem);
    ASSERT_TRUE(solution.lower_bound <= optimum && optimum <= solution.total);
  }
}

TEST(SimpleBound, IsTheOptimumWhenOneLetterIsFarCheaper) {
  for (uint64_t seed = 0; seed < 60; ++seed) {
    Problem problem = zipf_problem(2 + static_cast<int64_t>(seed % 6), {1, 1'000'000});
    if (seed % 4 == 0) problem.costs.push_back(1'000'000 + static_cast<int64_t>(seed));
    if (seed % 5 == 0) problem.weights[0] <<= seed / 2;
    const Int128 optimum = *brute_force_total(problem);
    ASSERT_TRUE(simple_lower_bound(problem) <= optimum) << seed;
    if (problem.costs.size() == 2 && seed % 5 != 0) {
      ASSERT_EQ(digits(simple_lower_bound(problem)), digits(optimum)) << seed;
    }
  }
}

TEST(LeastMaxLength, IsTheFirstThatBruteForceCanMeet) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Problem problem = seeded_problem(seed, 6, 1000);
    problem.max_length = least_max_length(problem.costs, static_cast<int64_t>(problem.weights.size()));
    ASSERT_TRUE(brute_force_total(problem)) << seed;
    --problem.max_length;
    ASSERT_FALSE(brute_force_total(problem)) << seed;
  }
}

TEST(TreeOf, RefusesAVectorThatNoCodeHas) {
  EXPECT_EQ(tree_of({{1, 1}, {2, 2}}, {1, 1}).leaves.size(), 3);
  EXPECT_THROW(tree_of({{1, 2}, {2, 1}}, {1, 1}), Error);
  EXPECT_THROW(tree_of({{2, 1}, {5, 1}}, {2, 4}), Error);
}

}  // namespace
}  // namespace beadcode
