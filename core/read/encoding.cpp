#include "core/read/encoding.h"

#include <algorithm>
#include <cstring>

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/read/byte_vector.h"
#include "core/read/documents.h"
#include "core/read/stretches.h"
#include "core/read/transcode.h"
#include "core/read/utf8_check.h"

namespace beadcode {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

// How much of a file decides whether it is binary or UTF-16 without a mark.
constexpr size_t kSniffedBytes = 8192;

// Not white space, and not the escape and end-of-file characters of old text files.
bool is_binary_control(char32_t unit) {
  return unit < 0x20 && !(unit >= '\t' && unit <= '\r') && unit != 0x1A && unit != 0x1B;
}

// Valid UTF-8 is rarely an accident, so it may hold a few control characters.
bool looks_binary(std::string_view bytes, bool is_utf8) {
  const std::string_view start = bytes.substr(0, kSniffedBytes);
  const size_t controls =
      std::count_if(start.begin(), start.end(), [](unsigned char byte) { return is_binary_control(byte); });
  if (is_utf8) return controls * 10 > start.size();
  return controls * 100 > start.size() || bytes.find('\0') != std::string_view::npos;
}

// How many ASCII characters the start has in this byte order; 0 if it has units that text would not have.
size_t ascii_in_utf16(std::string_view bytes, bool big_endian) {
  size_t ascii = 0;
  char32_t previous = 0;
  for (size_t offset = 0; offset < std::min(bytes.size(), kSniffedBytes); offset += 2) {
    const char32_t unit = utf16_unit(bytes, offset, big_endian);
    const bool is_private = (unit >= 0xE000 && unit < 0xF900) || unit >= 0xFFFE;
    if (is_binary_control(unit) || is_private || is_high_surrogate(previous) != is_low_surrogate(unit)) return 0;
    ascii += unit < 0x80;
    previous = unit;
  }
  return ascii;
}

std::optional<Encoding> unmarked_utf16(std::string_view bytes) {
  if (bytes.size() % 2 != 0 || bytes.size() < 4) return std::nullopt;
  const size_t little = ascii_in_utf16(bytes, false);
  const size_t big = ascii_in_utf16(bytes, true);
  if (std::max(little, big) < 2 || little == big) return std::nullopt;
  return little > big ? Encoding::kUtf16Le : Encoding::kUtf16Be;
}

// UTF-8 with a few stray bytes would read as Windows-1252 too, with every accent garbled. But Windows-1252 also forms
// UTF-8 by chance, above all in German with ß before a quotation mark.
bool is_damaged_utf8(std::string_view bytes) {
  size_t stray = 0;
  size_t evidence = 0;
  for (size_t offset = 0; offset < bytes.size();) {
    const char32_t code_point = next_code_point(bytes, offset);
    if (code_point == kInvalidCodePoint) {
      ++stray;
    } else if ((code_point >= 0xA0 && code_point <= 0xFF) || (code_point >= 0x2010 && code_point <= 0x20AC)) {
      evidence += 10;
    } else if (code_point >= 0x80 && code_point >> 6 != (0xDF & 0x1F)) {
      ++evidence;
    }
  }
  return evidence >= stray;
}

// Western text has few accents in a row; Cyrillic, Greek and East Asian code pages have little else.
bool looks_like_another_code_page(std::string_view bytes) {
  const auto is_high = [](char byte) { return (byte & 0x80) != 0; };
  constexpr size_t kRun = 6;
  const std::string_view start = bytes.substr(0, kSniffedBytes);
  return std::search_n(start.begin(), start.end(), kRun, true,
                       [&](char byte, bool wanted) { return is_high(byte) == wanted; }) != start.end();
}

[[noreturn]] void refuse_utf8(std::string_view bytes, size_t fault) {
  fail("bad-encoding",
       "Line {0} holds the byte {1}, which is not valid UTF-8. Mend that place and save the file as UTF-8, or choose "
       "another encoding or the format bytes.",
       line_number_at(bytes, fault), byte_name(bytes[fault]));
}

std::optional<Encoding> marked_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    fail("bad-encoding", "The file is in UTF-32. Save it as UTF-8, or choose the format bytes.");
  }
  if (bytes.starts_with(kUtf8Mark)) return Encoding::kUtf8;
  if (bytes.starts_with("\xFF\xFE")) return Encoding::kUtf16Le;
  if (bytes.starts_with("\xFE\xFF")) return Encoding::kUtf16Be;
  return std::nullopt;
}

