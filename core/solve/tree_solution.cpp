#include "core/solve/tree_solution.h"

#include <algorithm>
#include <array>

#include "core/base/sort.h"

namespace beadcode {

// Millions of codewords mostly share a few hundred lengths, so they are tallied before they are sorted. A length that
// loses its slot to another only makes one more entry to merge.
Solution solution_of_tree(const Problem& problem, CodeTree tree) {
  constexpr size_t kSlots = 1021;
  const std::vector<int64_t> depths = tree.node_depths(problem.costs);
  Solution solution;
  SolutionVector tallies;
  std::array<uint32_t, kSlots> tally_at{};
  for (size_t symbol = 0; symbol < tree.leaves.size(); ++symbol) {
    const int64_t length = depths[tree.leaves[symbol]];
    solution.total += Int128{problem.weights[symbol]} * length;
    uint32_t& index = tally_at[static_cast<uint32_t>(length) % kSlots];
    if (tallies.empty() || tallies[index].length != length) {
      index = static_cast<uint32_t>(tallies.size());
      tallies.push_back({length, 0});
    }
    ++tallies[index].codewords;
  }
  compact_sort(tallies.begin(), tallies.end(), [](const Level& a, const Level& b) { return a.length < b.length; });
  for (const Level& tally : tallies) {
    if (solution.levels.empty() || solution.levels.back().length != tally.length) {
      solution.levels.push_back({tally.length, 0});
    }
    solution.levels.back().codewords += tally.codewords;
  }
  solution.tree = std::move(tree);
  return solution;
}

}  // namespace beadcode
