#include "core/teach/check/hints.h"

#include <algorithm>
#include <optional>

#include "core/base/sort.h"
#include "core/base/text.h"
#include "core/code/codeword_list.h"

namespace beadcode {
namespace {

std::optional<Message> swap_hint(const Code& code, const std::vector<int64_t>& lengths) {
  const std::vector<int64_t>& counts = code.symbols.counts.units;
  size_t longest = 0;  // among the symbols heavier than the one in hand
  size_t heavier = 0;
  Int128 best_saving = 0;
  std::pair<size_t, size_t> best;
  for (size_t light = 1; light < counts.size(); ++light) {
    for (; counts[heavier] > counts[light]; ++heavier) {
      if (lengths[heavier] > lengths[longest]) longest = heavier;
    }
    const Int128 saving = Int128{counts[longest] - counts[light]} * (lengths[longest] - lengths[light]);
    if (saving <= best_saving) continue;
    best_saving = saving;
    best = {longest, light};
  }
  if (best_saving == 0) return std::nullopt;
  return Message("swap",
                 "\"{0}\" is more frequent than \"{1}\" but has the longer codeword. Swapping the two saves {2}.",
                 excerpt(code.symbols.names[best.first]), excerpt(code.symbols.names[best.second]),
                 Decimal{best_saving, code.symbols.counts.places + code.costs.places});
}

std::optional<Message> needless_bead_hint(const Code& code) {
  const CodeTree& tree = code.tree;
  std::vector<int32_t> children(tree.parents.size());
  for (size_t node = 1; node < tree.parents.size(); ++node) ++children[tree.parents[node]];
  // By node: the last node on the way to it that has no sibling.
  std::vector<int32_t> only_child(tree.parents.size());
  for (size_t node = 1; node < tree.parents.size(); ++node) {
    only_child[node] = children[tree.parents[node]] == 1 ? static_cast<int32_t>(node) : only_child[tree.parents[node]];
  }
  for (size_t symbol = 0; symbol < tree.leaves.size() && code.symbols.counts.units[symbol] > 0; ++symbol) {
    const int32_t needless = only_child[tree.leaves[symbol]];
    const Codeword word = needless > 0 ? tree.codeword(symbol) : Codeword();
    if (word.size() < 2) continue;
    size_t position = 0;
    for (int32_t node = needless; node > 0; node = tree.parents[node]) ++position;
    return Message("needless-bead",
                   "The tree does not branch at bead {0} of {1}, the codeword of \"{2}\". That bead can go.", position,
                   quoted_letters(word, code.costs.size()), excerpt(code.symbols.names[symbol]));
  }
  return std::nullopt;
}

std::optional<Message> free_branch_hint(const Code& code, const std::vector<int64_t>& lengths) {
  const CodeTree& tree = code.tree;
  const std::vector<int64_t>& costs = code.costs.units;
  std::vector<std::pair<int64_t, size_t>> cheapest_first;
  for (size_t letter = 0; letter < costs.size(); ++letter) cheapest_first.emplace_back(costs[letter], letter);
  compact_sort(cheapest_first.begin(), cheapest_first.end());
  std::vector<std::pair<int64_t, size_t>> edges;
  for (size_t node = 1; node < tree.parents.size(); ++node) edges.emplace_back(tree.parents[node], tree.letters[node]);
  compact_sort(edges.begin(), edges.end());

  const std::vector<int64_t> depths = tree.node_depths(costs);
  int64_t free_length = INT64_MAX;
  std::pair<int64_t, size_t> free_edge;
  for (size_t at = 0; at < edges.size(); ++at) {
    const int64_t parent = edges[at].first;
    if (at > 0 && edges[at - 1].first == parent) continue;
    for (const auto& [cost, letter] : cheapest_first) {
      if (depths[parent] + cost >= free_length) break;
      if (std::binary_search(edges.begin(), edges.end(), std::pair(parent, letter))) continue;
      free_length = depths[parent] + cost;
      free_edge = {parent, letter};
    }
  }
  for (size_t symbol = 0; symbol < lengths.size() && code.symbols.counts.units[symbol] > 0; ++symbol) {
    if (lengths[symbol] <= free_length) continue;
    Codeword word{static_cast<Letter>(free_edge.second)};
    for (int64_t node = free_edge.first; node > 0; node = tree.parents[node]) word.push_back(tree.letters[node]);
    std::reverse(word.begin(), word.end());
    return Message("free-branch", "{0} is still free, and shorter than the codeword of \"{1}\".",
                   quoted_letters(word, costs.size()), excerpt(code.symbols.names[symbol]));
  }
  return std::nullopt;
}

}  // namespace

std::vector<Message> shortening_hints(const Code& code) {
  const std::vector<int64_t> lengths = code.tree.codeword_lengths(code.costs.units);
  std::vector<Message> hints;
  for (const auto& hint : {swap_hint(code, lengths), needless_bead_hint(code), free_branch_hint(code, lengths)}) {
    if (hint) hints.push_back(*hint);
  }
  return hints;
}

}  // namespace beadcode
