#include "web/ui/solve/row_order.h"

#include <algorithm>
#include <numeric>

namespace beadcode::ui {
namespace {

template <typename Less>
std::vector<int32_t> sorted_indices(size_t count, Less less) {
  std::vector<int32_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  if (!std::is_sorted(indices.begin(), indices.end(), less)) std::stable_sort(indices.begin(), indices.end(), less);
  return indices;
}

// By symbol: its place in a walk through the tree, which orders the codewords without writing them out.
std::vector<double> codeword_ranks(const CodeTree& tree) {
  const size_t nodes = tree.parents.size();
  std::vector<int32_t> sizes(nodes, 1);
  for (size_t node = nodes - 1; node > 0; --node) sizes[tree.parents[node]] += sizes[node];

  std::vector<int32_t> places(nodes, 0);  // at first counted from the parent's
  std::vector<int32_t> taken(nodes, 0);
  for (const int32_t node :
       sorted_indices(nodes, [&](int32_t a, int32_t b) { return tree.letters[a] < tree.letters[b]; })) {
    if (node == 0) continue;
    places[node] = 1 + taken[tree.parents[node]];
    taken[tree.parents[node]] += sizes[node];
  }
  for (size_t node = 1; node < nodes; ++node) places[node] += places[tree.parents[node]];

  std::vector<double> ranks;
  ranks.reserve(tree.leaves.size());
  for (const int32_t leaf : tree.leaves) ranks.push_back(places[leaf]);
  return ranks;
}

bool holds(std::string_view name, std::string_view filter) {
  const auto matches = [](char byte, char wanted) {
    return byte == wanted || (byte >= 'A' && byte <= 'Z' && byte - 'A' + 'a' == wanted);
  };
  return std::search(name.begin(), name.end(), filter.begin(), filter.end(), matches) != name.end();
}

}  // namespace

std::vector<int32_t> sorted_rows(const CodeData& code, RowKey key, bool descending) {
  if (key == RowKey::kSymbol) {
    return sorted_indices(code.size(), [&](int32_t a, int32_t b) {
      return descending ? code.name(b) < code.name(a) : code.name(a) < code.name(b);
    });
  }
  const std::vector<double> ranks = key == RowKey::kCodeword ? codeword_ranks(code.tree) : std::vector<double>();
  const std::vector<double>& keys = key == RowKey::kCount ? code.counts : key == RowKey::kLength ? code.lengths : ranks;
  return sorted_indices(code.size(),
                        [&](int32_t a, int32_t b) { return descending ? keys[b] < keys[a] : keys[a] < keys[b]; });
}

std::vector<int32_t> filtered_rows(const CodeData& code, const std::vector<int32_t>& rows, std::string_view filter) {
  if (filter.empty()) return rows;
  // Labels are slow to make, and differ from the names only by these signs.
  const bool asks_for_label = holds(filter, "u+") || holds(filter, "␣") || holds(filter, "⇥") || holds(filter, "↵");
  std::vector<int32_t> kept;
  for (const int32_t symbol : rows) {
    if (holds(code.name(symbol), filter) || (asks_for_label && holds(code.label(symbol), filter)))
      kept.push_back(symbol);
  }
  return kept;
}

}  // namespace beadcode::ui
