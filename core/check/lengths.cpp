#include "core/check/lengths.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/coding/canonical.h"
#include "core/solvers/solution_vector.h"

namespace beadcode {
namespace {

// About a second's work. Only lengths of millions of beads, or many unrelated decimal costs, need more.
constexpr int64_t kMostShortageSteps = 5'000'000;

std::vector<int64_t> all_in_millionths(const std::vector<Decimal>& numbers) {
  std::vector<int64_t> millionths;
  millionths.reserve(numbers.size());
  for (const Decimal& number : numbers) millionths.push_back(static_cast<int64_t>(in_millionths(number)));
  return millionths;
}

}  // namespace

Int128 in_millionths(Decimal number) { return number.units * power_of_ten(kMaxDecimalPlaces - number.places); }

std::optional<Shortage> find_shortage(const std::vector<Decimal>& lengths, const DecimalList& costs) {
  const SolutionVector levels = vector_of_lengths(all_in_millionths(lengths));
  std::map<int64_t, int64_t> letters_by_cost;
  for (size_t letter = 0; letter < costs.size(); ++letter)
    ++letters_by_cost[static_cast<int64_t>(in_millionths(costs[letter]))];

  const auto most_needed = static_cast<int64_t>(lengths.size());
  std::map<int64_t, int64_t> free_nodes{{0, 1}};  // by depth
  int64_t steps = 0;
  for (const Level& level : levels) {
    while (!free_nodes.empty() && free_nodes.begin()->first < level.length) {
      const auto [depth, nodes] = *free_nodes.begin();
      free_nodes.erase(free_nodes.begin());
      for (const auto& [cost, letters] : letters_by_cost) {
        if (nodes == 0 || depth + cost > levels.back().length) break;
        if (++steps > kMostShortageSteps) {
          fail("lengths-too-large", "These lengths are too large to be checked. Give the codewords instead.");
        }
        int64_t& children = free_nodes[depth + cost];
        children = std::min(most_needed, children + nodes * letters);
      }
    }
    int64_t& room = free_nodes[level.length];
    if (room < level.codewords) return Shortage{{level.length, kMaxDecimalPlaces}, level.codewords, room};
    room -= level.codewords;
  }
  return std::nullopt;
}

Code code_of_lengths(Symbols symbols, const DecimalList& costs, const std::vector<Decimal>& lengths) {
  const std::vector<int64_t> depths = all_in_millionths(lengths);
  if (are_equal(costs)) {
    std::vector<int32_t> beads;
    beads.reserve(depths.size());
    for (const int64_t depth : depths) beads.push_back(static_cast<int32_t>(depth / in_millionths(costs[0])));
    return make_canonical(std::move(symbols), costs, beads).code;
  }

  std::vector<int32_t> letters(costs.size());
  std::iota(letters.begin(), letters.end(), 0);
  std::sort(letters.begin(), letters.end(),
            [&](int32_t a, int32_t b) { return std::pair(costs.units[a], a) < std::pair(costs.units[b], b); });
  std::vector<int64_t> cheapest_first;
  cheapest_first.reserve(letters.size());
  for (const int32_t letter : letters) cheapest_first.push_back(static_cast<int64_t>(in_millionths(costs[letter])));
  CodeTree tree = tree_of(vector_of_lengths(depths), cheapest_first);
  for (size_t node = 1; node < tree.letters.size(); ++node) tree.letters[node] = letters[tree.letters[node]];

  // The leaves come shortest first.
  std::vector<std::pair<int64_t, size_t>> by_length;
  by_length.reserve(depths.size());
  for (size_t symbol = 0; symbol < depths.size(); ++symbol) by_length.emplace_back(depths[symbol], symbol);
  std::sort(by_length.begin(), by_length.end());
  const std::vector<int32_t> leaves = tree.leaves;
  for (size_t rank = 0; rank < leaves.size(); ++rank) tree.leaves[by_length[rank].second] = leaves[rank];
  return {std::move(symbols), costs, std::move(tree)};
}

}  // namespace beadcode
