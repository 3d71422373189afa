// From a message, of less than 4 GB, to its symbols in ascending order.
#pragma once

#include <string_view>

#include "core/code/symbols.h"

namespace beadcode {

Symbols count_bytes(std::string_view bytes);

// `text` must be valid UTF-8.
Symbols count_characters(std::string_view text);

}  // namespace beadcode
