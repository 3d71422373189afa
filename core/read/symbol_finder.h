#pragma once

#include <optional>
#include <string_view>

#include "core/code/symbols.h"
#include "core/read/hash_index.h"

namespace beadcode {

// Finds a symbol by its name. `symbols` must outlive the finder.
class SymbolFinder {
 public:
  explicit SymbolFinder(const Symbols& symbols);

  std::optional<uint32_t> find(std::string_view name) const;

 private:
  const Symbols& symbols_;
  HashIndex index_;
};

}  // namespace beadcode
