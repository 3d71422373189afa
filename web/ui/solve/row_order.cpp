#include "web/ui/solve/row_order.h"

#include <algorithm>
#include <numeric>

#include "core/base/sort.h"

namespace beadcode::ui {
namespace {

template <typename Less>
std::vector<int32_t> sorted_indices(size_t count, Less less) {
  std::vector<int32_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  if (!std::is_sorted(indices.begin(), indices.end(), less)) compact_sort(indices.begin(), indices.end(), less);
  return indices;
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
  const auto sorted_by = [&](const auto& keys) {
    return sorted_indices(code.size(),
                          [&](int32_t a, int32_t b) { return descending ? keys[b] < keys[a] : keys[a] < keys[b]; });
  };
  if (key == RowKey::kCodeword) return sorted_by(code.tree.codeword_ranks());
  return sorted_by(key == RowKey::kCount ? code.counts : code.lengths);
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
