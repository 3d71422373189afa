// Decoding character by character mispredicts a branch wherever the script changes, which in Russian or German is
// every few bytes. So ASCII is counted as bytes, and the other characters are found by a bit mask and decoded without
// a branch.
#include "core/read/counting.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/read/byte_vector.h"
#include "core/read/stretches.h"

namespace beadcode {
namespace {

constexpr size_t kMaskedBytes = 64;

// With fewer ASCII bytes in a block, finding them by their mask is faster than counting all its bytes.
constexpr int kFewAscii = 24;

// With one table, a run of one byte would wait for each increment to be stored.
class ByteHistogram {
 public:
  void add(char byte) { ++lanes_[0][static_cast<uint8_t>(byte)]; }

  void add_block(const char* block) {
#pragma GCC unroll 64
    for (size_t index = 0; index < kMaskedBytes; ++index) ++lanes_[index % 4][static_cast<uint8_t>(block[index])];
  }

  uint32_t operator[](size_t byte) const {
    return lanes_[0][byte] + lanes_[1][byte] + lanes_[2][byte] + lanes_[3][byte];
  }

 private:
  std::array<uint32_t, 256> lanes_[4] = {};
};

// Bit i says whether byte i of the block is at least `least`.
uint64_t bytes_from(uint8_t least, const char* block) {
  uint64_t mask = 0;
  for (size_t offset = 0; offset < kMaskedBytes; offset += sizeof(Sixteen)) {
    mask |= uint64_t{bit_mask(load_sixteen(block + offset) >= least)} << offset;
  }
  return mask;
}

// Decodes as if there were four bytes, and shifts out those that belong to the next character.
char32_t decode_long_character(const char* at) {
  uint32_t word;
  std::memcpy(&word, at, sizeof word);
  const uint32_t followers = 0x3211 >> (word >> 2 & 12) & 3;  // by the lead's upper half: C and D 1, E 2, F 3
  const uint32_t bits =
      (word & 0x3F >> followers) << 18 | (word & 0x3F00) << 4 | (word & 0x3F0000) >> 10 | (word & 0x3F000000) >> 24;
  return bits >> (18 - 6 * followers);
}

// Reads three bytes past `end`.
void count_blocks(const char* block, const char* end, ByteHistogram& bytes, uint32_t* counts) {
  for (; block < end; block += kMaskedBytes) {
    if (uint64_t ascii = ~bytes_from(0x80, block); std::popcount(ascii) < kFewAscii) {
      for (; ascii != 0; ascii &= ascii - 1) bytes.add(block[std::countr_zero(ascii)]);
    } else {
      bytes.add_block(block);
    }
    for (uint64_t leads = bytes_from(0xC0, block); leads != 0; leads &= leads - 1) {
      ++counts[decode_long_character(block + std::countr_zero(leads))];
    }
  }
}

void count_code_points(std::string_view text, uint32_t* counts) {
  ByteHistogram bytes;
  const size_t in_blocks = text.size() < 3 ? 0 : (text.size() - 3) / kMaskedBytes * kMaskedBytes;
  for (size_t offset = 0; offset < in_blocks; offset += kStretchBytes) {
    called_anew<count_blocks>(&text[offset], &text[std::min(offset + kStretchBytes, in_blocks)], bytes, counts);
  }
  for (size_t offset = in_blocks; offset < text.size();) {
    const char32_t code_point = next_code_point(text, offset);
    if (code_point != kInvalidCodePoint) ++counts[code_point];
  }
  for (size_t byte = 0; byte < 0x80; ++byte) counts[byte] += bytes[byte];
}

// A short text should not pay for a table of all Unicode, nor a long one for another pass.
size_t code_point_bound(std::string_view text) {
  constexpr size_t kCodePoints = 0x110000;
  if (text.size() > kCodePoints) return kCodePoints;
  uint8_t lead = 0;
  for (const char byte : text) lead = std::max(lead, static_cast<uint8_t>(byte));
  if (lead >= 0xF0) return (lead - 0xF0 + 1) << 18;
  if (lead >= 0xE0) return (lead - 0xE0 + 1) << 12;
  return lead >= 0xC0 ? 0x800 : 0x80;
}

}  // namespace

Symbols count_bytes(std::string_view bytes) {
  ByteHistogram histogram;
  size_t offset = 0;
  for (; offset + kMaskedBytes <= bytes.size(); offset += kMaskedBytes) histogram.add_block(&bytes[offset]);
  for (const char byte : bytes.substr(offset)) histogram.add(byte);

  Symbols symbols{SymbolKind::kByte};
  for (size_t byte = 0; byte < 256; ++byte) {
    if (histogram[byte] == 0) continue;
    symbols.names.push_back(byte_name(byte));
    symbols.counts.units.push_back(histogram[byte]);
  }
  return symbols;
}

Symbols count_characters(std::string_view text) {
  std::vector<uint32_t> counts(code_point_bound(text));
  count_code_points(text, counts.data());

  Symbols symbols{SymbolKind::kCharacter};
  for (char32_t code_point = 0; code_point < counts.size(); ++code_point) {
    if (counts[code_point] == 0) continue;
    append_utf8(symbols.names.emplace_back(), code_point);
    symbols.counts.units.push_back(counts[code_point]);
  }
  return symbols;
}

}  // namespace beadcode
