// What tokens take in binary. LZSS and LZW have the fields of a .bead file.
#pragma once

#include <string>
#include <vector>

#include "core/compress/trace/replay.h"

namespace beadcode {

struct BitField {
  Message name;
  std::string digits;
};

using TokenBits = std::vector<BitField>;

// Token by token.
std::vector<TokenBits> token_bits(const Replay& replay);

uint32_t bit_count(const TokenBits& fields);

// Of the symbols as they are: 8 for a byte, and for a character 8 for each byte of its UTF-8.
uint32_t plain_bits(const Replay& replay, TraceRange range);

}  // namespace beadcode
