#include "core/solve/dp/dp.h"

#include "core/solve/dp/signature.h"
#include "tests/unit/solve/brute_force.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

TEST(Signature, ExpandsAndReduces) {
  const dp::Expander expander({std::vector<int64_t>(7, 1), {1, 1, 3}});
  dp::Signature next;
  // (1; 3, 0, 1) by q = 2 is (2; 4, 1, 2), which Reduce clips to seven in all.
  EXPECT_EQ(expander.expand({1, {{0, 3}, {2, 1}}}, 2, 100, next), 1);
  EXPECT_EQ(next.placed, 2);
  ASSERT_EQ(next.open.size(), 2);
  EXPECT_EQ(next.open[0].nodes, 4);
  EXPECT_EQ(next.open[1].offset, 1);
  EXPECT_EQ(next.open[1].nodes, 1);
}

TEST(Signature, LimitsInnerNodesByTheSymbolsWithoutANearNode) {
  const dp::Expander expander({std::vector<int64_t>(9, 1), {1, 2}});
  EXPECT_EQ(expander.most_inner_nodes({0, {{0, 3}, {1, 2}}}), 3);
  EXPECT_EQ(expander.most_inner_nodes({3, {{0, 3}, {1, 2}}}), 1);
  EXPECT_EQ(expander.most_inner_nodes({4, {{0, 3}, {1, 2}}}), 0);
}

TEST(Dp, ProvesWhatBruteForceFinds) {
  for (uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = seeded_problem(seed, 7, 1'000'000'000);
    const Solution solution = solve_dp(problem, SearchControl());
    expect_valid_code(problem, solution);
    ASSERT_EQ(digits(solution.total), digits(*brute_force_total(problem)));
    ASSERT_EQ(digits(solution.lower_bound), digits(solution.total));
  }
}

TEST(Dp, IsNotSizedByTheLargestCost) {
  const Problem problem = zipf_problem(40, {1, 1'000'000'000});
  const Solution solution = solve_dp(problem, SearchControl(), 1 << 20);
  expect_valid_code(problem, solution);
  EXPECT_TRUE(solution.optimal());
}

TEST(Dp, StopsAtItsMemoryLimitWithACodeAndATrueBound) {
  const Problem problem = zipf_problem(30, {3, 5, 7});
  const Solution proven = solve_dp(problem, SearchControl());
  const Solution stopped = solve_dp(problem, SearchControl(), 20'000);
  expect_valid_code(problem, stopped);
  EXPECT_TRUE(proven.optimal() && !stopped.optimal());
  EXPECT_TRUE(stopped.lower_bound <= proven.total);
  EXPECT_LT(statistic(stopped, "states"), statistic(proven, "states"));
  ASSERT_EQ(stopped.notices.size(), 1);
  EXPECT_STREQ(stopped.notices[0].code, "memory-limit");
}

TEST(Dp, HasACodeWithoutAnyTime) {
  const Problem problem = zipf_problem(300, {7, 11, 13});
  const Solution solution = solve_dp(problem, {Deadline(0)});
  expect_valid_code(problem, solution);
  EXPECT_FALSE(solution.optimal());
  EXPECT_EQ(statistic(solution, "states"), 0);
}

TEST(Dp, ReportsOnlyValidCodesAndTrueBounds) {
  const Problem problem = zipf_problem(30, {3, 5, 7});
  std::vector<Solution> reports;
  const Solution last = solve_dp(problem, {Deadline(), [&](const Solution& best) { reports.push_back(best); }});
  EXPECT_GT(reports.size(), 1);
  for (const Solution& report : reports) {
    expect_valid_code(problem, report);
    EXPECT_TRUE(report.lower_bound <= last.total && last.total <= report.total);
  }
}

}  // namespace
}  // namespace beadcode
