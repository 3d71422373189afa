#include "core/code/code.h"

#include <algorithm>
#include <numeric>

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/sort.h"

namespace beadcode {

int32_t CodeTree::add_node(int32_t parent, Letter letter) {
  parents.push_back(parent);
  letters.push_back(letter);
  return static_cast<int32_t>(parents.size() - 1);
}

Codeword CodeTree::codeword(size_t symbol) const {
  Codeword word;
  for (int32_t node = leaves[symbol]; node > 0; node = parents[node]) word.push_back(letters[node]);
  std::reverse(word.begin(), word.end());
  return word;
}

std::vector<int64_t> CodeTree::node_depths(const std::vector<int64_t>& costs) const {
  std::vector<int64_t> depths(parents.size());
  for (size_t node = 1; node < parents.size(); ++node) {
    depths[node] = depths[parents[node]] + costs[letters[node]];
    if (depths[node] > kMaxUnits) fail("length-too-large", "A codeword is too long to be measured exactly.");
  }
  return depths;
}

std::vector<int64_t> CodeTree::codeword_lengths(const std::vector<int64_t>& costs) const {
  const std::vector<int64_t> depths = node_depths(costs);
  std::vector<int64_t> lengths(leaves.size());
  for (size_t symbol = 0; symbol < leaves.size(); ++symbol) lengths[symbol] = depths[leaves[symbol]];
  return lengths;
}

// A leaf's place in a walk through the tree.
std::vector<int32_t> CodeTree::codeword_ranks() const {
  const size_t nodes = parents.size();
  std::vector<int32_t> sizes(nodes, 1);
  for (size_t node = nodes - 1; node > 0; --node) sizes[parents[node]] += sizes[node];

  std::vector<int32_t> by_letter(nodes - 1);
  std::iota(by_letter.begin(), by_letter.end(), 1);
  compact_sort(by_letter.begin(), by_letter.end(), [&](int32_t a, int32_t b) { return letters[a] < letters[b]; });
  std::vector<int32_t> places(nodes, 0);  // at first counted from the parent's
  std::vector<int32_t> taken(nodes, 0);
  for (const int32_t node : by_letter) {
    places[node] = 1 + taken[parents[node]];
    taken[parents[node]] += sizes[node];
  }
  for (size_t node = 1; node < nodes; ++node) places[node] += places[parents[node]];

  std::vector<int32_t> ranks = leaves;
  for (int32_t& rank : ranks) rank = places[rank];
  return ranks;
}

Decimal Code::total() const {
  const std::vector<int64_t> lengths = tree.codeword_lengths(costs.units);
  Decimal total{0, symbols.counts.places + costs.places};
  for (size_t symbol = 0; symbol < lengths.size(); ++symbol) {
    total.units += Int128{symbols.counts.units[symbol]} * lengths[symbol];
  }
  return total;
}

}  // namespace beadcode
