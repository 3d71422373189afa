#include <algorithm>
#include <numeric>

#include "core/compress/byte_code.h"
#include "core/compress/huffman_codec.h"

namespace beadcode {
namespace {

class HuffmanEncoder : public BlockEncoder {
 public:
  explicit HuffmanEncoder(const ByteCounts& counts)
      : counts_(counts),
        lengths_(huffman_byte_lengths(counts)),
        codewords_(canonical_byte_codewords(lengths_, CanonicalBytes(lengths_))) {
    for (size_t byte = 0; byte < 256; ++byte) code_bits_ += uint64_t{counts[byte]} * lengths_[byte];
    if (code_bits_ > 0) table_bits_ = byte_lengths_bits(lengths_);
  }

  Needs needs(size_t /*file_size*/) const override {
    return {.most_bits_per_byte = longest(), .most_payload_bits = table_bits_ + code_bits_};
  }

  void encode(const InputBlock& block, BitWriter& output) override {
    if (block.offset == 0) write_byte_lengths(lengths_, output);
    BitWriter writer = output;
    const uint8_t* at = block.begin;
    const uint8_t* const end = block.end;
    while (at != end) {
      // Four codewords nearly always fit into one write, even when the code has very long ones.
      for (; end - at >= 4; at += 4) {
        uint64_t joined = 0;
        uint32_t width = 0;
        for (int index = 0; index < 4; ++index) {
          joined |= codewords_[at[index]] << (width % 64);
          width += lengths_[at[index]];
        }
        if (width > kMaxBitsAtOnce) break;
        writer.write(joined, width);
      }
      if (at == end) break;
      writer.write(codewords_[*at], lengths_[*at]);
      ++at;
    }
    output = writer;
  }

  std::vector<CodecFigure> figures() const override {
    const double bytes = std::accumulate(counts_.begin(), counts_.end(), 0.0);
    const double code_bits = code_bits_;
    return {{"distinctBytes", 256.0 - std::count(counts_.begin(), counts_.end(), 0)},
            {"tableBits", static_cast<double>(table_bits_)},
            {"codeBits", code_bits},
            {"longestCodeword", static_cast<double>(longest())},
            {"meanCodewordLength", mean_or_zero(code_bits, bytes)}};
  }

 private:
  uint32_t longest() const { return *std::max_element(lengths_.begin(), lengths_.end()); }

  ByteCounts counts_;
  ByteLengths lengths_;
  std::array<uint64_t, 256> codewords_;
  uint64_t table_bits_ = 0;
  uint64_t code_bits_ = 0;
};

}  // namespace

std::unique_ptr<BlockEncoder> make_huffman_encoder(const ByteCounts& counts) {
  return std::make_unique<HuffmanEncoder>(counts);
}

}  // namespace beadcode
