#include "core/input/symbol_finder.h"

#include <algorithm>
#include <functional>

#include "core/input/text.h"

namespace beadcode {

SymbolFinder::SymbolFinder(const Symbols& symbols) : symbols_(symbols) {
  for (uint32_t symbol = 0; symbol < symbols.names.size(); ++symbol) {
    const std::string_view name = symbols.names[symbol];
    index_.add(std::hash<std::string_view>()(name), symbol);
    const auto place = std::lower_bound(name_sizes_.begin(), name_sizes_.end(), name.size(), std::greater<>());
    if (!name.empty() && (place == name_sizes_.end() || *place != name.size())) name_sizes_.insert(place, name.size());
  }
}

std::optional<uint32_t> SymbolFinder::find(std::string_view name) const {
  return index_.find(std::hash<std::string_view>()(name),
                     [&](uint32_t symbol) { return symbols_.names[symbol] == name; });
}

std::optional<SymbolMatch> SymbolFinder::match(std::string_view message) const {
  if (symbols_.kind == SymbolKind::kByte) {
    const std::optional<uint32_t> symbol = find(byte_name(message[0]));
    return symbol ? std::optional(SymbolMatch{*symbol, 1}) : std::nullopt;
  }
  for (const size_t size : name_sizes_) {
    if (size > message.size()) continue;
    if (const std::optional<uint32_t> symbol = find(message.substr(0, size))) return SymbolMatch{*symbol, size};
  }
  return std::nullopt;
}

}  // namespace beadcode
