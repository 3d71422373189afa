// Decoding character by character mispredicts a branch wherever the script changes, which in Russian or German is
// every few bytes. So ASCII is counted as bytes, and the other characters are found by a bit mask and decoded without
// a branch.
#include "core/input/counting.h"

#include <array>
#include <bit>
#include <cstring>

#include "core/base/utf8.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr size_t kMaskedBytes = 64;

template <typename Word>
Word load_word(const char* at) {
  Word word;
  std::memcpy(&word, at, sizeof word);
  return word;
}

// With one table, a run of one byte would wait for each increment to be stored.
std::array<uint32_t, 256> byte_histogram(std::string_view bytes) {
  std::array<uint32_t, 256> lanes[4] = {};
  size_t offset = 0;
  for (; offset + 8 <= bytes.size(); offset += 8) {
    const auto* at = reinterpret_cast<const uint8_t*>(&bytes[offset]);
    for (size_t index = 0; index < 8; ++index) ++lanes[index % 4][at[index]];
  }
  for (; offset < bytes.size(); ++offset) ++lanes[0][static_cast<uint8_t>(bytes[offset])];
  for (size_t byte = 0; byte < 256; ++byte) lanes[0][byte] += lanes[1][byte] + lanes[2][byte] + lanes[3][byte];
  return lanes[0];
}

// Bit i says whether byte i starts a character of several bytes.
uint64_t lead_byte_mask(const char* block) {
  uint64_t mask = 0;
  for (size_t offset = 0; offset < kMaskedBytes; offset += 8) {
    const auto word = load_word<uint64_t>(block + offset);
    const uint64_t top_bits = word & word << 1 & 0x8080808080808080;
    mask |= (top_bits * 0x0002040810204081 >> 56) << offset;
  }
  return mask;
}

// Decodes as if there were four bytes, and shifts out those that belong to the next character.
char32_t decode_long_character(const char* at) {
  const auto word = load_word<uint32_t>(at);
  const uint32_t followers = 0x3211 >> (word >> 2 & 12) & 3;  // by the lead's upper half: C and D 1, E 2, F 3
  const uint32_t bits =
      (word & 0x3F >> followers) << 18 | (word & 0x3F00) << 4 | (word & 0x3F0000) >> 10 | (word & 0x3F000000) >> 24;
  return bits >> (18 - 6 * followers);
}

void count_long_characters(std::string_view text, uint32_t* counts) {
  size_t offset = 0;
  for (; offset + kMaskedBytes + 3 <= text.size(); offset += kMaskedBytes) {
    const char* block = &text[offset];
    for (uint64_t leads = lead_byte_mask(block); leads != 0; leads &= leads - 1) {
      ++counts[decode_long_character(block + std::countr_zero(leads))];
    }
  }
  while (offset < text.size()) {
    const char32_t code_point = next_code_point(text, offset);
    if (code_point >= 0x80 && code_point != kInvalidCodePoint) ++counts[code_point];
  }
}

// A short text should not pay for a table of all Unicode.
size_t code_point_bound(const std::array<uint32_t, 256>& histogram) {
  size_t lead = 0xFF;
  while (lead >= 0xC0 && histogram[lead] == 0) --lead;
  if (lead >= 0xF0) return (lead - 0xF0 + 1) << 18;
  if (lead >= 0xE0) return (lead - 0xE0 + 1) << 12;
  return lead >= 0xC0 ? 0x800 : 0x80;
}

}  // namespace

Symbols count_bytes(std::string_view bytes) {
  const std::array<uint32_t, 256> histogram = byte_histogram(bytes);
  Symbols symbols{SymbolKind::kByte};
  for (size_t byte = 0; byte < histogram.size(); ++byte) {
    if (histogram[byte] == 0) continue;
    symbols.names.push_back(byte_name(byte));
    symbols.counts.units.push_back(histogram[byte]);
  }
  return symbols;
}

Symbols count_characters(std::string_view text) {
  const std::array<uint32_t, 256> histogram = byte_histogram(text);
  std::vector<uint32_t> counts(histogram.begin(), histogram.begin() + 0x80);
  counts.resize(code_point_bound(histogram));
  if (counts.size() > 0x80) count_long_characters(text, counts.data());

  Symbols symbols{SymbolKind::kCharacter};
  for (char32_t code_point = 0; code_point < counts.size(); ++code_point) {
    if (counts[code_point] == 0) continue;
    append_utf8(symbols.names.emplace_back(), code_point);
    symbols.counts.units.push_back(counts[code_point]);
  }
  return symbols;
}

}  // namespace beadcode
