#pragma once

#include <string>
#include <vector>

#include "core/base/decimal.h"

namespace beadcode {

enum class SymbolKind {
  kCharacter,  // each name is one code point
  kByte,       // each name is two lower-case hex digits
  kWord,       // any names, as in a table
};

// What is to be coded. Names are distinct UTF-8 strings.
struct Symbols {
  SymbolKind kind = SymbolKind::kWord;
  std::vector<std::string> names;
  DecimalList counts;

  size_t size() const { return counts.size(); }
};

}  // namespace beadcode
