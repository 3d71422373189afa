#include "core/base/limits.h"
#include "core/compress/crc32.h"
#include "tests/unit/compress/codec_samples.h"

namespace beadcode {
namespace {

std::string bead_refusal(const Bytes& bead) {
  return refusal_of([&] { decompressed(bead); });
}

// A file whose checksums are right, whatever it holds.
Bytes forged(BeadHeader header, const Bytes& payload) {
  header.payload_size = payload.size();
  header.payload_crc = crc32(payload);
  const auto start = write_bead_header(header);
  Bytes bead(start.begin(), start.end());
  bead.insert(bead.end(), payload.begin(), payload.end());
  return bead;
}

Bytes payload_of(const Bytes& bead) { return {bead.begin() + kBeadHeaderBytes, bead.end()}; }

TEST(Crc32, GivesTheStandardCheckValues) {
  EXPECT_EQ(crc32(bytes_of("123456789")), 0xCBF43926);
  EXPECT_EQ(crc32(bytes_of("The quick brown fox jumps over the lazy dog")), 0x414FA339U);
}

TEST(Crc32, AgreesWithTheBitwiseDefinitionAtEveryLength) {
  const Bytes bytes = noise(4800, 1);
  uint32_t remainder = UINT32_MAX;
  for (size_t size = 0; size < bytes.size(); ++size) {
    const ByteSpan start(bytes.data(), size);
    ASSERT_EQ(crc32(start), ~remainder) << size;
    ASSERT_EQ(crc32(start.subspan(size / 7), crc32(start.first(size / 7))), ~remainder) << size;
    remainder ^= bytes[size];
    for (int bit = 0; bit < 8; ++bit) remainder = (remainder >> 1) ^ (remainder & 1 ? 0xEDB88320 : 0);
  }
}

TEST(BeadFile, EmptyInputIsOnlyAHeader) {
  for (const CodecSettings& settings : every_codec()) EXPECT_EQ(RoundTrip({}, settings).payload_size(), 0U);
}

TEST(BeadFile, OneByteAndOneRepeatedByteComeBack) {
  for (const CodecSettings& settings : every_codec()) {
    for (const uint8_t byte : {0, 97, 255}) {
      for (const size_t size : {1, 2, 3, 8, 9, 19}) RoundTrip(Bytes(size, byte), settings);
    }
    EXPECT_LT(RoundTrip(Bytes(200'000, 0), settings).payload_size(), 26'000U);
  }
}

TEST(BeadFile, NoiseGrowsAndComesBackAtBlockBoundaries) {
  for (const CodecSettings& settings : every_codec()) {
    for (const size_t size : {kBlockBytes - 1, kBlockBytes, kBlockBytes + 1}) {
      EXPECT_GT(RoundTrip(noise(size, size), settings).bead.size(), size);
    }
  }
}

TEST(BeadFile, EveryTruncationIsNamed) {
  for (const CodecSettings& settings : every_codec()) {
    const Bytes bead = RoundTrip(bytes_of("abracadabra abracadabra"), settings).bead;
    for (size_t size = 1; size < bead.size(); ++size) {
      EXPECT_EQ(bead_refusal({bead.begin(), bead.begin() + size}), "truncated-bead") << size;
    }
  }
}

TEST(BeadFile, EveryFlippedBitAndATrailingByteAreRefused) {
  for (const CodecSettings& settings : every_codec()) {
    Bytes bead = RoundTrip(bytes_of("abcabcabc abcabc"), settings).bead;
    for (size_t bit = 0; bit < 8 * bead.size(); ++bit) {
      bead[bit / 8] ^= 1 << bit % 8;
      EXPECT_EQ(bead_refusal(bead), bit < 32 ? "not-bead" : bead[4] > kBeadVersion ? "newer-bead" : "damaged-bead");
      bead[bit / 8] ^= 1 << bit % 8;
    }
    bead.push_back(0);
    EXPECT_EQ(bead_refusal(bead), "damaged-bead");
  }
}

TEST(BeadFile, AHugeClaimedLengthWritesNoMoreThanTheDataHolds) {
  for (const CodecSettings& settings : every_codec()) {
    const Bytes payload = payload_of(RoundTrip(bytes_of("abracadabra"), settings).bead);
    EXPECT_EQ(bead_refusal(forged({settings, UINT32_MAX}, payload)), "bead-too-large");
    MemorySink sink;
    const Bytes bead = forged({settings, kMaxFileBytes}, payload);
    EXPECT_EQ(refusal_of([&] { decompress(MemorySource(bead), sink); }), "damaged-bead");
    EXPECT_LT(sink.bytes.size(), 100U);
  }
}

TEST(BeadFile, PaddingMustBeZerosAndTheOriginalMustMatchItsChecksum) {
  for (const CodecSettings& settings : every_codec()) {
    const Bytes original = bytes_of("a");
    Bytes payload = payload_of(RoundTrip(original, settings).bead);
    EXPECT_EQ(bead_refusal(forged({settings, 1, crc32(original)}, payload)), "accepted");
    EXPECT_EQ(bead_refusal(forged({settings, 1, crc32(original) + 1}, payload)), "damaged-bead");
    payload.back() |= 0x80;
    EXPECT_EQ(bead_refusal(forged({settings, 1, crc32(original)}, payload)), "damaged-bead");
  }
}

// The fuzzer's inputs are shorter than a block. Two byte values give Huffman its densest output, a byte for each bit.
TEST(BeadFile, AWrongLengthOrBitInAFileOfSeveralBlocksIsRefused) {
  const Bytes original = noise(2 * kBlockBytes + 999, 1, 2);
  const uint32_t size = original.size();
  for (const CodecSettings& settings : {CodecSettings{}, lzss(16), lzw()}) {
    Bytes payload = payload_of(RoundTrip(original, settings).bead);
    for (const uint32_t claimed : {1U, uint32_t{kBlockBytes}, size - 1, size + 1, 2 * size}) {
      EXPECT_EQ(bead_refusal(forged({settings, claimed, crc32(original)}, payload)), "damaged-bead");
    }
    payload[payload.size() / 2] ^= 0xFF;
    EXPECT_EQ(bead_refusal(forged({settings, size, crc32(original)}, payload)), "damaged-bead");
  }
}

TEST(BeadFile, ImpossibleTokensAreRefused) {
  // A phrase before any output, the code 256 first, and a table without a byte value.
  EXPECT_EQ(bead_refusal(forged({lzss(), 3, crc32(Bytes(3, 0))}, {0, 0, 0})), "damaged-bead");
  EXPECT_EQ(bead_refusal(forged({lzw(), 1}, {0, 1})), "damaged-bead");
  EXPECT_EQ(bead_refusal(forged({{}, 1}, {0, 0, 0})), "damaged-bead");
}

TEST(BeadFile, VerifyingNoticesAnotherOriginal) {
  const Bytes bead = RoundTrip(bytes_of("abc"), lzw()).bead;
  const auto verdict = [&](std::string_view text) {
    return refusal_of([&] { verify_round_trip(MemorySource(bead), MemorySource(bytes_of(text))); });
  };
  EXPECT_EQ(verdict("abc"), "accepted");
  for (const char* other : {"abd", "ab", "abcd"}) EXPECT_EQ(verdict(other), "round-trip-failed");
}

}  // namespace
}  // namespace beadcode
