#include "core/teach/huffman_forest.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/base/sort.h"

namespace beadcode {
namespace {

// The letter for each entry of a merge, in the order in which they leave the queue.
std::vector<Letter> letters_in_turn(const DecimalList& costs, BranchOrder order) {
  std::vector<Letter> letters(costs.size());
  std::iota(letters.begin(), letters.end(), 0);
  if (order == BranchOrder::kHeavierOnCheaper) {
    compact_sort(letters.begin(), letters.end(), [&](Letter left, Letter right) {
      return std::pair(costs.units[left], left) < std::pair(costs.units[right], right);
    });
  }
  if (order != BranchOrder::kLighterFirst) std::reverse(letters.begin(), letters.end());
  return letters;
}

// Decides among equal weights: the lowest rank leaves the queue first. Padding has the lowest of all.
int32_t rank_of_tree(const HuffmanForest& forest, const std::vector<int32_t>& ranks, TieRule rule) {
  const int32_t tree = forest.root();
  if (rule != TieRule::kAlphabetical) return rule == TieRule::kOldest ? tree : -tree;
  int32_t earliest = tree;
  for (const int32_t child : forest.nodes[tree].children) {
    if (!forest.is_padding(child)) earliest = std::min(earliest, ranks[child]);
  }
  return earliest;
}

// A codeword is never empty, so a lone symbol hangs from a root by the cheapest letter.
void hang_lone_symbol(HuffmanForest& forest, const DecimalList& costs) {
  forest.nodes[0].parent = 1;
  forest.nodes[0].letter = std::min_element(costs.units.begin(), costs.units.end()) - costs.units.begin();
  forest.nodes.push_back({forest.nodes[0].weight, -1, 0, {0}});
  forest.queues = {{0}, {1}};
}

}  // namespace

std::vector<int32_t> alphabetical_order(const Symbols& symbols) {
  const auto key = [&](int32_t symbol) {
    const std::string_view name = symbols.names[symbol];
    const bool is_number = symbols.kind == SymbolKind::kWord && name.find_first_not_of("0123456789") == name.npos;
    return std::tuple(!is_number, is_number ? name.size() : 0, name, symbol);
  };
  std::vector<int32_t> order(symbols.size());
  std::iota(order.begin(), order.end(), 0);
  compact_sort(order.begin(), order.end(), [&](int32_t left, int32_t right) { return key(left) < key(right); });
  return order;
}

BranchOrder usual_branch_order(const DecimalList& costs) {
  const bool are_equal = std::equal(costs.units.begin() + 1, costs.units.end(), costs.units.begin());
  return are_equal ? BranchOrder::kLighterFirst : BranchOrder::kHeavierOnCheaper;
}

HuffmanForest merge_forest(const Symbols& symbols, const DecimalList& costs, const HuffmanRules& rules) {
  HuffmanForest forest;
  forest.symbols = static_cast<int32_t>(symbols.size());
  forest.alphabet = alphabetical_order(symbols);
  for (const int64_t count : symbols.counts.units) forest.nodes.push_back({count});
  if (forest.symbols == 1) {
    hang_lone_symbol(forest, costs);
    return forest;
  }

  const auto arity = static_cast<int32_t>(costs.size());
  while ((forest.first_tree() - 1) % (arity - 1) != 0) ++forest.padding;
  forest.nodes.resize(forest.first_tree());
  std::vector<int32_t> ranks(forest.nodes.size(), -1);
  for (int32_t place = 0; place < forest.symbols; ++place) {
    ranks[forest.alphabet[place]] = rules.symbols_descending ? forest.symbols - 1 - place : place;
  }
  const auto leaves_earlier = [&](int32_t left, int32_t right) {
    return std::tuple(forest.nodes[left].weight, ranks[left], left) <
           std::tuple(forest.nodes[right].weight, ranks[right], right);
  };
  std::vector<int32_t> queue(forest.nodes.size());
  std::iota(queue.begin(), queue.end(), 0);
  compact_sort(queue.begin(), queue.end(), leaves_earlier);
  forest.queues.push_back(queue);

  const std::vector<Letter> letters = letters_in_turn(costs, rules.branches);
  while (queue.size() > 1) {
    const int32_t tree = forest.root() + 1;
    forest.nodes.push_back({0, -1, 0, std::vector<int32_t>(arity)});
    for (int32_t turn = 0; turn < arity; ++turn) {
      ForestNode& child = forest.nodes[queue[turn]];
      child.parent = tree;
      child.letter = letters[turn];
      forest.nodes[tree].weight += child.weight;
      forest.nodes[tree].children[child.letter] = queue[turn];
    }
    ranks.push_back(rank_of_tree(forest, ranks, rules.ties));
    queue.erase(queue.begin(), queue.begin() + arity);
    queue.insert(std::lower_bound(queue.begin(), queue.end(), tree, leaves_earlier), tree);
    forest.queues.push_back(queue);
  }
  return forest;
}

CodeTree HuffmanForest::padded_tree() const {
  CodeTree tree;
  for (int32_t node = root() - 1; node >= 0; --node) tree.add_node(root() - nodes[node].parent, nodes[node].letter);
  for (int32_t symbol = 0; symbol < symbols; ++symbol) tree.leaves.push_back(root() - symbol);
  return tree;
}

CodeTree HuffmanForest::code_tree() const {
  CodeTree tree;
  // A tree is made after its children, so counting down meets parents first.
  std::vector<int32_t> tree_nodes(nodes.size(), 0);
  for (int32_t node = root() - 1; node >= 0; --node) {
    if (!is_padding(node)) tree_nodes[node] = tree.add_node(tree_nodes[nodes[node].parent], nodes[node].letter);
  }
  tree.leaves.assign(tree_nodes.begin(), tree_nodes.begin() + symbols);
  return tree;
}

}  // namespace beadcode
