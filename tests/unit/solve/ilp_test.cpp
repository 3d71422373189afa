#include "core/solve/ilp/ilp.h"

#include "core/solve/dp/dp.h"
#include "core/solve/ilp/coarse.h"
#include "core/solve/ilp/first_prices.h"
#include "core/solve/ilp/safe_bound.h"
#include "core/solve/ilp/scopes.h"
#include "tests/unit/solve/brute_force.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

void expect_proven_optimum(const Problem& problem) {
  const Solution solution = solve_ilp(problem, SearchControl());
  expect_valid_code(problem, solution);
  ASSERT_EQ(digits(solution.total), digits(*brute_force_total(problem)));
  ASSERT_EQ(digits(solution.lower_bound), digits(solution.total));
}

TEST(Ilp, ProvesWhatBruteForceFinds) {
  for (uint64_t seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    expect_proven_optimum(seeded_problem(seed, 7, 1'000'000'000));
  }
}

TEST(Ilp, CountsLeavesRightBelowNodesThatCannotBeExtended) {
  expect_proven_optimum({{377, 83, 45, 6, 4, 1}, {493'508, 1'304'345}});
  expect_proven_optimum({{827'587'502, 610'734'486, 357'579'984, 333'203'560, 108'002'327, 1}, {1, 16, 17}});
}

// With equal weights and costs 1,2, a Fibonacci number of symbols fills exactly two levels.
TEST(Ilp, FindsTheFibonacciTree) {
  const Solution solution = solve_ilp({std::vector<int64_t>(89, 1), {1, 2}}, SearchControl());
  EXPECT_TRUE(solution.optimal());
  EXPECT_TRUE(solution.levels == (SolutionVector{{9, 55}, {10, 34}}));
}

TEST(Ilp, GetsPastAParityObstacleInFewNodes) {
  const Problem problem = zipf_problem(3000, {2, 3, 3});
  const Solution solution = solve_ilp(problem, SearchControl());
  expect_valid_code(problem, solution);
  EXPECT_TRUE(solution.optimal());
  EXPECT_LT(statistic(solution, "nodes"), 200);
}

TEST(Ilp, AgreesWithDpOnNearlyEqualCosts) {
  for (int64_t symbols = 12; symbols < 24; ++symbols) {
    const Problem problem = zipf_problem(symbols, {symbols, symbols + 1, 2 * symbols - 3});
    const Solution solution = solve_ilp(problem, SearchControl());
    const Solution judge = solve_dp(problem, SearchControl());
    expect_valid_code(problem, solution);
    ASSERT_TRUE(solution.optimal() && judge.optimal()) << symbols;
    ASSERT_EQ(digits(solution.total), digits(judge.total));
  }
}

// These have 300 to 3,000 levels, so the search starts from the prices of coarse costs.
TEST(Ilp, AgreesWithDpOnMeasuredCosts) {
  for (uint64_t seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    std::vector<int64_t> costs{211};
    for (uint64_t letters = 3 + seed % 4; letters > 0; --letters) costs.push_back(costs.back() + 1 + random() % 90);
    Problem problem = zipf_problem(16 + static_cast<int64_t>(random() % 10), costs);
    for (int64_t& weight : problem.weights) weight *= weight / 1000;
    if (seed % 3 == 0) problem.max_length = least_max_length(costs, static_cast<int64_t>(problem.weights.size())) + 150;
    const Solution solution = solve_ilp(problem, SearchControl());
    const Solution judge = solve_dp(problem, SearchControl());
    expect_valid_code(problem, solution);
    ASSERT_TRUE(solution.optimal() && judge.optimal());
    ASSERT_EQ(digits(solution.total), digits(judge.total));
  }
}

// The last inner node of 674 symbols and 8 letters has only two children in use.
TEST(Ilp, PlacesAHalfUsedLastNodeInFewNodes) {
  const Solution solution = solve_ilp(zipf_problem(674, {112, 127, 143, 151, 168, 174, 189, 203}), SearchControl());
  EXPECT_TRUE(solution.optimal());
  EXPECT_LT(statistic(solution, "nodes"), 200);
}

TEST(Ilp, HasAValidCodeAndATrueBoundWhenTheModelDoesNotFit) {
  for (uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = seeded_problem(seed, 7, 1000);
    for (int64_t& cost : problem.costs) cost += 1000;
    if (problem.max_length != kNoLengthLimit) problem.max_length += 6000;
    const Solution solution = solve_ilp(problem, SearchControl(), 40);
    expect_valid_code(problem, solution);
    ASSERT_TRUE(solution.lower_bound <= *brute_force_total(problem));
  }
}

TEST(Ilp, IsNotSizedByTheLargestCost) {
  const Problem problem = zipf_problem(40, {1, 1'000'000'000});
  const Solution solution = solve_ilp(problem, SearchControl());
  EXPECT_TRUE(solution.optimal());
  EXPECT_EQ(digits(solution.total), digits(solve_dp(problem, SearchControl()).total));
}

TEST(Ilp, HasACodeAndATrueBoundWhereverItIsStopped) {
  const Problem problem = zipf_problem(60, {7, 11, 13});
  const Int128 optimum = solve_ilp(problem, SearchControl()).total;
  EXPECT_FALSE(solve_ilp(problem, {Deadline(0)}).optimal());
  bool is_proven = false;
  for (int looks = 0; !is_proven; ++looks) {
    const auto stop_after_looks = [left = looks](int64_t) mutable { return left-- > 0; };
    const Solution solution = solve_ilp(problem, {Deadline(), nullptr, stop_after_looks});
    expect_valid_code(problem, solution);
    ASSERT_TRUE(solution.lower_bound <= optimum && optimum <= solution.total) << looks;
    is_proven = solution.optimal();
  }
}

TEST(Ilp, ReportsOnlyImprovementsThatAreTrue) {
  const Problem problem = zipf_problem(60, {7, 11, 13});
  std::vector<Solution> reports;
  const Solution last = solve_ilp(problem, {Deadline(), [&](const Solution& best) { reports.push_back(best); }});
  ASSERT_GT(reports.size(), 1);
  reports.push_back(last);
  for (size_t index = 1; index < reports.size(); ++index) {
    expect_valid_code(problem, reports[index - 1]);
    EXPECT_TRUE(reports[index].total <= reports[index - 1].total);
    EXPECT_TRUE(reports[index].lower_bound >= reports[index - 1].lower_bound);
  }
}

TEST(SafeBound, IsATrueBoundAtAnyPrices) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    const Problem problem = seeded_problem(seed, 6, 40);
    if (problem.weights.back() == 0) continue;
    const ilp::Instance instance(problem);
    const auto model =
        ilp::Model::build(instance, ilp::first_scope(instance, instance.greedy.build_within_limit().levels), 1000);
    ASSERT_TRUE(model);
    std::vector<ilp::RowState> rows = ilp::first_prices(*model, ilp::entropy_waiting_weights(*model));
    const Int128 optimum = *brute_force_total(problem);
    std::mt19937_64 random(seed);
    const auto noise = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
    for (const double size : {0.0, 1e-12, 1e-6, 1e-2, 1.0, 1e6}) {
      for (ilp::RowState& row : rows) row.price += size * noise() * (1 + std::abs(row.price));
      const std::vector<double> near(model->levels(), 3 + 2 * noise());
      ASSERT_TRUE(ilp::SafeBound(*model).at(rows, near).least_total() <= optimum) << seed << " " << size;
    }
  }
}

TEST(CoarseCosts, GiveValidCodesAndTrueBounds) {
  int better_than_entropy = 0;
  for (uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = seeded_problem(seed, 7, 1'000'000);
    if (problem.weights.back() == 0) continue;
    const ilp::Instance instance(problem);
    const SearchControl control{Deadline()};
    ilp::BestSoFar best(instance.greedy.build_within_limit(), control);
    WorkClock clock(control);
    ilp::CoarseRelaxations(instance, ilp::first_scope(instance, best.solution().levels).horizon, best, clock)
        .prepare_for(300);
    expect_valid_code(problem, best.solution());
    ASSERT_TRUE(best.solution().lower_bound <= *brute_force_total(problem));
    better_than_entropy += best.solution().lower_bound > simple_lower_bound(problem) ? 1 : 0;
  }
  EXPECT_GT(better_than_entropy, 10);
}

}  // namespace
}  // namespace beadcode
