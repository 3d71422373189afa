#include "core/solve/race.h"

#include "core/solve/dp/dp.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

// Thousands of depths, but so few symbols that dp needs hardly any states.
Problem deep_problem() {
  Problem problem{{}, {1009, 1301, 1601, 2003}};
  for (int64_t weight = 1'000'000'000; weight > 0; weight /= 3) problem.weights.push_back(weight);
  return problem;
}

TEST(Race, LeavesAnEasyProblemToIlp) {
  const Solution solution = solve_by_race(zipf_problem(100, {1, 2, 3}), SearchControl());
  EXPECT_TRUE(solution.optimal());
  EXPECT_FALSE(solution.winner);
  EXPECT_GT(statistic(solution, "pivots"), 0);
}

TEST(Race, LetsDpWinWithTheSameCodeEveryTime) {
  const Problem problem = deep_problem();
  std::vector<Solution> reports;
  const Solution watched = solve_by_race(problem, {Deadline(), [&](const Solution& best) { reports.push_back(best); }});
  const Solution alone = solve_dp(problem, SearchControl());
  EXPECT_TRUE(watched.optimal());
  EXPECT_EQ(watched.winner, Method::kDp);
  EXPECT_TRUE(watched.levels == alone.levels);
  EXPECT_TRUE(solve_by_race(problem, SearchControl()).levels == alone.levels);
  ASSERT_FALSE(reports.empty());
  for (const Solution& report : reports) {
    expect_valid_code(problem, report);
    EXPECT_TRUE(report.lower_bound <= alone.total && !report.optimal());
  }
}

TEST(Race, HasACodeWithoutAnyTime) {
  const Solution solution = solve_by_race(deep_problem(), {Deadline(0)});
  expect_valid_code(deep_problem(), solution);
  EXPECT_FALSE(solution.optimal());
}

}  // namespace
}  // namespace beadcode
