#include "core/solve/solve.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/base/limits.h"
#include "core/base/sort.h"
#include "core/solve/chunks.h"
#include "core/solve/dp/dp.h"
#include "core/solve/entropy.h"
#include "core/solve/huffman.h"
#include "core/solve/ilp/ilp.h"
#include "core/solve/race.h"
#include "core/solve/shannon.h"
#include "core/solve/shannon_fano.h"
#include "core/solve/solution_vector.h"

namespace beadcode {
namespace {

constexpr NamedMethod kMethods[] = {
    {Method::kAuto, "auto", [](auto& problem, auto&, auto& control) { return solve_by_race(problem, control); }},
    {Method::kHuffman, "huffman",
     [](auto& problem, auto&, auto& control) { return solve_huffman(problem, control.deadline); }},
    {Method::kShannonFano, "shannon-fano",
     [](auto& problem, auto&, auto& control) { return solve_shannon_fano(problem, control.deadline); },
     shannon_fano_covers},
    {Method::kShannon, "shannon",
     [](auto& problem, auto&, auto& control) { return solve_shannon(problem, control.deadline); }, shannon_covers},
    {Method::kIlp, "ilp", [](auto& problem, auto&, auto& control) { return solve_ilp(problem, control); }},
    {Method::kChunks, "chunks",
     [](auto& problem, auto& options, auto& control) {
       return solve_chunks(problem, options.cut_off, static_cast<int64_t>(options.chunk_size), control);
     }},
    {Method::kDp, "dp", [](auto& problem, auto&, auto& control) { return solve_dp(problem, control); }},
};

// Most symbols of a real text are rare, so small weights are counted rather than compared.
std::vector<int64_t> heaviest_first(const std::vector<int64_t>& weights) {
  if (std::is_sorted(weights.rbegin(), weights.rend())) return weights;
  constexpr int64_t kSmall = 128;
  std::array<int32_t, kSmall> small_counts{};
  std::vector<int64_t> sorted(weights.size());
  auto end = sorted.begin();
  for (const int64_t weight : weights) {
    if (weight < kSmall) {
      ++small_counts[weight];
    } else {
      *end++ = weight;
    }
  }
  std::sort(sorted.begin(), end);
  std::reverse(sorted.begin(), end);
  for (int64_t weight = kSmall - 1; weight > 0; --weight) end = std::fill_n(end, small_counts[weight], weight);
  return sorted;
}

void limit_length(ScaledProblem& scaled, Decimal max_length) {
  Problem& problem = scaled.problem;
  const Int128 units = max_length.units * power_of_ten(scaled.cost_places) / power_of_ten(max_length.places);
  problem.max_length = static_cast<int64_t>(std::min<Int128>(units / scaled.cost_divisor, kNoLengthLimit));
  const auto symbols = static_cast<int64_t>(problem.weights.size());
  const int64_t least = symbols == 1 ? problem.costs[0] : least_max_length(problem.costs, symbols);
  if (problem.max_length < least) {
    fail("max-length-too-small", "No code keeps every codeword within {0}. The least maximum length that works is {1}.",
         max_length, scaled.length(least));
  }
}

}  // namespace

std::span<const NamedMethod> all_methods() { return kMethods; }

const NamedMethod& named_method(Method method) {
  return *std::find_if(std::begin(kMethods), std::end(kMethods),
                       [method](const NamedMethod& named) { return named.method == method; });
}

void append_levels(const ScaledProblem& scaled, const SolutionVector& levels, std::vector<double>& numbers) {
  size_t at = numbers.size();
  numbers.resize(at + 2 * levels.size());
  for (const Level& level : levels) {
    numbers[at++] = to_double(scaled.length(level.length));
    numbers[at++] = static_cast<double>(level.codewords);
  }
}

void check_total(Decimal total) {
  if (total.units > Int128{kMaxExactInteger} * power_of_ten(total.places)) {
    fail("total-too-large", "The total is above {0} and would not be exact. Use smaller counts or costs.",
         kMaxExactInteger);
  }
}

ScaledProblem scale_problem(const DecimalList& counts, const DecimalList& costs, std::optional<Decimal> max_length) {
  if (counts.units.empty()) fail("empty-message", "There are no symbols to code.");
  if (costs.size() == 1 && counts.size() > 1) {
    fail("one-letter", "One letter cannot tell {0} symbols apart. Give at least two costs.", counts.size());
  }
  ScaledProblem scaled;
  scaled.cost_places = costs.places;
  scaled.weight_places = counts.places;
  scaled.cost_divisor = 0;
  for (const int64_t cost : costs.units) scaled.cost_divisor = std::gcd(scaled.cost_divisor, cost);
  scaled.user_letters.resize(costs.size());
  std::iota(scaled.user_letters.begin(), scaled.user_letters.end(), Letter{0});
  compact_sort(scaled.user_letters.begin(), scaled.user_letters.end(),
               [&](Letter a, Letter b) { return std::pair(costs.units[a], a) < std::pair(costs.units[b], b); });

  Problem& problem = scaled.problem;
  problem.costs.reserve(costs.size());
  for (const Letter letter : scaled.user_letters) problem.costs.push_back(costs.units[letter] / scaled.cost_divisor);
  problem.weights = heaviest_first(counts.units);
  if (max_length) limit_length(scaled, *max_length);

  // Only when a fixed-length code could pass the limit is the bound worth its time.
  constexpr double kLongestFixedLength = 21;
  const double crude_total = to_double(scaled.total(Int128{problem.weights[0]} * problem.costs.back())) *
                             static_cast<double>(counts.size()) * kLongestFixedLength;
  if (counts.size() > 1 && crude_total > static_cast<double>(kMaxExactInteger)) {
    check_total(scaled.total(simple_lower_bound(problem)));
  }
  return scaled;
}

Method chosen_method(const Problem& problem, const SolveOptions& options) {
  if (options.method != Method::kAuto) return options.method;
  return huffman_is_exact(problem) ? Method::kHuffman : Method::kIlp;
}

Solution solve(const Problem& problem, const SolveOptions& options, const SearchControl& control) {
  if (problem.weights.size() == 1) {
    const Int128 total = Int128{problem.weights[0]} * problem.costs[0];
    return {{{problem.costs[0], 1}}, total, total};
  }
  const bool is_huffman = chosen_method(problem, options) == Method::kHuffman;
  return named_method(is_huffman ? Method::kHuffman : options.method).solve(problem, options, control);
}

Code make_code(const Symbols& symbols, const DecimalList& costs, const ScaledProblem& scaled,
               const Solution& solution) {
  const std::vector<int64_t>& counts = symbols.counts.units;
  std::vector<int32_t> order(symbols.size());
  std::iota(order.begin(), order.end(), 0);
  if (!std::is_sorted(counts.rbegin(), counts.rend())) {
    compact_sort(order.begin(), order.end(), [&](int32_t a, int32_t b) { return counts[a] > counts[b]; });
  }
  Code code{{symbols.kind, {}, {scaled.problem.weights, symbols.counts.places}},
            costs,
            solution.tree ? *solution.tree : tree_of(solution.levels, scaled.problem.costs)};
  code.symbols.names.reserve(order.size());
  for (const int32_t symbol : order) code.symbols.names.push_back(symbols.names[symbol]);
  for (size_t node = 1; node < code.tree.letters.size(); ++node) {
    code.tree.letters[node] = scaled.user_letters[code.tree.letters[node]];
  }
  return code;
}

}  // namespace beadcode
