// Splits a message into the symbols of a code.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/codes/symbols.h"
#include "core/input/hash_index.h"

namespace beadcode {

struct SymbolMatch {
  uint32_t symbol = 0;
  size_t size = 0;  // in bytes of the message
};

// `symbols` must outlive the finder.
class SymbolFinder {
 public:
  explicit SymbolFinder(const Symbols& symbols);

  std::optional<uint32_t> find(std::string_view name) const;

  // The longest symbol that a message, which is not empty, starts with. For byte symbols the message is raw bytes.
  std::optional<SymbolMatch> match(std::string_view message) const;

 private:
  const Symbols& symbols_;
  HashIndex index_;
  std::vector<size_t> name_sizes_;  // distinct, the longest first
};

}  // namespace beadcode
