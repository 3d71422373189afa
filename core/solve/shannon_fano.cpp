#include "core/solve/shannon_fano.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/solve/huffman.h"
#include "core/solve/tree_solution.h"

namespace beadcode {
namespace {

// `sums[k]` is the weight of the first k symbols. The best cut is the first that reaches the half, or the one before.
FanoSplit best_split(const std::vector<int64_t>& sums, int32_t first, int32_t end, CutTie ties) {
  if (sums[first] == sums[end]) return {first, first + (end - first) / 2, end, false};
  const auto surplus = [&](int64_t sum) { return (sum - sums[first]) - (sums[end] - sum); };
  const auto half = std::partition_point(sums.begin() + first + 1, sums.begin() + end - 1,
                                         [&](int64_t sum) { return surplus(sum) < 0; });
  const auto cut = static_cast<int32_t>(half - sums.begin());
  if (cut == first + 1) return {first, cut, end, false};
  const int64_t over = surplus(sums[cut]);
  const int64_t under = -surplus(sums[cut - 1]);
  const bool goes_back = under < over || (under == over && ties == CutTie::kEarlier);
  return {first, goes_back ? cut - 1 : cut, end, under == over};
}

CodeTree tree_of_splits(const std::vector<FanoSplit>& splits) {
  CodeTree tree;
  // Until a part is down to one symbol, its first symbol holds the part's node.
  tree.leaves.resize(splits.size() + 1);
  for (const FanoSplit& split : splits) {
    const int32_t node = tree.leaves[split.first];
    tree.leaves[split.first] = tree.add_node(node, 0);
    tree.leaves[split.cut] = tree.add_node(node, 1);
  }
  return tree;
}

}  // namespace

std::vector<FanoSplit> fano_splits(const std::vector<int64_t>& weights, CutTie ties) {
  std::vector<int64_t> sums(weights.size() + 1);
  std::partial_sum(weights.begin(), weights.end(), sums.begin() + 1);
  std::vector<FanoSplit> splits;
  std::vector<std::pair<int32_t, int32_t>> parts{{0, static_cast<int32_t>(weights.size())}};
  while (!parts.empty()) {
    const auto [first, end] = parts.back();
    parts.pop_back();
    if (end - first < 2) continue;
    splits.push_back(best_split(sums, first, end, ties));
    parts.emplace_back(splits.back().cut, end);
    parts.emplace_back(first, splits.back().cut);
  }
  return splits;
}

bool shannon_fano_covers(const Problem& problem) {
  return problem.costs.size() == 2 && problem.costs[0] == problem.costs[1];
}

Solution solve_shannon_fano(const Problem& problem, const Deadline& deadline, CutTie ties) {
  if (!shannon_fano_covers(problem)) {
    fail(problem.costs.front() == problem.costs.back() ? "not-binary" : "unequal-costs",
         "Shannon–Fano cuts into halves, so it needs exactly two letters of equal cost, such as 1,1.");
  }
  Solution solution = solution_of_tree(problem, tree_of_splits(fano_splits(problem.weights, ties)));
  if (solution.levels.back().length > problem.max_length) {
    fail("method-too-long", "Shannon–Fano makes a codeword longer than the maximum length. Choose auto, ilp or dp.");
  }
  solution.lower_bound = solve_huffman(problem, deadline).lower_bound;
  return solution;
}

}  // namespace beadcode
