#include "core/compress/bead_header.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/compress/crc32.h"

namespace beadcode {
namespace {

using HeaderBytes = std::array<uint8_t, kBeadHeaderBytes>;

constexpr uint8_t kBeadMagic[] = {0xBE, 0xAD, 0xC0, 0xDE};

enum HeaderOffset : size_t {
  kVersionAt = 4,
  kCodecAt = 5,
  kLookaheadAt = 6,
  kCapacityAt = 8,
  kOriginalSizeAt = 12,
  kOriginalCrcAt = 16,
  kPayloadSizeAt = 20,
  kPayloadCrcAt = 24,
  kHeaderCrcAt = 28,
};

[[noreturn]] void refuse_damaged_header() { fail("damaged-bead", "This .bead file is damaged: its header is wrong."); }

// Magic and version come before the checksum, since a later version may have another header.
HeaderBytes read_header_bytes(const ByteSource& file) {
  HeaderBytes bytes{};
  const size_t present = std::min(file.size(), bytes.size());
  if (present == 0) fail("not-bead", "This is not a .bead file: it is empty.");
  file.read(0, {bytes.data(), present});
  if (std::memcmp(bytes.data(), kBeadMagic, std::min(present, sizeof kBeadMagic)) != 0) {
    fail("not-bead", "This is not a .bead file: it does not start with the bytes BE AD C0 DE.");
  }
  if (bytes[kVersionAt] > kBeadVersion) {
    fail("newer-bead", "This .bead file has the newer version {0}; this Beadcode reads version {1}.", bytes[kVersionAt],
         kBeadVersion);
  }
  if (present < bytes.size()) fail("truncated-bead", "This .bead file is truncated: it ends within its header.");
  return bytes;
}

CodecSettings settings_in_header(const HeaderBytes& bytes) {
  const uint32_t capacity = load_word<uint32_t>(&bytes[kCapacityAt]);
  const CodecSettings settings{static_cast<Codec>(bytes[kCodecAt]), capacity, load_word<uint16_t>(&bytes[kLookaheadAt]),
                               capacity};
  if (!settings.is_valid()) refuse_damaged_header();
  return settings;
}

void check_bead_sizes(const BeadHeader& header, size_t file_size) {
  if (header.original_size > kMaxFileBytes) {
    fail("bead-too-large", "This .bead file claims to hold {0} bytes; the limit is {1} MB.", header.original_size,
         kMaxFileBytes >> 20);
  }
  const uint64_t stated = uint64_t{header.payload_size} + kBeadHeaderBytes;
  if (file_size < stated) {
    fail("truncated-bead", "This .bead file is truncated: it has {0} of its {1} bytes.", file_size, stated);
  }
  if (file_size > stated) {
    fail("damaged-bead", "This .bead file is damaged: it has {0} bytes, but should end after {1}.", file_size, stated);
  }
}

}  // namespace

HeaderBytes write_bead_header(const BeadHeader& header) {
  const CodecSettings& settings = header.settings;
  HeaderBytes bytes{};
  std::memcpy(bytes.data(), kBeadMagic, sizeof kBeadMagic);
  bytes[kVersionAt] = kBeadVersion;
  bytes[kCodecAt] = static_cast<uint8_t>(settings.codec);
  if (settings.codec == Codec::kLzss) {
    store_word<uint16_t>(&bytes[kLookaheadAt], settings.lookahead);
    store_word(&bytes[kCapacityAt], settings.window);
  }
  if (settings.codec == Codec::kLzw) store_word(&bytes[kCapacityAt], settings.dictionary_bits);
  store_word(&bytes[kOriginalSizeAt], header.original_size);
  store_word(&bytes[kOriginalCrcAt], header.original_crc);
  store_word(&bytes[kPayloadSizeAt], header.payload_size);
  store_word(&bytes[kPayloadCrcAt], header.payload_crc);
  store_word(&bytes[kHeaderCrcAt], crc32({bytes.data(), kHeaderCrcAt}));
  return bytes;
}

BeadHeader read_bead_header(const ByteSource& file) {
  const HeaderBytes bytes = read_header_bytes(file);
  const auto field = [&bytes](size_t offset) { return load_word<uint32_t>(&bytes[offset]); };
  const BeadHeader header{settings_in_header(bytes), field(kOriginalSizeAt), field(kOriginalCrcAt),
                          field(kPayloadSizeAt), field(kPayloadCrcAt)};
  // Writing it again checks the checksum, the version and the unused fields at once.
  if (write_bead_header(header) != bytes) refuse_damaged_header();
  check_bead_sizes(header, file.size());
  return header;
}

}  // namespace beadcode
