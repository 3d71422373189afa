// Each codec is judged by its plainest textbook form.
#include <map>
#include <queue>

#include "core/compress/byte_code.h"
#include "core/compress/lzss.h"
#include "core/compress/match_tree.h"
#include "core/compress/trace/lesson.h"
#include "core/compress/trace/trace.h"
#include "tests/unit/compress/codec_samples.h"

namespace beadcode {
namespace {

double textbook_huffman_bits(const Bytes& bytes) {
  std::map<uint8_t, double> counts;
  for (const uint8_t byte : bytes) ++counts[byte];
  std::priority_queue<double, std::vector<double>, std::greater<>> weights;
  for (const auto& [byte, count] : counts) weights.push(count);
  double bits = counts.size() == 1 ? bytes.size() : 0;
  while (weights.size() > 1) {
    double merged = weights.top();
    weights.pop();
    merged += weights.top();
    weights.pop();
    weights.push(merged);
    bits += merged;
  }
  return bits;
}

ByteCounts fibonacci_counts(size_t values) {
  ByteCounts counts{1, 1};
  for (size_t byte = 2; byte < values; ++byte) counts[byte] = counts[byte - 1] + counts[byte - 2];
  return counts;
}

TEST(HuffmanCodec, IsOptimalOnSeededInput) {
  for (uint32_t seed = 0; seed < 100; ++seed) {
    Bytes bytes = noise(1 + seed * seed / 3, seed, 1 + seed * 5 % 256);
    for (uint8_t& byte : bytes) byte = byte * byte >> seed % 9;
    EXPECT_EQ(RoundTrip(bytes, {}).figure("codeBits"), textbook_huffman_bits(bytes)) << "seed " << seed;
  }
  EXPECT_EQ(RoundTrip(bytes_of("erdbeermarmelade"), {}).figure("codeBits"), 42);
}

TEST(HuffmanCodec, PaddingBitsDoNotDecode) {
  // The codeword of "a" is 0, so each bit of padding looks like one more.
  for (size_t more = 0; more < 70; ++more) {
    const RoundTrip trip(bytes_of("bc" + std::string(3 + more, 'a')), {});
    EXPECT_EQ(trip.figure("codeBits"), 7 + more);
  }
}

TEST(HuffmanCodec, DecodesWhetherOrNotAGuessedStartFallsIntoStep) {
  // 32 and 128 values have codewords of 5 and 7 bits, which never do; 33 and 129 hardly ever.
  for (const uint32_t values : {2, 3, 32, 33, 128, 129}) {
    for (const size_t size : {777, 5003, 150'001}) RoundTrip(noise(size, values, values), {});
  }
}

TEST(HuffmanCodec, FibonacciCountsMakeADeepTree) {
  const ByteCounts counts = fibonacci_counts(26);
  Bytes bytes;
  for (size_t byte = 0; byte < 256; ++byte) bytes.insert(bytes.end(), counts[byte], byte);
  EXPECT_EQ(RoundTrip(bytes, {}).figure("longestCodeword"), 25);
  // The deepest tree that a file within the limit can make.
  EXPECT_EQ(huffman_byte_lengths(fibonacci_counts(40))[0], 39);
}

uint32_t longest_match(const Bytes& bytes, size_t at, uint32_t window, uint32_t limit) {
  uint32_t longest = 0;
  for (size_t offset = 1; offset <= std::min<size_t>(window, at); ++offset) {
    uint32_t length = 0;
    while (length < limit && bytes[at + length] == bytes[at + length - offset]) ++length;
    longest = std::max(longest, length);
  }
  return longest;
}

TEST(MatchTree, FindsTheLongestMatchAtEveryPosition) {
  for (uint32_t seed = 0; seed < 120; ++seed) {
    const uint32_t window = 1 + seed * 7 % 130;
    const uint32_t shortest = 2 + seed % 3;
    const uint32_t lookahead = shortest + seed % 23;
    Bytes bytes = noise(500, seed, 2 + seed % 4);
    for (size_t at = 200; at < 330; ++at) bytes[at] = bytes[at - 1 - seed % 11];
    MatchTree tree(window, shortest);
    for (size_t at = 0; at < bytes.size(); ++at) {
      const uint32_t limit = std::min<size_t>(lookahead, bytes.size() - at);
      const Match match = tree.advance(&bytes[at], limit);
      const uint32_t longest = longest_match(bytes, at, window, limit);
      if (longest < shortest && match.length < shortest) continue;
      ASSERT_EQ(match.length, longest) << "seed " << seed << ", position " << at;
      ASSERT_LE(match.offset, window);
      ASSERT_EQ(std::memcmp(&bytes[at], &bytes[at - match.offset], longest), 0);
    }
  }
}

TEST(MatchTree, StaysShallowOnRunsAndSortedRecords) {
  Bytes runs;
  Bytes records;
  for (uint32_t index = 0; runs.size() < 60'000; ++index) {
    runs.insert(runs.end(), 1000, 0);
    runs.push_back(1 + index);
  }
  for (uint32_t index = 0; index < 10'000; ++index) {
    records.insert(records.end(), {'k', 'e', 'y', ':', uint8_t(index >> 8), uint8_t(index)});
  }
  for (const Bytes& bytes : {runs, records, Bytes(60'000, 7)}) {
    MatchTree tree(65536, 4);
    for (size_t at = 0; at < bytes.size(); ++at) tree.advance(&bytes[at], std::min<size_t>(1024, bytes.size() - at));
    // A plain search tree would be thousands of levels deep.
    EXPECT_LT(tree.height(), 60U);
  }
}

TEST(Lzss, AMatchOverlapsItsOwnOutput) {
  const RoundTrip trip(Bytes(19, 'a'), lzss());
  EXPECT_EQ(trip.figure("literalTokens"), 1);
  EXPECT_EQ(trip.figure("phraseTokens"), 1);
  EXPECT_EQ(trip.figure("meanPhraseLength"), 18);
  EXPECT_EQ(trip.figure("meanTokenLength"), 9.5);
  EXPECT_EQ(trip.payload_size(), (9 + 17 + 7) / 8U);
}

TEST(Lzss, FindsAMatchAtTheFarEdgeOfTheWindowAndNoneBeyond) {
  for (const uint32_t window : {8, 100, 4096, 65536}) {
    const auto literals = [window](size_t distance) {
      Bytes bytes = bytes_of("EDGY" + std::string(distance - 4, '.') + "EDGY");
      return RoundTrip(bytes, lzss(window, 1024)).figure("literalTokens");
    };
    EXPECT_EQ(literals(window + 1) - literals(window), 4) << window;
  }
}

TEST(Lzss, WorksWithTheExtremesOfItsParameters) {
  const Bytes bytes = noise(kBlockBytes + 3000, 3, 2);
  for (const uint32_t window : {1, 65536}) {
    for (const uint32_t lookahead : {2, 3, 1024}) RoundTrip(bytes, lzss(window, lookahead));
  }
  EXPECT_EQ(refusal_of([] { RoundTrip({}, lzss(65537)); }), "bad-option");
  EXPECT_EQ(refusal_of([] { RoundTrip({}, lzss(16, 1)); }), "bad-option");
}

std::vector<uint32_t> textbook_lzw_codes(const Bytes& bytes, uint32_t bits) {
  std::vector<uint32_t> codes;
  std::map<std::pair<uint32_t, uint8_t>, uint32_t> entries;
  for (size_t at = 0; at < bytes.size();) {
    uint32_t code = bytes[at++];
    for (; at < bytes.size() && entries.contains({code, bytes[at]}); ++at) code = entries[{code, bytes[at]}];
    codes.push_back(code);
    const uint32_t next = 256 + entries.size();
    if (next == 1U << bits) {
      entries.clear();
    } else if (at < bytes.size()) {
      entries[{code, bytes[at]}] = next;
    }
  }
  return codes;
}

std::vector<uint32_t> traced_values(const Bytes& bytes, const CodecSettings& settings) {
  std::vector<uint32_t> values;
  for (const Token& token : trace_file(bytes, settings).tokens) values.push_back(token.number);
  return values;
}

TEST(Lzw, WritesTheTextbookCodes) {
  for (uint32_t seed = 0; seed < 8; ++seed) {
    const Bytes bytes = noise(kMaxTracedBytes, seed, 2 + seed * seed);
    EXPECT_EQ(traced_values(bytes, lzw(9)), textbook_lzw_codes(bytes, 9)) << "seed " << seed;
  }
}

TEST(Lzw, ACodeIsUsedInTheStepThatDefinesIt) {
  const Bytes bytes = bytes_of("abababa");
  const RoundTrip checked(bytes, lzw());
  EXPECT_EQ(traced_values(bytes, lzw()), (std::vector<uint32_t>{'a', 'b', 256, 258}));
  EXPECT_STREQ(decoding_steps(trace_file(bytes, lzw()), true)[4].sentence.code, "lzw-read-own");
}

TEST(Lzw, ResetsExactlyAtTheEndOfTheDictionary) {
  // No pair of neighbours occurs twice, so each byte is a code.
  Bytes pairs;
  for (uint32_t first = 0; first < 256; ++first) {
    pairs.push_back(first);
    for (uint32_t second = first + 1; second < 256; ++second)
      pairs.insert(pairs.end(), {uint8_t(first), uint8_t(second)});
  }
  for (const uint32_t bits : {9, 10, 12, 16}) {
    const size_t round = (1 << bits) - 256 + 1;
    for (const size_t size : {round - 1, round, round + 1, round + 2}) {
      const RoundTrip trip({pairs.begin(), pairs.begin() + size}, lzw(bits));
      EXPECT_EQ(trip.figure("codes"), size);
      EXPECT_EQ(trip.figure("resets"), size > round) << bits << " bits, " << size << " bytes";
    }
  }
}

TEST(Lzw, BothDictionariesWriteTheSameFile) {
  for (uint32_t bits = 9; bits <= 16; ++bits) {
    const Bytes bytes = noise(size_t{4} << bits, bits, 30);
    const RoundTrip hashed(bytes, lzw(bits));
    EXPECT_TRUE(hashed.bead == RoundTrip(bytes, lzw(bits, LzwDictionary::kSearchTree)).bead) << bits;
    EXPECT_GE(hashed.figure("resets"), 1);
    if (bits <= 12) {
      EXPECT_EQ(hashed.figure("codes"), textbook_lzw_codes(bytes, bits).size());
    }
  }
}

}  // namespace
}  // namespace beadcode
