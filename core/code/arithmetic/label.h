// What is written before the beads of any message but the counted one: "arithmetic-v1 n=5 check=3fa2b9c1:".
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/symbols.h"

namespace beadcode::arithmetic {

// Beads without a label are of version 1 for good.
constexpr int kChainVersion = 1;

struct Label {
  size_t symbols = 0;
  std::optional<uint32_t> check;  // a label written by hand has none
};

// FNV-1a over the names of the message's symbols, each followed by the byte FF.
uint32_t check_value(const Symbols& symbols, const std::vector<int32_t>& message);

std::string written_label(const Label& label);

// Removes the label from the start of `text`, if it has one. "n=5:" is enough. Refuses a damaged or a newer one.
std::optional<Label> take_label(std::string_view& text);

}  // namespace beadcode::arithmetic
