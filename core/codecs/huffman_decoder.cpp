// The next few bits index a table whose entry holds all the codewords, up to three, that lie wholly within them. A
// longer codeword is rare by its nature, and is found from the number of codewords of each length.
#include <algorithm>

#include "core/codecs/byte_code.h"
#include "core/codecs/huffman_codec.h"

namespace beadcode {
namespace {

// More bits give more bytes per look-up, but fewer look-ups per peek and a table that takes longer to fill.
constexpr uint32_t kMaxLookupBits = 11;
constexpr uint32_t kLookupsPerPeek = kMaxBitsAtOnce / kMaxLookupBits;
constexpr uint32_t kBytesPerLookup = 3;

// From the lowest bit: six bits for the width of its codewords together, two for their number, then their bytes.
// 0 stands for the start of a long codeword.
using LookupEntry = uint32_t;
constexpr uint32_t entry_width(LookupEntry entry) { return entry & 63; }
constexpr uint32_t entry_count(LookupEntry entry) { return (entry >> 6) & 3; }

class HuffmanDecoder : public BlockDecoder {
 public:
  // A small file would spend more time on filling a large table than the table saves.
  explicit HuffmanDecoder(size_t original_size)
      : lookup_bits_(std::clamp<uint32_t>(bits_for(original_size / 8 + 1), 6, kMaxLookupBits)) {}

  uint8_t* decode(BitReader& input, const OutputBlock& block) override {
    if (canonical_.used == 0) read_table(input);
    BitReader reader = input;
    uint8_t* at = block.begin;
    while (at < block.end && reader.has_more()) {
      at = decode_short_codewords(reader, at, block.end);
      if (at < block.end && reader.has_more()) *at++ = decode_one(reader);
    }
    input = reader;
    return at;
  }

 private:
  void read_table(BitReader& input) {
    lengths_ = read_byte_lengths(input);
    canonical_ = CanonicalBytes(lengths_);
    codewords_ = canonical_byte_codewords(lengths_);
    std::fill_n(table_, 1U << lookup_bits_, 0);
    fill_table(0, 0);
  }

  // Enters each way to continue `entry`, whose codewords spell `spelled`.
  void fill_table(LookupEntry entry, uint32_t spelled) {
    for (const uint32_t byte : canonical_.in_order()) {
      if (entry_width(entry) + lengths_[byte] > lookup_bits_) break;
      const LookupEntry longer = entry + lengths_[byte] + (1 << 6) + (byte << (8 + 8 * entry_count(entry)));
      const uint32_t bits = spelled | codewords_[byte] << entry_width(entry);
      const uint32_t size = 1U << lookup_bits_;
      for (uint32_t index = bits; index < size; index += 1U << entry_width(longer)) table_[index] = longer;
      if (entry_count(longer) < kBytesPerLookup) fill_table(longer, bits);
    }
  }

  // Stops at a long codeword, and well before `end`, so that padding is never taken for codewords.
  uint8_t* decode_short_codewords(BitReader& reader, uint8_t* at, const uint8_t* end) const {
    const uint32_t mask = (1U << lookup_bits_) - 1;
    LookupEntry entry = 1;
    while (entry != 0 && end - at >= ptrdiff_t{kLookupsPerPeek * kBytesPerLookup} && reader.has_more()) {
      uint64_t bits = reader.peek();
      // An entry of 0 moves nothing, so it is enough to test the last one.
#pragma GCC unroll 8
      for (uint32_t lookup = 0; lookup < kLookupsPerPeek; ++lookup) {
        entry = table_[bits & mask];
        store_word(at, entry >> 8);
        at += entry_count(entry);
        bits >>= entry_width(entry);
        reader.position += entry_width(entry);
      }
    }
    return at;
  }

  // `rank` counts from the first codeword of the current length.
  uint8_t decode_one(BitReader& reader) const {
    uint64_t bits = reader.peek();
    uint64_t rank = 0;
    uint32_t shorter = 0;
    for (uint32_t length = 1; length <= kMaxByteCodeword; ++length, bits >>= 1) {
      rank = 2 * rank + (bits & 1);
      const uint32_t count = canonical_.with_length[length];
      if (rank < count) {
        reader.position += length;
        return canonical_.bytes[shorter + rank];
      }
      rank -= count;
      shorter += count;
    }
    refuse_damaged_bead();
  }

  LookupEntry table_[1 << kMaxLookupBits];
  uint32_t lookup_bits_;
  ByteLengths lengths_;
  CanonicalBytes canonical_;
  std::array<uint64_t, 256> codewords_;
};

}  // namespace

std::unique_ptr<BlockDecoder> make_huffman_decoder(size_t original_size) {
  return std::make_unique<HuffmanDecoder>(original_size);
}

}  // namespace beadcode
