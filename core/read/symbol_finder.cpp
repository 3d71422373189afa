#include "core/read/symbol_finder.h"

#include <functional>

namespace beadcode {

SymbolFinder::SymbolFinder(const Symbols& symbols) : symbols_(symbols) {
  for (uint32_t symbol = 0; symbol < symbols.names.size(); ++symbol) {
    index_.add(std::hash<std::string_view>()(symbols.names[symbol]), symbol);
  }
}

std::optional<uint32_t> SymbolFinder::find(std::string_view name) const {
  return index_.find(std::hash<std::string_view>()(name),
                     [&](uint32_t symbol) { return symbols_.names[symbol] == name; });
}

}  // namespace beadcode
