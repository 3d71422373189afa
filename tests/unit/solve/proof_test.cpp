#include "core/solve/proof/proof.h"

#include <gtest/gtest.h>

#include "core/solve/greedy.h"
#include "core/solve/solve.h"
#include "tests/unit/solve/brute_force.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

// Whether the prices prove what they say is for the independent checker to judge, in tests/api.
TEST(Proof, ReachesTheOptimumAndNeverPassesItEvenFromAPoorCode) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    const Problem problem = seeded_problem(seed, 6, 40);
    const Proof proof = prove_bound(problem, greedy_solution(problem), SearchControl());
    EXPECT_EQ(digits(proof.lower_bound()), digits(brute_force_total(problem).value())) << "seed " << seed;
  }
}

TEST(Proof, StopsAtItsSizeLimitWithTheBoundReached) {
  const Problem problem = zipf_problem(60, {7, 11, 13});
  const Solution code = solve(problem);
  const Proof whole = prove_bound(problem, code, SearchControl());
  ASSERT_TRUE(whole.first_step.split);
  EXPECT_EQ(digits(whole.lower_bound()), digits(code.total));

  const Proof cut = prove_bound(problem, code, SearchControl(), 1);
  EXPECT_FALSE(cut.first_step.split);
  EXPECT_TRUE(cut.lower_bound() < code.total && cut.lower_bound() > code.total - code.total / 100);
}

}  // namespace
}  // namespace beadcode
