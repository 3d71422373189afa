#include "core/solve/figures.h"

#include <numbers>
#include <numeric>

#include "core/solve/entropy.h"
#include "core/solve/solution_vector.h"

namespace beadcode {
namespace {

// From the deepest level upwards, so that a full tree counts whole nodes throughout and comes to exactly 1.
double kraft_sum_of(const SolutionVector& levels, size_t letters) {
  double nodes = 0;
  auto level = levels.rbegin();
  for (int64_t depth = level->length; depth > 0; --depth) {
    if (level != levels.rend() && level->length == depth) nodes += static_cast<double>((level++)->codewords);
    nodes /= static_cast<double>(letters);
  }
  return nodes;
}

double squared_distance(int64_t length, double mean) {
  const double distance = static_cast<double>(length) - mean;
  return distance * distance;
}

// Σ weight · (length − mean)², with a length for each symbol.
double spread_of(const std::vector<int64_t>& weights, const std::vector<int64_t>& lengths, double mean) {
  double spread = 0;
  for (size_t symbol = 0; symbol < weights.size(); ++symbol) {
    spread += static_cast<double>(weights[symbol]) * squared_distance(lengths[symbol], mean);
  }
  return spread;
}

// The same when the heaviest symbols take the shortest codewords.
double spread_of(const std::vector<int64_t>& weights, const SolutionVector& levels, double mean) {
  double spread = 0;
  auto first = weights.begin();
  for (const Level& level : levels) {
    const auto end = first + static_cast<std::ptrdiff_t>(level.codewords);
    spread += static_cast<double>(std::accumulate(first, end, int64_t{0})) * squared_distance(level.length, mean);
    first = end;
  }
  return spread;
}

template <typename Spread>
Figures measure_code(const ScaledProblem& scaled, const Solution& solution, Spread spread_around) {
  // A code that meets the bound should show exactly that, whatever the logarithms lost.
  constexpr double kLogarithmNoise = 1e-14;
  const Problem& problem = scaled.problem;
  const int64_t units = std::accumulate(problem.weights.begin(), problem.weights.end(), int64_t{0});
  const auto weight = static_cast<double>(units);
  const bool has_equal_costs = problem.costs.front() == problem.costs.back();
  Figures figures;
  if (has_equal_costs) {
    figures.kraft_sum = kraft_sum_of(solution.levels, problem.costs.size());
    figures.variance = 0;
  }
  if (units == 0) return figures;

  const double nats = information_nats(problem.weights);
  const double bound = nats > 0 ? nats / growth_rate(problem.costs) : 0;
  const double total = to_double({solution.total});
  figures.entropy = nats / weight / std::numbers::ln2;
  figures.entropy_bound = bound * to_double(scaled.total(1));
  figures.mean_length = to_double(scaled.total(solution.total)) / to_double({units, scaled.weight_places});
  if (bound < total * (1 - kLogarithmNoise)) figures.efficiency = bound / total;
  figures.redundancy = figures.mean_length * (1 - figures.efficiency);
  if (has_equal_costs) {
    const double cost = to_double(scaled.length(1));
    figures.variance = spread_around(total / weight) / weight * cost * cost;
  }
  return figures;
}

}  // namespace

Figures figures_of(const ScaledProblem& scaled, const Solution& solution) {
  const Problem& problem = scaled.problem;
  return measure_code(scaled, solution, [&](double mean) {
    return solution.tree ? spread_of(problem.weights, solution.tree->codeword_lengths(problem.costs), mean)
                         : spread_of(problem.weights, solution.levels, mean);
  });
}

Figures figures_of(const Code& code) {
  const ScaledProblem scaled = scale_problem(code.symbols.counts, code.costs);
  std::vector<int64_t> lengths = code.tree.codeword_lengths(code.costs.units);
  for (int64_t& length : lengths) length /= scaled.cost_divisor;
  const Solution solution{vector_of_lengths(lengths), code.total().units / scaled.cost_divisor};
  return measure_code(scaled, solution,
                      [&](double mean) { return spread_of(code.symbols.counts.units, lengths, mean); });
}

}  // namespace beadcode
