#include "core/read/transcode.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

// The bytes 80 to 9F; the others are their own code points. Five stand for nothing.
constexpr std::u16string_view kWindows1252Extras(u"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ", 32);

char32_t windows_1252_character(unsigned char byte) {
  return byte >= 0x80 && byte < 0xA0 ? kWindows1252Extras[byte - 0x80] : byte;
}

size_t utf8_size(char32_t unit) { return 1 + (unit >= 0x80) + (unit >= 0x800); }

// Several times faster than appending to a string. The room has been counted.
char* put_utf8(char* to, char32_t code_point) {
  const int followers = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
  *to++ = static_cast<char>(followers == 0 ? code_point : 0xFF80 >> followers | code_point >> (6 * followers));
  for (int shift = 6 * (followers - 1); shift >= 0; shift -= 6)
    *to++ = static_cast<char>(0x80 | (code_point >> shift & 0x3F));
  return to;
}

}  // namespace

std::string from_utf16(std::string_view bytes, bool big_endian) {
  size_t size = 0;
  for (size_t offset = 0; offset + 1 < bytes.size(); offset += 2)
    size += utf8_size(utf16_unit(bytes, offset, big_endian));
  std::string text(size, '\0');
  char* to = text.data();
  const auto unit_at = [&](size_t offset) {
    return offset + 1 < bytes.size() ? utf16_unit(bytes, offset, big_endian) : kInvalidCodePoint;
  };
  for (size_t offset = 0; offset < bytes.size(); offset += 2) {
    char32_t code_point = unit_at(offset);
    if (is_high_surrogate(code_point) && is_low_surrogate(unit_at(offset + 2))) {
      offset += 2;
      code_point = join_surrogates(code_point, unit_at(offset));
    }
    if (code_point == kInvalidCodePoint || is_high_surrogate(code_point) || is_low_surrogate(code_point)) {
      fail("bad-encoding",
           "Line {0} holds half a character, so the file is damaged or is not UTF-16. Choose another encoding, or the "
           "format bytes.",
           line_number_at(text, to - text.data()));
    }
    to = put_utf8(to, code_point);
  }
  text.resize(to - text.data());
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  size_t size = 0;
  for (size_t offset = 0; offset < bytes.size(); ++offset) {
    const char32_t code_point = windows_1252_character(bytes[offset]);
    if (code_point == 0 && bytes[offset] != 0) {
      fail("bad-encoding",
           "Line {0} holds the byte {1}, which is not a character in Windows-1252. Save the file as UTF-8, or choose "
           "the format bytes.",
           line_number_at(bytes, offset), byte_name(bytes[offset]));
    }
    size += utf8_size(code_point);
  }
  std::string text(size, '\0');
  char* to = text.data();
  for (const char byte : bytes) to = put_utf8(to, windows_1252_character(byte));
  return text;
}

}  // namespace beadcode
