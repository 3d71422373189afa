// A canonical Huffman code over byte values, which its codeword lengths alone determine.
#pragma once

#include <array>

#include "core/compress/bits.h"
#include "core/compress/byte_counts.h"

namespace beadcode {

// By byte value; 0 for a value that does not occur.
using ByteLengths = std::array<uint8_t, 256>;

// A tree of depth d needs at least Fibonacci(d + 2) bytes, and Fibonacci(43) is beyond the file limit. So lengths are
// never cut, and the code is always optimal.
constexpr uint32_t kMaxByteCodeword = 40;

// A single byte value gets one bit.
ByteLengths huffman_byte_lengths(const ByteCounts& counts);

// The values that occur, sorted by length and then by value: the order in which codewords count upwards.
struct CanonicalBytes {
  CanonicalBytes() = default;
  explicit CanonicalBytes(const ByteLengths& lengths);
  ByteSpan in_order() const { return {bytes, used}; }

  uint8_t bytes[256] = {};
  uint32_t used = 0;
  uint16_t with_length[kMaxByteCodeword + 1] = {};
};

// By byte value, with the first bit lowest, as it goes into the stream.
std::array<uint64_t, 256> canonical_byte_codewords(const ByteLengths& lengths, const CanonicalBytes& canonical);

void write_byte_lengths(const ByteLengths& lengths, BitWriter& output);
uint32_t byte_lengths_bits(const ByteLengths& lengths);

// Refuses lengths that no Huffman tree has.
ByteLengths read_byte_lengths(BitReader& input);

}  // namespace beadcode
