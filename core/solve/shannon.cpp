#include "core/solve/shannon.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/solve/huffman.h"
#include "core/solve/tree_solution.h"

namespace beadcode {
namespace {

// The sums rise, so the codewords come in dictionary order, and each branches off the way to the one before.
CodeTree running_sum_tree(const Problem& problem) {
  const int64_t sum = std::accumulate(problem.weights.begin(), problem.weights.end(), int64_t{0});
  const size_t letters = problem.costs.size();
  CodeTree tree;
  std::vector<int32_t> way{0};
  Codeword previous;
  int64_t before = 0;
  for (const int64_t weight : problem.weights) {
    Codeword word = fraction_digits(before, sum, letters, shannon_length(weight, sum, letters));
    way.resize(1 + (std::mismatch(previous.begin(), previous.end(), word.begin()).first - previous.begin()));
    while (way.size() <= word.size()) way.push_back(tree.add_node(way.back(), word[way.size() - 1]));
    tree.leaves.push_back(way.back());
    previous = std::move(word);
    before += weight;
  }
  return tree;
}

}  // namespace

// Rounding each quotient up keeps everything within 64 bits, and ⌈⌈x⌉ / r⌉ = ⌈x / r⌉.
int shannon_length(int64_t weight, int64_t sum, size_t letters) {
  const auto base = static_cast<int64_t>(letters);
  int length = 0;
  for (int64_t ratio = (sum + weight - 1) / weight; ratio > 1; ratio = (ratio + base - 1) / base) ++length;
  return length;
}

Codeword fraction_digits(int64_t part, int64_t sum, size_t letters, int count) {
  Codeword digits(count);
  const auto divide = [&](auto base) {
    for (Letter& digit : digits) {
      digit = static_cast<Letter>(part * base / sum);
      part = static_cast<int64_t>(part * base % sum);
    }
  };
  // WebAssembly has no 128-bit division of its own.
  const auto base = static_cast<int64_t>(letters);
  sum <= INT64_MAX / base ? divide(base) : divide(Int128{base});
  return digits;
}

bool shannon_covers(const Problem& problem) { return problem.costs.front() == problem.costs.back(); }

Solution solve_shannon(const Problem& problem, const Deadline& deadline) {
  if (!shannon_covers(problem)) {
    fail("unequal-costs", "Shannon's method needs letters of equal cost, such as 1,1 or 1,1,1.");
  }
  if (problem.weights.back() == 0) {
    fail("zero-weight",
         "Shannon's method has no codeword for a symbol of weight 0, as log 1/p is infinite. Leave such symbols out.");
  }
  Solution solution = solution_of_tree(problem, running_sum_tree(problem));
  if (solution.levels.back().length > problem.max_length) {
    fail("method-too-long",
         "Shannon's method makes a codeword longer than the maximum length. Choose auto, ilp or dp.");
  }
  solution.lower_bound = solve_huffman(problem, deadline).lower_bound;
  return solution;
}

}  // namespace beadcode
