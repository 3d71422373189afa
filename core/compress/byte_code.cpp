#include "core/compress/byte_code.h"

#include <algorithm>

#include "core/base/sort.h"
#include "core/compress/codec.h"

namespace beadcode {
namespace {

// The table marks which groups of byte values occur, and then the values within those groups.
constexpr uint32_t kByteGroups = 16;
constexpr uint32_t kGroupValues = 16;
constexpr uint32_t kLengthWidthBits = 3;

// Adds one to a codeword that is stored with its last bit highest.
uint64_t next_reversed_codeword(uint64_t codeword, uint32_t length) {
  const uint64_t zeros = ~codeword & ((uint64_t{1} << length) - 1);
  if (zeros == 0) return 0;
  const uint64_t last_zero = uint64_t{1} << (63 - std::countl_zero(zeros));
  return (codeword & (last_zero - 1)) | last_zero;
}

void check_byte_lengths(const ByteLengths& lengths) {
  constexpr uint64_t kWholeTree = uint64_t{1} << kMaxByteCodeword;
  uint64_t kraft_sum = 0;
  int used = 0;
  for (const uint32_t length : lengths) {
    if (length > kMaxByteCodeword) refuse_damaged_bead();
    if (length == 0) continue;
    kraft_sum += kWholeTree >> length;
    ++used;
  }
  if (kraft_sum != (used == 1 ? kWholeTree / 2 : kWholeTree)) refuse_damaged_bead();
}

}  // namespace

// Van Leeuwen's two queues: sorted leaves, and inner nodes, which arise in order of weight. A tie goes to the leaf,
// which gives the shallowest of the optimal trees.
ByteLengths huffman_byte_lengths(const ByteCounts& counts) {
  uint64_t sorted[256];
  int leaves = 0;
  for (uint32_t byte = 0; byte < 256; ++byte) {
    if (counts[byte] > 0) sorted[leaves++] = uint64_t{counts[byte]} << 8 | byte;
  }
  compact_sort(sorted, sorted + leaves);

  uint32_t weights[511];
  int parents[511];
  for (int leaf = 0; leaf < leaves; ++leaf) weights[leaf] = sorted[leaf] >> 8;
  const int root = 2 * leaves - 2;
  for (int node = leaves, next_leaf = 0, next_inner = leaves; node <= root; ++node) {
    weights[node] = 0;
    for (int branch = 0; branch < 2; ++branch) {
      const bool take_leaf = next_leaf < leaves && (next_inner == node || weights[next_leaf] <= weights[next_inner]);
      const int child = take_leaf ? next_leaf++ : next_inner++;
      weights[node] += weights[child];
      parents[child] = node;
    }
  }

  uint8_t depths[511] = {};
  for (int node = root - 1; node >= 0; --node) depths[node] = depths[parents[node]] + 1;
  ByteLengths lengths{};
  for (int leaf = 0; leaf < leaves; ++leaf) lengths[sorted[leaf] & 255] = std::max<uint8_t>(depths[leaf], 1);
  return lengths;
}

std::array<uint64_t, 256> canonical_byte_codewords(const ByteLengths& lengths, const CanonicalBytes& canonical) {
  std::array<uint64_t, 256> codewords{};
  uint64_t next = 0;
  // Appending zeros when the length grows leaves a reversed codeword's value as it is.
  for (const uint8_t byte : canonical.in_order()) {
    codewords[byte] = next;
    next = next_reversed_codeword(next, lengths[byte]);
  }
  return codewords;
}

CanonicalBytes::CanonicalBytes(const ByteLengths& lengths) {
  for (const uint8_t length : lengths) {
    if (length > 0) ++with_length[length];
  }
  uint32_t next_place[kMaxByteCodeword + 1];
  for (uint32_t length = 1; length <= kMaxByteCodeword; ++length) {
    next_place[length] = used;
    used += with_length[length];
  }
  for (uint32_t byte = 0; byte < 256; ++byte) {
    if (lengths[byte] > 0) bytes[next_place[lengths[byte]]++] = byte;
  }
}

void write_byte_lengths(const ByteLengths& lengths, BitWriter& output) {
  uint32_t used_groups = 0;
  uint32_t used_values[kByteGroups] = {};
  for (uint32_t byte = 0; byte < 256; ++byte) {
    if (lengths[byte] == 0) continue;
    used_groups |= 1U << (byte / kGroupValues);
    used_values[byte / kGroupValues] |= 1U << (byte % kGroupValues);
  }
  output.write(used_groups, kByteGroups);
  for (const uint32_t values : used_values) {
    if (values != 0) output.write(values, kGroupValues);
  }
  const uint32_t width = bits_for(*std::max_element(lengths.begin(), lengths.end()));
  output.write(width, kLengthWidthBits);
  for (const uint32_t length : lengths) {
    if (length > 0) output.write(length - 1, width);
  }
}

uint32_t byte_lengths_bits(const ByteLengths& lengths) {
  uint8_t scratch[kReadMarginBytes];
  BitWriter writer{scratch};
  write_byte_lengths(lengths, writer);
  return 8 * (writer.next - scratch) + writer.pending_bits;
}

ByteLengths read_byte_lengths(BitReader& input) {
  ByteLengths lengths{};
  const uint32_t used_groups = input.read(kByteGroups);
  for (uint32_t group = 0; group < kByteGroups; ++group) {
    const uint32_t values = (used_groups >> group) & 1 ? input.read(kGroupValues) : 0;
    for (uint32_t value = 0; value < kGroupValues; ++value)
      lengths[group * kGroupValues + value] = (values >> value) & 1;
  }
  const uint32_t width = input.read(kLengthWidthBits);
  for (uint8_t& length : lengths) {
    if (length > 0) length += input.read(width);
  }
  check_byte_lengths(lengths);
  return lengths;
}

}  // namespace beadcode
