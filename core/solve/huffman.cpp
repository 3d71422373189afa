#include "core/solve/huffman.h"

#include <algorithm>

#include "core/solve/entropy.h"
#include "core/solve/greedy.h"
#include "core/solve/package_merge.h"
#include "core/solve/solution_vector.h"
#include "core/solve/tree_solution.h"

namespace beadcode {
namespace {

bool has_equal_costs(const Problem& problem) { return problem.costs.front() == problem.costs.back(); }

size_t count_merges(const Problem& problem) { return (problem.weights.size() - 2) / (problem.costs.size() - 1) + 1; }

// Merges the lightest trees until one is left, and tells each child its merge and its letter. Merged trees come out in
// order of weight, so two queues replace the heap (van Leeuwen, 1976). Instead of padding with weightless leaves, the
// first merge takes that many fewer. On a tie the leaf goes first, which keeps the longest codeword shortest.
template <typename AdoptSymbol, typename AdoptMerge>
void merge_lightest(const Problem& problem, AdoptSymbol adopt_symbol, AdoptMerge adopt_merge) {
  const std::vector<int64_t>& weights = problem.weights;
  std::vector<int64_t> merged_weights(count_merges(problem));
  size_t symbols_left = weights.size();
  size_t lightest_merge = 0;
  size_t children = (weights.size() - 2) % (problem.costs.size() - 1) + 2;
  for (size_t merge = 0; merge < merged_weights.size(); ++merge, children = problem.costs.size()) {
    int64_t weight = 0;
    for (size_t letter = children; letter-- > 0;) {
      if (symbols_left > 0 &&
          (lightest_merge == merge || weights[symbols_left - 1] <= merged_weights[lightest_merge])) {
        weight += weights[--symbols_left];
        adopt_symbol(symbols_left, merge, letter);
      } else {
        weight += merged_weights[lightest_merge];
        adopt_merge(lightest_merge++, merge, letter);
      }
    }
    merged_weights[merge] = weight;
  }
}

// With equal costs only the number of inner nodes on each level matters, and the merges lie in order of depth.
SolutionVector equal_cost_levels(const Problem& problem) {
  std::vector<int32_t> parent_merges(count_merges(problem) - 1);
  merge_lightest(
      problem, [](size_t, size_t, size_t) {},
      [&](size_t child, size_t merge, size_t) { parent_merges[child] = static_cast<int32_t>(merge); });

  SolutionVector levels;
  levels.reserve(16);
  auto unplaced = static_cast<int64_t>(problem.weights.size());
  auto deeper_merges = static_cast<int64_t>(parent_merges.size());
  for (int64_t length = problem.costs[0], inner_nodes = 1; inner_nodes > 0; length += problem.costs[0]) {
    const int64_t nodes = inner_nodes * static_cast<int64_t>(problem.costs.size());
    const int64_t first_parent = deeper_merges;
    while (deeper_merges > 0 && parent_merges[deeper_merges - 1] >= first_parent) --deeper_merges;
    inner_nodes = first_parent - deeper_merges;
    const int64_t codewords = std::min(nodes - inner_nodes, unplaced);
    if (codewords > 0) levels.push_back({length, codewords});
    unplaced -= codewords;
  }
  return levels;
}

Solution equal_cost_solution(const Problem& problem, const Deadline& deadline) {
  Solution solution{equal_cost_levels(problem)};
  solution.lower_bound = solution.total = total_of(problem.weights, solution.levels);
  if (solution.levels.back().length <= problem.max_length) return solution;
  if (auto limited = package_merge(problem, deadline)) {
    const Int128 total = total_of(problem.weights, *limited);
    return {std::move(*limited), total, total};
  }
  Solution quick = GreedyBuilder(problem).build_within_limit();
  quick.lower_bound = solution.total;
  return quick;
}

// The merges, last one first, are the first nodes; the symbols follow.
CodeTree merged_tree(const Problem& problem) {
  const size_t merges = count_merges(problem);
  CodeTree tree;
  tree.parents.resize(merges + problem.weights.size());
  tree.letters.resize(tree.parents.size());
  tree.leaves.resize(problem.weights.size());
  const auto attach = [&](size_t node, size_t merge, size_t letter) {
    tree.parents[node] = static_cast<int32_t>(merges - 1 - merge);
    tree.letters[node] = static_cast<Letter>(letter);
    return static_cast<int32_t>(node);
  };
  merge_lightest(
      problem,
      [&](size_t symbol, size_t merge, size_t letter) { tree.leaves[symbol] = attach(merges + symbol, merge, letter); },
      [&](size_t child, size_t merge, size_t letter) { attach(merges - 1 - child, merge, letter); });
  return tree;
}

}  // namespace

bool huffman_is_exact(const Problem& problem) {
  if (!has_equal_costs(problem)) return false;
  return problem.max_length == kNoLengthLimit || problem.weights.size() == 1 ||
         equal_cost_levels(problem).back().length <= problem.max_length;
}

Solution solve_huffman(const Problem& problem, const Deadline& deadline) {
  if (has_equal_costs(problem)) return equal_cost_solution(problem, deadline);
  Solution solution = solution_of_tree(problem, merged_tree(problem));
  if (solution.levels.back().length > problem.max_length) {
    fail("method-too-long",
         "Huffman's method makes a codeword longer than the maximum length. Choose auto, ilp or dp.");
  }
  solution.lower_bound = simple_lower_bound(problem);
  return solution;
}

}  // namespace beadcode
