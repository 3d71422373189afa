#include "core/teach/check/lengths.h"

#include <algorithm>
#include <numeric>

#include "core/base/sort.h"
#include "core/code/canonical.h"
#include "core/solve/solution_vector.h"

namespace beadcode {
namespace {

std::vector<int64_t> all_in_millionths(const std::vector<Decimal>& numbers) {
  std::vector<int64_t> millionths;
  millionths.reserve(numbers.size());
  for (const Decimal& number : numbers) millionths.push_back(static_cast<int64_t>(in_millionths(number)));
  return millionths;
}

}  // namespace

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
  compact_sort(letters.begin(), letters.end(),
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
  compact_sort(by_length.begin(), by_length.end());
  const std::vector<int32_t> leaves = tree.leaves;
  for (size_t rank = 0; rank < leaves.size(); ++rank) tree.leaves[by_length[rank].second] = leaves[rank];
  return {std::move(symbols), costs, std::move(tree)};
}

}  // namespace beadcode
