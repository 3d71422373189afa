#include "core/compress/lzss.h"

#include "core/compress/match_tree.h"

namespace beadcode {
namespace {

class LzssEncoder : public BlockEncoder {
 public:
  explicit LzssEncoder(const CodecSettings& settings)
      : format_(settings), tree_(format_.window, format_.shortest_phrase) {}

  Needs needs(size_t file_size) const override {
    return {format_.window, format_.lookahead, LzssFormat::kLiteralBits,
            uint64_t{file_size} * LzssFormat::kLiteralBits};
  }

  void encode(const InputBlock& block, BitWriter& output) override {
    size_t position = block.offset;
    for (const uint8_t* at = block.begin; at != block.end; ++at, ++position) {
      const Match match = tree_.advance(at, std::min<size_t>(format_.lookahead, block.file_size - position));
      if (position < encoded_bytes_) continue;
      const bool pays = match.length >= format_.shortest_phrase;
      const LzssToken token = pays ? LzssToken{match.offset, match.length} : LzssToken{.literal = *at};
      format_.write(token, output);
      ++(pays ? phrases_ : literals_);
      encoded_bytes_ += token.length;
    }
  }

  std::vector<CodecFigure> figures() const override {
    const double phrases = phrases_;
    const double literals = literals_;
    return {{"phraseTokens", phrases},
            {"literalTokens", literals},
            {"meanPhraseLength", mean_or_zero(encoded_bytes_ - literals, phrases)},
            {"meanTokenLength", mean_or_zero(encoded_bytes_, phrases + literals)}};
  }

 private:
  LzssFormat format_;
  MatchTree tree_;
  size_t encoded_bytes_ = 0;
  size_t phrases_ = 0;
  size_t literals_ = 0;
};

// A phrase that overlaps its own output must see the bytes that it has just written.
void copy_phrase(uint8_t* to, const LzssToken& phrase) {
  const uint8_t* from = to - phrase.offset;
  if (phrase.offset >= 8) {
    for (uint32_t done = 0; done < phrase.length; done += 8) store_word(to + done, load_word<uint64_t>(from + done));
  } else {
    for (uint32_t done = 0; done < phrase.length; ++done) to[done] = from[done];
  }
}

class LzssDecoder : public BlockDecoder {
 public:
  explicit LzssDecoder(const CodecSettings& settings) : format_(settings) {}

  uint8_t* decode(BitReader& input, const OutputBlock& block) override {
    const LzssFormat format = format_;
    BitReader reader = input;
    uint8_t* at = block.begin;
    while (at < block.end && reader.has_more()) {
      const LzssToken token = format.read(reader);
      if (token.is_phrase()) {
        const size_t behind = std::min<size_t>(format.window, block.offset + (at - block.begin));
        if (token.offset > behind || token.length > format.lookahead) refuse_damaged_bead();
        copy_phrase(at, token);
      } else {
        *at = token.literal;
      }
      at += token.length;
    }
    input = reader;
    return at;
  }

 private:
  LzssFormat format_;
};

}  // namespace

LzssFormat::LzssFormat(const CodecSettings& settings)
    : window(settings.window),
      lookahead(settings.lookahead),
      offset_bits(bits_for(window)),
      length_bits(bits_for(lookahead - 1)) {
  while (phrase_bits() >= shortest_phrase * kLiteralBits) {
    ++shortest_phrase;
    length_bits = bits_for(lookahead - shortest_phrase + 1);
  }
}

std::unique_ptr<BlockEncoder> make_lzss_encoder(const CodecSettings& settings) {
  return std::make_unique<LzssEncoder>(settings);
}

std::unique_ptr<BlockDecoder> make_lzss_decoder(const CodecSettings& settings) {
  return std::make_unique<LzssDecoder>(settings);
}

}  // namespace beadcode
