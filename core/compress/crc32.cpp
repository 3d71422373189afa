// WebAssembly has no instruction for a CRC, and tables alone would take a third of Huffman's time. But the CRC's
// polynomial divides x^300 + x^155 + x^117 + x^89 + 1, and so also its eighth power, which has the same exponents
// counted in bytes. So a byte may be dropped if it is XORed into the bytes 145, 183, 211 and 300 places on. That folds
// any input into its last 300 bytes, sixteen at a time, and only those go through tables.
#include "core/compress/crc32.h"

#include "core/compress/bits.h"

namespace beadcode {
namespace {

constexpr uint32_t kCrcPolynomial = 0xEDB88320;

using CrcLane [[gnu::vector_size(16)]] = uint8_t;
// The longest distance, rounded up to whole lanes.
constexpr size_t kCrcTailBytes = 304;
// Between two rounds the tail's length is moved to the front of the working memory.
constexpr size_t kCrcRoundBytes = 4096;

// Filled at run time, since as constants they would add to the page.
struct CrcTables {
  [[gnu::noinline]] explicit CrcTables(uint32_t polynomial) {
    for (uint32_t byte = 0; byte < 256; ++byte) {
      uint32_t crc = byte;
      for (auto& table : by_distance) {
        for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ (crc & 1 ? polynomial : 0);
        table[byte] = crc;
      }
    }
  }

  uint32_t by_distance[4][256];
};

// Four bytes at a time, each through the table for its distance from the end of the four.
uint32_t crc_by_tables(ByteSpan bytes, uint32_t remainder) {
  static const CrcTables tables(kCrcPolynomial);
  const auto& table = tables.by_distance;
  size_t at = 0;
  for (; at + 4 <= bytes.size(); at += 4) {
    const uint32_t word = remainder ^ load_word<uint32_t>(&bytes[at]);
    remainder =
        (table[3][word & 255] ^ table[2][(word >> 8) & 255]) ^ (table[1][(word >> 16) & 255] ^ table[0][word >> 24]);
  }
  for (; at < bytes.size(); ++at) remainder = (remainder >> 8) ^ table[0][(remainder ^ bytes[at]) & 255];
  return remainder;
}

// Gives each byte of `input` its share of the bytes dropped before it, which stand before `dropped`.
void fold_crc_lanes(const uint8_t* input, const uint8_t* dropped, uint8_t* output, size_t size) {
  for (size_t at = 0; at < size; at += sizeof(CrcLane)) {
    const auto earlier = [&](size_t distance) { return load_word<CrcLane>(dropped + at - distance); };
    store_word(output + at, load_word<CrcLane>(input + at) ^ earlier(300) ^ earlier(211) ^ earlier(183) ^ earlier(145));
  }
}

// Takes whole lanes, and more than the tail.
uint32_t crc_by_folding(ByteSpan bytes, uint32_t remainder) {
  alignas(CrcLane) uint8_t memory[kCrcTailBytes + kCrcRoundBytes];
  uint8_t* const round = memory + kCrcTailBytes;
  std::memset(memory, 0, kCrcTailBytes);
  // The remainder so far belongs into the first four bytes, and this place reaches only them.
  store_word(round - 300, remainder);
  while (bytes.size() > kCrcTailBytes) {
    const size_t size = std::min(kCrcRoundBytes, bytes.size() - kCrcTailBytes);
    fold_crc_lanes(bytes.data(), round, round, size);
    std::memmove(memory, memory + size, kCrcTailBytes);
    bytes = bytes.subspan(size);
  }
  std::memset(round, 0, kCrcTailBytes);
  uint8_t tail[kCrcTailBytes];
  fold_crc_lanes(bytes.data(), round, tail, kCrcTailBytes);
  return crc_by_tables(tail, 0);
}

}  // namespace

uint32_t crc32(ByteSpan bytes, uint32_t crc) {
  if (bytes.size() < 2 * kCrcTailBytes) return ~crc_by_tables(bytes, ~crc);
  const size_t in_lanes = bytes.size() - bytes.size() % sizeof(CrcLane);
  return ~crc_by_tables(bytes.subspan(in_lanes), crc_by_folding(bytes.first(in_lanes), ~crc));
}

}  // namespace beadcode
