// Feeds the .bead reader and the three decoders. A mutation would almost never pass the checksums, so the input is also
// used as a payload behind a header that is right, and as a file for a round trip.
#include <cstdlib>

#include "core/base/message.h"
#include "core/compress/bead_file.h"
#include "core/compress/crc32.h"

namespace beadcode {
namespace {

constexpr size_t kSettingBytes = 8;

// Reads every byte, so that ASan sees the range, and holds the decoder to the size that it announced.
class CheckingSink : public ByteSink {
 public:
  void expect_at_most(size_t size) override { limit_ = size; }
  void write(size_t offset, ByteSpan bytes) override {
    if (offset + bytes.size() > limit_) std::abort();
    copy_.assign(bytes.begin(), bytes.end());
  }

 private:
  size_t limit_ = 0;
  Bytes copy_;
};

void decompress_or_refuse(ByteSpan bead) {
  try {
    CheckingSink original;
    decompress(MemorySource(bead), original);
  } catch (const Error&) {
  }
}

CodecSettings fuzzed_settings(const uint8_t* bytes) {
  return {static_cast<Codec>(1 + bytes[0] % 3), 1U + (load_word<uint16_t>(bytes + 1) >> bytes[3] % 16),
          2U + load_word<uint16_t>(bytes + 3) % 1023, 9U + bytes[1] % 8, static_cast<LzwDictionary>(bytes[2] % 2)};
}

void decompress_as_payload(ByteSpan payload, const CodecSettings& settings, uint32_t claimed_size) {
  const auto header =
      write_bead_header({settings, claimed_size, 0, static_cast<uint32_t>(payload.size()), crc32(payload)});
  Bytes bead(header.begin(), header.end());
  bead.insert(bead.end(), payload.begin(), payload.end());
  decompress_or_refuse(bead);
}

}  // namespace
}  // namespace beadcode

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace beadcode;
  const ByteSpan input(data, size);
  if (size < kSettingBytes || data[0] == 0xBE) {
    decompress_or_refuse(input);
    return 0;
  }
  const CodecSettings settings = fuzzed_settings(data);
  const ByteSpan rest = input.subspan(kSettingBytes);
  if (data[0] < 0x80) {
    decompress_as_payload(rest, settings, uint32_t{load_word<uint16_t>(data + 5)} << data[7] % 13);
  } else {
    MemorySink bead;
    compress(MemorySource(rest), settings, bead);
    verify_round_trip(MemorySource(bead.bytes), MemorySource(rest));
    // Random bits are rarely a valid Huffman table, so a real payload with one wrong bit reaches further.
    Bytes payload(bead.bytes.begin() + kBeadHeaderBytes, bead.bytes.end());
    if (!payload.empty()) payload[load_word<uint16_t>(data + 5) % payload.size()] ^= 1 << data[7] % 8;
    decompress_as_payload(payload, settings, rest.size() << data[7] / 64);
  }
  return 0;
}
