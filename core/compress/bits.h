// Bit streams fill each byte from its lowest bit, as in DEFLATE: WebAssembly has no byte swap.
//
// Readers and writers are small values without bounds checks. A hot loop copies one into a local variable, which keeps
// it in registers, and copies it back at the end.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace beadcode {

static_assert(std::endian::native == std::endian::little);

template <typename Word>
Word load_word(const uint8_t* at) {
  Word word;
  std::memcpy(&word, at, sizeof word);
  return word;
}

template <typename Word>
void store_word(uint8_t* at, Word word) {
  std::memcpy(at, &word, sizeof word);
}

constexpr uint32_t low_bits(uint64_t value, uint32_t count) { return value & ((uint64_t{1} << count) - 1); }

// The width of a field that tells `choices` >= 1 values apart.
constexpr uint32_t bits_for(uint32_t choices) { return 32 - std::countl_zero(choices - 1); }

// What one write, or one peek, can carry.
constexpr uint32_t kMaxBitsAtOnce = 56;

// Needs eight bytes of room beyond what it writes.
struct BitWriter {
  void write(uint64_t value, uint32_t width) {
    pending |= value << pending_bits;
    pending_bits += width;
    store_word(next, pending);
    next += pending_bits / 8;
    pending >>= pending_bits & ~7U;
    pending_bits %= 8;
  }

  uint8_t* next = nullptr;
  uint64_t pending = 0;
  uint32_t pending_bits = 0;
};

// A token may start only while has_more(), but may reach beyond `end`: kReadMarginBytes follow it.
struct BitReader {
  bool has_more() const { return position < end; }
  uint64_t peek() const { return load_word<uint64_t>(bytes + position / 8) >> (position % 8); }
  uint32_t read(uint32_t width) {
    const uint32_t value = low_bits(peek(), width);
    position += width;
    return value;
  }

  const uint8_t* bytes = nullptr;
  uint32_t position = 0;
  uint32_t end = 0;
};

// The longest token is Huffman's table of lengths.
constexpr size_t kReadMarginBytes = 320;

}  // namespace beadcode
