#include "core/solve/solution_vector.h"

#include <algorithm>
#include <map>

#include "core/base/sort.h"
#include "core/solve/frontier.h"

namespace beadcode {
namespace {

// Extended nodes of one depth, which are numbered one after the other.
struct NodeRun {
  int64_t depth;
  int32_t first;
  int32_t count;
};

// The children by one letter of a run's nodes.
struct Offer {
  int32_t run;
  Letter letter;
};

CodeTree without_unused_nodes(const CodeTree& tree) {
  std::vector<int32_t> renumbered(tree.parents.size(), -1);
  for (const int32_t leaf : tree.leaves) {
    for (int32_t node = leaf; node > 0 && renumbered[node] < 0; node = tree.parents[node]) renumbered[node] = 0;
  }
  CodeTree used;
  renumbered[0] = 0;
  for (size_t node = 1; node < tree.parents.size(); ++node) {
    if (renumbered[node] == 0) renumbered[node] = used.add_node(renumbered[tree.parents[node]], tree.letters[node]);
  }
  used.leaves.reserve(tree.leaves.size());
  for (const int32_t leaf : tree.leaves) used.leaves.push_back(renumbered[leaf]);
  return used;
}

}  // namespace

SolutionVector vector_of_lengths(std::vector<int64_t> lengths) {
  if (!std::is_sorted(lengths.begin(), lengths.end())) compact_sort(lengths.begin(), lengths.end());
  SolutionVector levels;
  for (const int64_t length : lengths) {
    if (levels.empty() || levels.back().length != length) levels.push_back({length, 0});
    ++levels.back().codewords;
  }
  return levels;
}

Int128 total_of(const std::vector<int64_t>& weights, const SolutionVector& levels) {
  Int128 total = 0;
  size_t symbol = 0;
  for (const Level& level : levels) {
    int64_t weight = 0;
    for (int64_t index = 0; index < level.codewords; ++index) weight += weights[symbol++];
    total += Int128{weight} * level.length;
  }
  return total;
}

// Follows `levels` until the near nodes can take all symbols that are left, and then gives them those.
SolutionVector without_idle_nodes(const SolutionVector& levels, const std::vector<int64_t>& costs) {
  int64_t unplaced = 0;
  for (const Level& level : levels) unplaced += level.codewords;
  SolutionVector tight;
  Frontier frontier(costs, unplaced);
  auto level = levels.begin();
  for (int64_t due = 0;;) {
    for (; level != levels.end() && level->length <= frontier.depth(); ++level) due += level->codewords;
    const int64_t nodes = frontier.nodes();
    const int64_t missing_nodes = std::max<int64_t>(0, unplaced - nodes - frontier.near_nodes());
    const int64_t gain = frontier.gain_per_extension();
    const int64_t inner_nodes = std::min(nodes - std::clamp<int64_t>(due, 0, nodes), (missing_nodes + gain - 1) / gain);
    const int64_t codewords = std::min(nodes - inner_nodes, unplaced);
    if (codewords > 0) tight.push_back({frontier.depth(), codewords});
    if ((unplaced -= codewords) == 0) return tight;
    due -= codewords;
    frontier.advance(inner_nodes);
  }
}

// Goes down depth by depth, hands out the codewords and extends the other nodes, but never more of one depth than
// there are symbols left.
CodeTree tree_of(const SolutionVector& levels, const std::vector<int64_t>& costs) {
  constexpr size_t kMaxNodes = 40'000'000;
  int64_t unplaced = 0;
  for (const Level& level : levels) unplaced += level.codewords;

  CodeTree tree;
  std::vector<NodeRun> runs{{0, 0, 1}};
  // A run waits here with its next letter only, so that thousands of letters cost nothing until they are used.
  std::map<int64_t, std::vector<Offer>> offers{{costs[0], {{0, 0}}}};
  auto level = levels.begin();
  while (level != levels.end() && !offers.empty() && offers.begin()->first <= level->length) {
    if (tree.parents.size() > kMaxNodes) fail("tree-too-large", "The code tree is too large to build.");
    const int64_t depth = offers.begin()->first;
    const std::vector<Offer> here = std::move(offers.begin()->second);
    offers.erase(offers.begin());

    const auto first = static_cast<int32_t>(tree.parents.size());
    int64_t made = 0;
    for (const Offer& offer : here) {
      const NodeRun run = runs[offer.run];
      size_t end = offer.letter;
      while (end < costs.size() && costs[end] == costs[offer.letter]) ++end;
      for (int32_t parent = run.first; parent < run.first + run.count; ++parent) {
        for (size_t letter = offer.letter; letter < end && made < unplaced; ++letter, ++made) {
          tree.add_node(parent, static_cast<Letter>(letter));
        }
      }
      if (end < costs.size()) offers[run.depth + costs[end]].push_back({offer.run, static_cast<Letter>(end)});
    }

    const int64_t codewords = depth == level->length ? level->codewords : 0;
    if (codewords > made) break;
    for (int32_t index = 0; index < codewords; ++index) tree.leaves.push_back(first + index);
    if (codewords > 0) ++level;
    unplaced -= codewords;
    if (made > codewords) {
      offers[depth + costs[0]].push_back({static_cast<int32_t>(runs.size()), 0});
      runs.push_back({depth, static_cast<int32_t>(first + codewords), static_cast<int32_t>(made - codewords)});
    }
  }
  if (level != levels.end()) fail("impossible-lengths", "No prefix code has these lengths.");
  return without_unused_nodes(tree);
}

}  // namespace beadcode
