#include "core/compress/bead_file.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/compress/crc32.h"
#include "core/compress/huffman_codec.h"
#include "core/compress/lzss.h"
#include "core/compress/lzw.h"

namespace beadcode {
namespace {

// Beyond so many bits per byte, a block may hold Huffman's table or a token begun in a neighbouring block.
constexpr size_t kPayloadMarginBytes = kReadMarginBytes;

std::unique_ptr<BlockEncoder> make_encoder(const ByteSource& original, const CodecSettings& settings) {
  if (settings.codec == Codec::kLzss) return make_lzss_encoder(settings);
  if (settings.codec == Codec::kLzw) return make_lzw_encoder(settings, original.size());
  return make_huffman_encoder(count_byte_values(original));
}

std::unique_ptr<BlockDecoder> make_decoder(const BeadHeader& header) {
  if (header.settings.codec == Codec::kLzss) return make_lzss_decoder(header.settings);
  if (header.settings.codec == Codec::kLzw) return make_lzw_decoder(header.settings);
  return make_huffman_decoder(header.original_size);
}

InputBlock read_input_block(const ByteSource& file, size_t offset, const BlockEncoder::Needs& needs, uint8_t* buffer) {
  const size_t before = std::min(needs.bytes_before, offset);
  const size_t rest = file.size() - offset;
  file.read(offset - before, {buffer, before + std::min(rest, kBlockBytes + needs.bytes_after)});
  return {buffer + before, buffer + before + std::min(rest, kBlockBytes), offset, file.size()};
}

// Holds one block of the payload at a time.
class PayloadReader {
 public:
  explicit PayloadReader(const ByteSource& bead)
      : bead_(bead), buffer_(block_buffer(kBlockBytes + 2 * kReadMarginBytes)) {}

  // Bits of which at least one is unread.
  BitReader& more_bits() {
    if (bits_.has_more()) return bits_;
    offset_ += bits_.position / 8;
    if (offset_ >= bead_.size()) refuse_damaged_bead();
    const size_t rest = bead_.size() - offset_;
    const size_t present = std::min(rest, kBlockBytes + kReadMarginBytes);
    bead_.read(offset_, {buffer_.get(), present});
    std::memset(&buffer_[present], 0, kReadMarginBytes);
    bits_ = {buffer_.get(), bits_.position % 8, static_cast<uint32_t>(8 * std::min(rest, kBlockBytes))};
    return bits_;
  }

  // Only the zeros that fill the last byte may be left.
  void check_end() const {
    if (offset_ + (bits_.position + 7) / 8 != bead_.size()) refuse_damaged_bead();
    const uint32_t used = bits_.position % 8;
    if (used != 0 && buffer_[bits_.position / 8] >> used != 0) refuse_damaged_bead();
  }

 private:
  const ByteSource& bead_;
  std::unique_ptr<uint8_t[]> buffer_;
  size_t offset_ = kBeadHeaderBytes;
  BitReader bits_;
};

[[noreturn]] void refuse_wrong_checksum() {
  fail("damaged-bead", "This .bead file is damaged: its data does not match its CRC-32 checksum.");
}

// Some damage would decode to the same bytes, such as an offset that points to another copy of a phrase.
void check_payload_crc(const ByteSource& bead, const BeadHeader& header) {
  uint32_t crc = 0;
  bead.for_each_block(kBeadHeaderBytes, [&crc](ByteSpan block) { crc = crc32(block, crc); });
  if (crc != header.payload_crc) refuse_wrong_checksum();
}

class ComparingSink : public ByteSink {
 public:
  explicit ComparingSink(const ByteSource& expected) : expected_(expected) {}

  void expect_at_most(size_t size) override { require(size == expected_.size()); }
  void write(size_t offset, ByteSpan bytes) override {
    require(offset + bytes.size() <= expected_.size());
    buffer_.resize(bytes.size());
    expected_.read(offset, buffer_);
    // The C library's memcmp goes byte by byte; this loop becomes SIMD.
    uint8_t difference = 0;
    for (size_t index = 0; index < bytes.size(); ++index) difference |= bytes[index] ^ buffer_[index];
    require(difference == 0);
  }

 private:
  static void require(bool same) {
    if (!same) fail("round-trip-failed", "Decompressing did not give the original back.");
  }

  const ByteSource& expected_;
  Bytes buffer_;
};

}  // namespace

std::vector<CodecFigure> compress(const ByteSource& original, const CodecSettings& settings, ByteSink& bead,
                                  const CodecProgress& progress) {
  if (!settings.is_valid()) fail("bad-option", "A .bead file cannot state these parameters.");
  const size_t size = original.size();
  if (size > kMaxFileBytes) fail("file-too-large", "The file is larger than the limit of {0} MB.", kMaxFileBytes >> 20);
  const auto encoder = make_encoder(original, settings);
  const BlockEncoder::Needs needs = encoder->needs(size);
  bead.expect_at_most(kBeadHeaderBytes + (needs.most_payload_bits + 7) / 8);

  const auto input = block_buffer(needs.bytes_before + kBlockBytes + needs.bytes_after);
  const auto output = block_buffer(kBlockBytes * needs.most_bits_per_byte / 8 + kPayloadMarginBytes);
  BeadHeader header{settings, static_cast<uint32_t>(size)};
  BitWriter writer;
  for (size_t offset = 0; offset < size; offset += kBlockBytes) {
    const InputBlock block = read_input_block(original, offset, needs, input.get());
    header.original_crc = crc32({block.begin, static_cast<size_t>(block.end - block.begin)}, header.original_crc);
    writer.next = output.get();
    encoder->encode(block, writer);
    const size_t done = std::min(size, offset + kBlockBytes);
    if (done == size) writer.write(0, (8 - writer.pending_bits) % 8);

    const ByteSpan payload(output.get(), writer.next - output.get());
    bead.write(kBeadHeaderBytes + header.payload_size, payload);
    header.payload_crc = crc32(payload, header.payload_crc);
    header.payload_size += payload.size();
    if (progress) progress(static_cast<double>(done) / size);
  }
  bead.write(0, write_bead_header(header));
  return encoder->figures();
}

BeadHeader decompress(const ByteSource& bead, ByteSink& original, const CodecProgress& progress) {
  const BeadHeader header = read_bead_header(bead);
  check_payload_crc(bead, header);
  const size_t size = header.original_size;
  original.expect_at_most(size);

  const auto decoder = make_decoder(header);
  const size_t window = header.settings.codec == Codec::kLzss ? header.settings.window : 0;
  const auto output = block_buffer(window + kBlockBytes + kWriteMarginBytes);
  uint8_t* const begin = &output[window];
  PayloadReader payload(bead);
  uint32_t crc = 0;
  for (size_t done = 0; done < size;) {
    const OutputBlock room{begin, begin + std::min(kBlockBytes, size - done), done};
    const ByteSpan block(begin, decoder->decode(payload.more_bits(), room) - begin);
    if (block.size() > size - done) refuse_damaged_bead();
    original.write(done, block);
    crc = crc32(block, crc);
    done += block.size();
    std::memmove(output.get(), &output[block.size()], window);
    if (progress) progress(static_cast<double>(done) / size);
  }
  payload.check_end();
  if (crc != header.original_crc) refuse_wrong_checksum();
  return header;
}

void verify_round_trip(const ByteSource& bead, const ByteSource& original, const CodecProgress& progress) {
  ComparingSink comparison(original);
  decompress(bead, comparison, progress);
}

}  // namespace beadcode
