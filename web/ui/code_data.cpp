#include "web/ui/code_data.h"

#include <algorithm>
#include <numeric>

#include "core/codes/symbol_label.h"
#include "web/js/values.h"

namespace beadcode::ui {

CodeData::CodeData(const emscripten::val& packed)
    : names(bytes_from_js(packed["symbols"]["names"])),
      name_ends(numbers_from_js<uint32_t>(packed["symbols"]["nameEnds"])),
      counts(numbers_from_js<double>(packed["symbols"]["counts"])),
      lengths(numbers_from_js<double>(packed["lengths"])),
      costs(numbers_from_js<double>(packed["costs"])),
      tree{numbers_from_js<int32_t>(packed["parents"]), numbers_from_js<Letter>(packed["letters"]),
           numbers_from_js<int32_t>(packed["leaves"])},
      count_sum(std::accumulate(counts.begin(), counts.end(), 0.0)),
      longest(lengths.empty() ? 0 : *std::max_element(lengths.begin(), lengths.end())) {
  const auto kind_name = packed["symbols"]["kind"].as<std::string>();
  if (kind_name == "character") kind = SymbolKind::kCharacter;
  if (kind_name == "byte") kind = SymbolKind::kByte;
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
