// The header of a .bead file, which docs/bead-format.md describes byte by byte.
#pragma once

#include <array>

#include "core/compress/codec.h"

namespace beadcode {

constexpr size_t kBeadHeaderBytes = 32;
constexpr uint8_t kBeadVersion = 1;

struct BeadHeader {
  CodecSettings settings;
  uint32_t original_size = 0;
  uint32_t original_crc = 0;
  uint32_t payload_size = 0;
  uint32_t payload_crc = 0;
};

std::array<uint8_t, kBeadHeaderBytes> write_bead_header(const BeadHeader& header);

// Refuses a foreign file, a newer version, a damaged header, and a file of another size than the header states.
BeadHeader read_bead_header(const ByteSource& file);

}  // namespace beadcode
