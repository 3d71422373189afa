// Storer and Szymanski's variant of LZ77: greedy longest matches, and literals where no match pays.
#pragma once

#include "core/compress/codec.h"

namespace beadcode {

// A phrase repeats `length` bytes from `offset` bytes back. A literal has the offset 0 and the length 1.
struct LzssToken {
  bool is_phrase() const { return offset != 0; }

  uint32_t offset = 0;
  uint32_t length = 1;
  uint8_t literal = 0;
};

// How tokens are written, which follows from the window and the lookahead.
struct LzssFormat {
  static constexpr uint32_t kLiteralBits = 9;

  explicit LzssFormat(const CodecSettings& settings);

  uint32_t phrase_bits() const { return 1 + offset_bits + length_bits; }

  void write(const LzssToken& token, BitWriter& output) const {
    if (token.is_phrase()) {
      output.write(((token.offset - 1) | (token.length - shortest_phrase) << offset_bits) << 1, phrase_bits());
    } else {
      output.write(1 | token.literal << 1, kLiteralBits);
    }
  }

  LzssToken read(BitReader& input) const {
    const uint64_t bits = input.peek();
    input.position += bits & 1 ? kLiteralBits : phrase_bits();
    if (bits & 1) return {.literal = static_cast<uint8_t>(bits >> 1)};
    return {low_bits(bits >> 1, offset_bits) + 1, low_bits(bits >> (1 + offset_bits), length_bits) + shortest_phrase};
  }

  uint32_t window;
  uint32_t lookahead;
  uint32_t offset_bits;
  uint32_t length_bits;
  // The least length, from 2, at which a phrase takes fewer bits than its literals.
  uint32_t shortest_phrase = 2;
};

std::unique_ptr<BlockEncoder> make_lzss_encoder(const CodecSettings& settings);
std::unique_ptr<BlockDecoder> make_lzss_decoder(const CodecSettings& settings);

}  // namespace beadcode
