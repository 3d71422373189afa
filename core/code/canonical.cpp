#include "core/code/canonical.h"

#include <algorithm>
#include <numeric>

#include "core/base/message.h"
#include "core/base/sort.h"
#include "core/code/codeword_list.h"

namespace beadcode {

bool are_equal(const DecimalList& costs) {
  return std::all_of(costs.units.begin(), costs.units.end(), [&](int64_t cost) { return cost == costs.units[0]; });
}

CanonicalCode make_canonical(Code code) {
  const std::vector<int32_t> beads = bead_counts(code.tree);
  return make_canonical(std::move(code.symbols), std::move(code.costs), beads);
}

CanonicalCode make_canonical(Symbols symbols, DecimalList costs, const std::vector<int32_t>& beads) {
  if (!are_equal(costs)) fail("unequal-costs", "A canonical code needs letters of equal cost, such as 1,1.");
  std::vector<int32_t> order(symbols.size());
  std::iota(order.begin(), order.end(), 0);
  // UTF-8 sorts bytewise as its code points do.
  compact_sort(order.begin(), order.end(), [&](int32_t a, int32_t b) {
    return beads[a] != beads[b] ? beads[a] < beads[b] : symbols.names[a] < symbols.names[b];
  });

  // The counter is the way to the newest leaf, a node for each digit.
  CodeTree tree;
  tree.leaves.resize(order.size());
  int32_t node = 0;
  int32_t digits = 0;
  for (const int32_t symbol : order) {
    if (node > 0) {
      for (; node > 0 && tree.letters[node] + size_t{1} == costs.size(); --digits) node = tree.parents[node];
      if (node == 0) fail("impossible-lengths", "No prefix code has these lengths.");
      node = tree.add_node(tree.parents[node], tree.letters[node] + 1);
    }
    for (; digits < beads[symbol]; ++digits) node = tree.add_node(node, 0);
    tree.leaves[symbol] = node;
  }
  return {{std::move(symbols), std::move(costs), std::move(tree)}, std::move(order)};
}

std::vector<CompactRow> compact_table(const CanonicalCode& canonical) {
  const CodeTree& tree = canonical.code.tree;
  const std::vector<int32_t>& order = canonical.order;
  check_listable(tree, order.size());
  const std::vector<int32_t> beads = bead_counts(tree);
  std::vector<CompactRow> rows;
  for (size_t first = 0, end = 1; end <= order.size(); ++end) {
    if (end < order.size() && beads[order[end]] == beads[order[first]]) continue;
    rows.push_back({tree.codeword(order[end - 1]), first, end});
    first = end;
  }
  return rows;
}

}  // namespace beadcode