// Nothing for a binary file.
std::optional<Encoding> guess_encoding(std::string_view bytes, bool is_utf8, std::vector<Message>& notices) {
  if (looks_binary(bytes, is_utf8)) {
    const std::optional<Encoding> utf16 = unmarked_utf16(bytes);
    if (utf16) notices.emplace_back("guessed-encoding", "The file has no byte-order mark, but it was read as UTF-16.");
    return utf16;
  }
  if (is_utf8 || is_damaged_utf8(bytes)) return Encoding::kUtf8;
  if (looks_like_another_code_page(bytes)) {
    notices.emplace_back("guessed-encoding",
                         "The file is not UTF-8 and was read as Windows-1252, but it may be in the encoding of another "
                         "script. If the symbols look wrong, save it as UTF-8.");
  } else {
    notices.emplace_back("guessed-encoding", "The file is not UTF-8, so it was read as Windows-1252.");
  }
  return Encoding::kWindows1252;
}

// In blocks of its own, because Emscripten's memmove goes byte by byte unless both ends are aligned alike. It reads the
// byte at `end` too, and gives the new `to`.
char* move_without_carriage_returns(const char* from, const char* end, char* to) {
  while (from < end) {
    if (end - from >= sizeof(Sixteen)) {
      const Sixteen block = load_sixteen(from);
      if (bit_mask(block == '\r') == 0) {
        std::memcpy(to, &block, sizeof block);
        from += sizeof block;
        to += sizeof block;
        continue;
      }
    }
    while (from < end && *from != '\r') *to++ = *from++;
    if (from < end && *++from != '\n') *to++ = '\n';
  }
  return to;
}

void drop_mark_and_carriage_returns(std::string& text) {
  char* to = text.data();
  for (size_t from = text.starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0; from < text.size(); from += kStretchBytes) {
    to =
        called_anew<move_without_carriage_returns>(&text[from], &text[std::min(from + kStretchBytes, text.size())], to);
  }
  text.resize(to - text.data());
}

}  // namespace

std::optional<DecodedText> decode_unless_binary(std::string& bytes, std::optional<Encoding> encoding) {
  refuse_documents(bytes);
  DecodedText decoded;
  const size_t fault = find_invalid_utf8(bytes);
  if (!encoding) encoding = marked_encoding(bytes);
  if (!encoding) encoding = guess_encoding(bytes, fault == std::string::npos, decoded.notices);
  if (!encoding) return std::nullopt;

  decoded.encoding = *encoding;
  if (encoding == Encoding::kUtf8 && fault != std::string::npos) refuse_utf8(bytes, fault);
  std::string source = std::move(bytes);
  if (encoding == Encoding::kUtf8) {
    decoded.text = std::move(source);
  } else if (encoding == Encoding::kWindows1252) {
    decoded.text =
        from_windows_1252(std::string_view(source).substr(source.starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0));
  } else {
    decoded.text = from_utf16(source, encoding == Encoding::kUtf16Be);
  }
  drop_mark_and_carriage_returns(decoded.text);
  return decoded;
}

void refuse_binary() {
  fail("not-text", "This is a binary file, not text. Choose the format bytes to code it, or name its encoding.");
}

DecodedText decode_text(std::string bytes, std::optional<Encoding> encoding) {
  std::optional<DecodedText> decoded = decode_unless_binary(bytes, encoding);
  if (!decoded) refuse_binary();
  return std::move(*decoded);
}

}  // namespace beadcode
