// The next few bits index a table whose entry holds all the codewords, up to three, that lie wholly within them. A
// longer codeword is rare by its nature, and is found from the number of codewords of each length.
#include <algorithm>

#include "core/compress/byte_code.h"
#include "core/compress/huffman_codec.h"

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

// What one peek, a long codeword after it and one more can use up, and the padding.
constexpr uint32_t kOverrunBits = kMaxBitsAtOnce + 2 * kMaxByteCodeword + 8;
// A stretch is a multiple of this, since a code whose words all have 2, 3, 4, 6 or 8 bits never falls into step.
constexpr uint32_t kStretchUnitBits = 24;
// A shorter stretch saves less than joining it costs.
constexpr uint32_t kShortestStretchBits = 1200;
constexpr uint32_t kLongestStretchBits = 30'000;
// How many codewords two stretches get to fall into step.
constexpr uint32_t kJoiningSteps = 256;
constexpr uint32_t kStretchGapBytes = kOverrunBits + kJoiningSteps;
static_assert(2 * (kLongestStretchBits + kStretchGapBytes) < kWriteMarginBytes);

class HuffmanDecoder : public BlockDecoder {
 public:
  // A small file would spend more time on filling a large table than the table saves.
  explicit HuffmanDecoder(size_t original_size)
      : lookup_bits_(std::clamp<uint32_t>(bits_for(original_size / 8 + 1), 6, kMaxLookupBits)) {}

  uint8_t* decode(BitReader& input, const OutputBlock& block) override {
    if (canonical_.used == 0) read_table(input);
    uint8_t* at = block.begin;
    while (at < block.end && input.position + 2 * kShortestStretchBits + kOverrunBits < input.end) {
      const uint32_t bits = std::min(kLongestStretchBits, (input.end - kOverrunBits - input.position) / 2);
      at = decode_two_stretches(input, at, bits - bits % kStretchUnitBits);
    }
    // Only the count of bytes tells padding from codewords.
    while (block.end - at > ptrdiff_t{kLookupsPerPeek * kBytesPerLookup} && input.has_more()) decode_several(input, at);
    while (at < block.end && input.has_more()) *at++ = decode_one(input);
    return at;
  }

 private:
  void read_table(BitReader& input) {
    lengths_ = read_byte_lengths(input);
    canonical_ = CanonicalBytes(lengths_);
    codewords_ = canonical_byte_codewords(lengths_, canonical_);
    fill_table(table_, lookup_bits_, 0);
  }

  // Makes the table for `bits` bits that follow `place` codewords of an entry.
  void fill_table(LookupEntry* table, uint32_t bits, uint32_t place) const {
    std::fill_n(table, 1U << bits, 0);
    if (place == kBytesPerLookup) return;
    LookupEntry rest[1 << (kMaxLookupBits - 1)];
    uint32_t length = 0;
    for (const uint32_t byte : canonical_.in_order()) {
      if (lengths_[byte] > bits) break;
      if (lengths_[byte] != length) {
        length = lengths_[byte];
        fill_table(rest, bits - length, place + 1);
      }
      const LookupEntry own = length + (1 << 6) + (byte << (8 + 8 * place));
      LookupEntry* const first = table + codewords_[byte];
      for (uint32_t after = 0; after < 1U << (bits - length); ++after) first[after << length] = own + rest[after];
    }
  }

  // Each look-up has to wait for the one before, which leaves the processor idle. So a second reader starts `bits`
  // further on, on the guess that a codeword starts there. A Huffman code soon falls into step after a wrong guess:
  // once both readers have ended a codeword at the same bit, the second one's output is right from there on.
  uint8_t* decode_two_stretches(BitReader& input, uint8_t* at, uint32_t bits) const {
    BitReader reader = input;
    BitReader retracer{reader.bytes, reader.position + bits};
    BitReader guesser = retracer;
    uint8_t* guessed = at + bits + kStretchGapBytes;
    uint8_t* guessed_end = guessed;
    while (reader.position < retracer.position) {
      decode_several(reader, at);
      if (guesser.position < retracer.position + bits) decode_several(guesser, guessed_end);
    }
    input = reader;
    for (uint32_t step = 0; step < kJoiningSteps && guessed != guessed_end; ++step) {
      if (input.position == retracer.position) {
        input.position = guesser.position;
        return std::copy(guessed, guessed_end, at);
      }
      if (input.position < retracer.position) {
        *at++ = decode_one(input);
      } else {
        decode_one(retracer);
        ++guessed;
      }
    }
    return at;
  }

  [[gnu::always_inline]] void decode_several(BitReader& reader, uint8_t*& at) const {
    const uint32_t mask = (1U << lookup_bits_) - 1;
    uint64_t bits = reader.peek();
    LookupEntry entry = 0;
#pragma GCC unroll 8
    for (uint32_t lookup = 0; lookup < kLookupsPerPeek; ++lookup) {
      entry = table_[bits & mask];
      store_word(at, entry >> 8);
      at += entry_count(entry);
      bits >>= entry_width(entry);
      reader.position += entry_width(entry);
    }
    // An entry of 0 moves nothing, so it is enough to test the last one.
    if (entry == 0) [[unlikely]] {
      *at++ = decode_one(reader);
    }
  }

  [[gnu::always_inline]] uint8_t decode_one(BitReader& reader) const {
    const uint64_t bits = reader.peek();
    const LookupEntry entry = table_[low_bits(bits, lookup_bits_)];
    const uint8_t byte = entry != 0 ? entry >> 8 : byte_of_long_codeword(bits);
    reader.position += lengths_[byte];
    return byte;
  }

  // `rank` counts from the first codeword of the current length.
  [[gnu::always_inline]] uint8_t byte_of_long_codeword(uint64_t bits) const {
    uint64_t rank = 0;
    uint32_t shorter = 0;
    for (uint32_t length = 1; length <= kMaxByteCodeword; ++length, bits >>= 1) {
      rank = 2 * rank + (bits & 1);
      const uint32_t count = canonical_.with_length[length];
      if (rank < count) return canonical_.bytes[shorter + rank];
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
