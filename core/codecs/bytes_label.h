#pragma once

#include <string>

#include "core/codecs/streams.h"

namespace beadcode {

// Bytes as people can see them: ASCII as itself, white space as its sign, and any other byte in hex, as ‹C3›.
std::string bytes_label(ByteSpan bytes);

}  // namespace beadcode
