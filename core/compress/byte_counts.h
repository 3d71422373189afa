#pragma once

#include <array>

#include "core/compress/streams.h"

namespace beadcode {

using ByteCounts = std::array<uint32_t, 256>;

ByteCounts count_byte_values(const ByteSource& source);

// In bits per byte: the least that a code for single bytes can average. 0 for an empty file.
double byte_entropy(const ByteCounts& counts);

}  // namespace beadcode
