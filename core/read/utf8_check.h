#pragma once

#include <string_view>

namespace beadcode {

// The offset of the first byte that is not part of a UTF-8 character, or npos.
size_t find_invalid_utf8(std::string_view bytes);

}  // namespace beadcode
