// Seeded problems, and what every method's answer must satisfy.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <random>
#include <set>
#include <string>

#include "core/solve/entropy.h"
#include "core/solve/problem.h"
#include "core/solve/solution_vector.h"

namespace beadcode {

// Mixes equal, close and far-apart costs with flat, skewed, huge and zero weights. One in three has a tight max_length.
inline Problem seeded_problem(uint64_t seed, int64_t most_symbols, int64_t dearest) {
  std::mt19937_64 random(seed);
  const auto between = [&](int64_t low, int64_t high) {
    return low + static_cast<int64_t>(random() % (high - low + 1));
  };
  Problem problem;
  const int64_t cost_range = std::min(dearest, std::array<int64_t, 6>{1, 3, 4, 7, 40, dearest}[between(0, 5)]);
  problem.costs.resize(between(2, 5));
  for (int64_t& cost : problem.costs)
    cost = between(1, between(0, 3) == 0 ? std::min<int64_t>(3, cost_range) : cost_range);
  std::sort(problem.costs.begin(), problem.costs.end());
  int64_t divisor = 0;
  for (const int64_t cost : problem.costs) divisor = std::gcd(divisor, cost);
  for (int64_t& cost : problem.costs) cost /= divisor;

  const int64_t most_bits = std::array<int64_t, 4>{1, 4, 10, 40}[between(0, 3)];
  const int64_t lightest = between(0, 3) == 0 ? 0 : 1;
  problem.weights.resize(between(2, most_symbols));
  for (int64_t& weight : problem.weights) weight = between(lightest, int64_t{1} << between(0, most_bits));
  std::sort(problem.weights.rbegin(), problem.weights.rend());
  if (between(0, 2) == 0) {
    problem.max_length = least_max_length(problem.costs, static_cast<int64_t>(problem.weights.size())) +
                         between(0, 2 * problem.costs[0]);
  }
  return problem;
}

inline Problem zipf_problem(int64_t symbols, std::vector<int64_t> costs) {
  Problem problem{{}, std::move(costs)};
  for (int64_t rank = 1; rank <= symbols; ++rank) problem.weights.push_back(100'000 / rank);
  return problem;
}

inline std::string digits(Int128 number) { return to_string(Decimal{number, 0}); }

// The solution is a prefix code within max_length, and its total and vector are that code's.
inline void expect_valid_code(const Problem& problem, const Solution& solution) {
  const CodeTree tree = solution.tree ? *solution.tree : tree_of(solution.levels, problem.costs);
  ASSERT_EQ(tree.leaves.size(), problem.weights.size());
  std::vector<Codeword> words;
  std::map<int64_t, int64_t> codewords_by_length;
  std::set<int32_t> used_nodes;
  Int128 total = 0;
  for (size_t symbol = 0; symbol < tree.leaves.size(); ++symbol) {
    words.push_back(tree.codeword(symbol));
    int64_t length = 0;
    for (const Letter letter : words.back()) length += problem.costs.at(letter);
    ASSERT_TRUE(length > 0 && length <= problem.max_length) << length;
    ++codewords_by_length[length];
    total += Int128{problem.weights[symbol]} * length;
    for (int32_t node = tree.leaves[symbol]; node > 0 && used_nodes.insert(node).second; node = tree.parents[node]) {
      ASSERT_LT(tree.parents[node], node);
    }
  }
  EXPECT_EQ(used_nodes.size() + 1, tree.parents.size());
  std::sort(words.begin(), words.end());
  for (size_t index = 1; index < words.size(); ++index) {
    const Codeword& earlier = words[index - 1];
    ASSERT_NE(std::mismatch(earlier.begin(), earlier.end(), words[index].begin(), words[index].end()).first,
              earlier.end());
  }
  SolutionVector levels;
  for (const auto& [length, codewords] : codewords_by_length) levels.push_back({length, codewords});
  EXPECT_TRUE(levels == solution.levels);
  EXPECT_EQ(digits(total), digits(solution.total));
}

inline double statistic(const Solution& solution, const std::string& name) {
  for (const Statistic& entry : solution.statistics) {
    if (entry.name == name) return entry.value;
  }
  ADD_FAILURE() << "no statistic " << name;
  return 0;
}

}  // namespace beadcode
