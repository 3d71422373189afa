#pragma once

#include "core/compress/streams.h"

namespace beadcode {

// The CRC-32 of gzip and PNG. `crc` is that of all earlier bytes.
uint32_t crc32(ByteSpan bytes, uint32_t crc = 0);

}  // namespace beadcode
