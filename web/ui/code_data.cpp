#include "web/ui/code_data.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "core/base/symbol_label.h"

namespace beadcode::ui {

CodeData::CodeData(const shell::PackedCode& packed)
    : names(string_of(packed.symbols().names())),
      name_ends(packed.symbols().name_ends().to_vector()),
      counts(packed.symbols().counts().to_vector()),
      lengths(packed.lengths().to_vector()),
      costs(packed.costs().to_vector()),
      tree{packed.parents().to_vector(), packed.letters().to_vector(), packed.leaves().to_vector()},
      count_sum(std::accumulate(counts.begin(), counts.end(), 0.0)),
      longest(lengths.empty() ? 0 : *std::max_element(lengths.begin(), lengths.end())) {}

bool CodeData::has_equal_costs() const {
  return std::adjacent_find(costs.begin(), costs.end(), std::not_equal_to()) == costs.end();
}

std::string_view CodeData::name(size_t symbol) const {
  const uint32_t start = symbol == 0 ? 0 : name_ends[symbol - 1];
  return std::string_view(names).substr(start, name_ends[symbol] - start);
}

std::string CodeData::label(size_t symbol) const {
  constexpr size_t kMaxLabelBytes = 400;
  const std::string_view whole = name(symbol);
  if (whole.size() <= kMaxLabelBytes) return symbol_label(whole);
  size_t end = kMaxLabelBytes;
  while ((whole[end] & 0xC0) == 0x80) --end;
  return symbol_label(whole.substr(0, end)) + "…";
}

}  // namespace beadcode::ui
