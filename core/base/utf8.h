#pragma once

#include <string>
#include <string_view>

namespace beadcode {

constexpr char32_t kInvalidCodePoint = 0xFFFFFFFF;

void append_utf8(std::string& text, char32_t code_point);

// Reads the code point at `offset` < text.size() and moves past it. A malformed, overlong or surrogate sequence gives
// kInvalidCodePoint and moves one byte.
char32_t next_code_point(std::string_view text, size_t& offset);

}  // namespace beadcode
