#pragma once

#include <gtest/gtest.h>

#include <random>
#include <string>

#include "core/base/message.h"
#include "core/compress/bead_file.h"

namespace beadcode {

inline Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

inline Bytes noise(size_t size, uint32_t seed, uint32_t values = 256) {
  std::mt19937 random(seed);
  Bytes bytes(size);
  for (uint8_t& byte : bytes) byte = random() % values;
  return bytes;
}

inline CodecSettings lzss(uint32_t window = 4096, uint32_t lookahead = 18) { return {Codec::kLzss, window, lookahead}; }

inline CodecSettings lzw(uint32_t bits = 12, LzwDictionary dictionary = LzwDictionary::kHashTable) {
  return {.codec = Codec::kLzw, .dictionary_bits = bits, .dictionary = dictionary};
}

inline std::vector<CodecSettings> every_codec() { return {{}, lzss(), lzw(), lzw(12, LzwDictionary::kSearchTree)}; }

// Holds the codecs to the size that they announce, on which JavaScript's sink relies.
class LimitedSink : public MemorySink {
 public:
  void expect_at_most(size_t size) override { limit_ = size; }
  void write(size_t offset, ByteSpan more) override {
    EXPECT_LE(offset + more.size(), limit_);
    MemorySink::write(offset, more);
  }

 private:
  size_t limit_ = 0;
};

inline Bytes decompressed(const Bytes& bead) {
  LimitedSink original;
  decompress(MemorySource(bead), original);
  return original.bytes;
}

// Compresses, and expects the round trip to work.
struct RoundTrip {
  RoundTrip(const Bytes& original, const CodecSettings& settings) {
    LimitedSink sink;
    figures = compress(MemorySource(original), settings, sink);
    bead = sink.bytes;
    EXPECT_TRUE(decompressed(bead) == original) << "codec " << int(settings.codec) << ", size " << original.size();
  }

  size_t payload_size() const { return bead.size() - kBeadHeaderBytes; }
  double figure(std::string_view name) const {
    for (const CodecFigure& figure : figures) {
      if (figure.name == name) return figure.value;
    }
    ADD_FAILURE() << "no figure " << name;
    return 0;
  }

  Bytes bead;
  std::vector<CodecFigure> figures;
};

template <typename Work>
std::string refusal_of(Work work) {
  try {
    work();
  } catch (const Error& error) {
    return error.message().code;
  }
  return "accepted";
}

}  // namespace beadcode
