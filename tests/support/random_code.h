#pragma once

#include <algorithm>
#include <numeric>
#include <random>
#include <string>

#include "core/code/code.h"

namespace beadcode {

// Symbols named a, b, c, … with these counts.
inline Symbols lettered_symbols(const std::vector<int64_t>& counts) {
  Symbols symbols{SymbolKind::kCharacter, {}, {counts}};
  for (size_t index = 0; index < counts.size(); ++index) symbols.names.emplace_back(1, static_cast<char>('a' + index));
  return symbols;
}

// A prefix code of any shape, with unused branches and with children in no order.
inline Code random_code(std::mt19937& random, int splits) {
  Code code;
  code.costs.units.resize(2 + random() % 4);
  for (int64_t& cost : code.costs.units) cost = 1 + static_cast<int64_t>(random() % 9);
  std::vector<Letter> letters(code.costs.size());
  std::iota(letters.begin(), letters.end(), 0);
  std::vector<int32_t>& leaves = code.tree.leaves = {0};
  for (int split = 0; split < splits; ++split) {
    std::swap(leaves[random() % leaves.size()], leaves.back());
    const int32_t parent = leaves.back();
    leaves.pop_back();
    std::shuffle(letters.begin(), letters.end(), random);
    for (size_t count = 1 + random() % letters.size(); count-- > 0;) {
      leaves.push_back(code.tree.add_node(parent, letters[count]));
    }
  }
  for (size_t symbol = 0; symbol < leaves.size(); ++symbol) {
    code.symbols.names.push_back("s" + std::to_string(symbol));
    code.symbols.counts.units.push_back(static_cast<int64_t>(random() % 50));
  }
  return code;
}

}  // namespace beadcode
