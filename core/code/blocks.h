// The extension of a memoryless source: every sequence of so many symbols becomes one symbol, which weighs the product.
#pragma once

#include <cstddef>
#include <vector>

#include "core/base/message.h"
#include "core/code/symbols.h"

namespace beadcode {

constexpr int kMaxBlockLength = 20;
constexpr size_t kMaxBlocks = size_t{1} << kMaxBlockLength;

struct Blocks {
  Symbols symbols;               // in dictionary order, by the source's order of symbols
  std::vector<Message> notices;  // where the weights are not the plain products
};

// The longest block, at least 1, of which there are at most `most_blocks`.
int longest_block(size_t symbols, size_t most_blocks);

// The weights are small enough for a total with these `costs`. Refuses more than kMaxBlocks.
Blocks make_blocks(const Symbols& source, int length, const DecimalList& costs);

}  // namespace beadcode
