// Whether a byte may stand in UTF-8 depends only on the three bytes before it, so sixteen are checked at once.
#include "core/read/utf8_check.h"

#include <algorithm>

#include "core/base/utf8.h"
#include "core/read/byte_vector.h"
#include "core/read/stretches.h"

namespace beadcode {
namespace {

// Reads the three bytes before `at` too. A character that the block's end cuts off is left to the next block.
auto faults_in_sixteen(const char* at) {
  const Sixteen byte = load_sixteen(at);
  const Sixteen before = load_sixteen(at - 1);
  const auto must_continue = (before >= 0xC0) | (load_sixteen(at - 2) >= 0xE0) | (load_sixteen(at - 3) >= 0xF0);
  const auto continues = (byte & 0xC0) == 0x80;
  const auto overlong =
      ((byte & 0xFE) == 0xC0) | ((before == 0xE0) & (byte < 0xA0)) | ((before == 0xF0) & (byte < 0x90));
  const auto surrogate = (before == 0xED) & (byte >= 0xA0);
  const auto too_large = (byte > 0xF4) | ((before == 0xF4) & (byte >= 0x90));
  return (must_continue ^ continues) | overlong | surrogate | too_large;
}

// The engine builds each constant anew in each round of a loop, so a round takes several vectors.
constexpr size_t kBlockBytes = 4 * sizeof(Sixteen);

bool is_valid_block(const char* at) {
  return bit_mask(faults_in_sixteen(at) | faults_in_sixteen(at + 16) | faults_in_sixteen(at + 32) |
                  faults_in_sixteen(at + 48)) == 0;
}

size_t skip_valid_blocks(const char* bytes, size_t offset, size_t end) {
  while (offset + kBlockBytes <= end && is_valid_block(bytes + offset)) offset += kBlockBytes;
  return offset;
}

size_t find_invalid_one_by_one(std::string_view bytes, size_t offset, size_t end) {
  while (offset < end) {
    if (next_code_point(bytes, offset) == kInvalidCodePoint) return offset - 1;
  }
  return std::string_view::npos;
}

}  // namespace

size_t find_invalid_utf8(std::string_view bytes) {
  size_t offset = 0;
  if (bytes.size() > 2 * sizeof(Sixteen)) {
    offset = sizeof(Sixteen);
    if (const size_t fault = find_invalid_one_by_one(bytes, 0, offset); fault != std::string_view::npos) return fault;
    for (size_t start = 0; start != offset;) {
      start = offset;
      offset = called_anew<skip_valid_blocks>(bytes.data(), start, std::min(start + kStretchBytes, bytes.size()));
    }
    do {
      --offset;
    } while ((bytes[offset] & 0xC0) == 0x80);
  }
  return find_invalid_one_by_one(bytes, offset, bytes.size());
}

}  // namespace beadcode
