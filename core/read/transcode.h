// From the encodings of Windows to UTF-8. A byte that the encoding does not have is refused, never replaced.
#pragma once

#include <string>
#include <string_view>

namespace beadcode {

constexpr bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }
constexpr char32_t join_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
}

inline char32_t utf16_unit(std::string_view bytes, size_t offset, bool big_endian) {
  return static_cast<unsigned char>(bytes[offset + !big_endian]) << 8 |
         static_cast<unsigned char>(bytes[offset + big_endian]);
}

std::string from_utf16(std::string_view bytes, bool big_endian);
std::string from_windows_1252(std::string_view bytes);

}  // namespace beadcode
