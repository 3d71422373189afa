// "Slicing": sixteen bytes at a time, each through the table for its distance from the end of the group.
#include "core/codecs/crc32.h"

#include "core/codecs/bits.h"

namespace beadcode {
namespace {

constexpr uint32_t kCrcPolynomial = 0xEDB88320;
constexpr int kCrcSlices = 16;

// Filled at run time: as constants they would add 16 KB to the page, and they do not compress.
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

  uint32_t by_distance[kCrcSlices][256];
};

uint32_t crc_of_groups(const CrcTables& tables, const uint8_t* at, const uint8_t* end, uint32_t crc) {
  for (; at != end; at += kCrcSlices) {
    // Only the first four bytes have to wait for the previous group.
    uint32_t rest = 0;
#pragma GCC unroll 12
    for (int index = 4; index < kCrcSlices; ++index) rest ^= tables.by_distance[kCrcSlices - 1 - index][at[index]];
    const uint32_t first = crc ^ load_word<uint32_t>(at);
    crc = rest ^ (tables.by_distance[15][first & 255] ^ tables.by_distance[14][(first >> 8) & 255]) ^
          (tables.by_distance[13][(first >> 16) & 255] ^ tables.by_distance[12][first >> 24]);
  }
  return crc;
}

}  // namespace

uint32_t crc32(ByteSpan bytes, uint32_t crc) {
  static const CrcTables tables(kCrcPolynomial);
  const size_t grouped = bytes.size() - bytes.size() % kCrcSlices;
  crc = crc_of_groups(tables, bytes.data(), bytes.data() + grouped, ~crc);
  for (const uint8_t byte : bytes.subspan(grouped)) crc = (crc >> 8) ^ tables.by_distance[0][(crc ^ byte) & 255];
  return ~crc;
}

}  // namespace beadcode
