// The sweeps and the net prices against Model::evaluate, which they share no code with.
#include "core/solve/ilp/basis.h"

#include "core/solve/ilp/first_prices.h"
#include "core/solve/ilp/scopes.h"
#include "core/solve/ilp/simplex.h"
#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

// Every other one has an occupied window, and every third an empty one, which leaves levels that cannot be extended.
ilp::Model seeded_model(const ilp::Instance& instance, uint64_t seed) {
  ilp::Scope scope = ilp::first_scope(instance, instance.greedy.build_within_limit().levels);
  if (seed % 2 == 0) scope.occupied.push_back({scope.horizon, scope.horizon + 3});
  if (seed % 3 == 0) scope.empty.push_back({scope.horizon + 3, scope.horizon + 4});
  return *ilp::Model::build(instance, scope, 1000);
}

Problem problem_for_model(uint64_t seed) {
  const auto step = static_cast<int64_t>(seed);
  return zipf_problem(20 + 7 * step, {3 + step % 4, 6 + step % 3, 8, 8 + step % 5});
}

// How all rows move when the variables do.
std::vector<double> row_moves(const ilp::Model& model, const std::vector<double>& variable_moves) {
  std::vector<double> before;
  std::vector<double> after;
  model.evaluate(std::vector<double>(model.levels()), before);
  model.evaluate(variable_moves, after);
  for (size_t row = 0; row < after.size(); ++row) after[row] -= before[row];
  return after;
}

void expect_solves_right(const ilp::Model& model, const ilp::Basis& basis) {
  ilp::BasisSolver solver(model);
  std::vector<std::vector<double>> rates;
  rates.reserve(model.rows().size());
  for (int32_t row = 0; row < model.rows().size(); ++row) rates.push_back(solver.rates_of(basis, row));
  for (int32_t column = 0; column < model.levels(); ++column) {
    std::vector<double> values(model.rows().size());
    solver.plan_move(column, 1);
    solver.move(basis, values);
    std::vector<double> variables(model.levels());
    for (int32_t level = 0; level < model.levels(); ++level) {
      variables[level] = values[ilp::Model::row_of(ilp::Model::kInnerSoFar, level)];
    }
    const std::vector<double> moves = row_moves(model, variables);
    double worst = 0;
    for (int32_t other = 0; other < model.levels(); ++other) {
      worst = std::max(worst, std::abs(moves[basis.columns[other].row] - (other == column ? 1 : 0)));
    }
    for (int32_t row = 0; row < moves.size(); ++row) worst = std::max(worst, std::abs(rates[row][column] - moves[row]));
    for (int32_t row = 0; row < model.first_window_row(); ++row)
      worst = std::max(worst, std::abs(values[row] - moves[row]));
    ASSERT_LT(worst, 1e-6) << column;
  }
}

TEST(Basis, MovesOneHeldRowAtATimeAfterPivotsAndAfterFactorising) {
  size_t free_levels = 0;
  for (uint64_t seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = problem_for_model(seed);
    const ilp::Instance instance(problem);
    const ilp::Model model = seeded_model(instance, seed);
    const SearchControl control{Deadline()};
    WorkClock clock(control);
    ilp::Simplex simplex(model, clock);
    ASSERT_TRUE(simplex.start(ilp::first_prices(model, ilp::entropy_waiting_weights(model))));
    simplex.solve(1e9);
    free_levels += simplex.state().basis.free_levels.size();
    expect_solves_right(model, simplex.state().basis);
    ASSERT_TRUE(simplex.refactorise());
    expect_solves_right(model, simplex.state().basis);
  }
  EXPECT_GT(free_levels, 50);
}

TEST(NetPrices, AreWhatThePricedRowsGainByEachVariable) {
  for (uint64_t seed = 0; seed < 24; ++seed) {
    const Problem problem = problem_for_model(seed);
    const ilp::Instance instance(problem);
    const ilp::Model model = seeded_model(instance, seed);
    std::mt19937_64 random(seed);
    // Whole numbers of all sizes, so that sums are rounded and 128 bits still give the truth.
    std::vector<double> prices(model.rows().size());
    for (double& price : prices) price = static_cast<double>(static_cast<int64_t>(random()) >> (random() % 64));
    const std::vector<ilp::Rounded> net = ilp::NetPrices().of(model, prices);
    for (int32_t level = 0; level < model.levels(); ++level) {
      std::vector<double> variables(model.levels());
      variables[level] = 1;
      const std::vector<double> moves = row_moves(model, variables);
      Int128 error = -static_cast<Int128>(net[level].value);
      for (size_t row = 0; row < moves.size(); ++row)
        error += static_cast<Int128>(prices[row]) * static_cast<int64_t>(moves[row]);
      ASSERT_LE(std::abs(static_cast<double>(error)), net[level].error()) << seed << " " << level;
      ASSERT_LT(net[level].error(), 1e6);
    }
  }
}

}  // namespace
}  // namespace beadcode
