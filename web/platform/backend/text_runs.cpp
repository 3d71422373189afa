#include "web/platform/backend/text_runs.h"

#include "core/base/utf8.h"

namespace beadcode::platform {
namespace {

// More than any line holds. Without a limit, wrapping a long text would scan all of it for each line.
constexpr size_t kLongestStretchBytes = 2048;
// A run is one picture in the atlas, and a line cannot wrap inside it.
constexpr int kLongestRun = 32;
constexpr char32_t kJoiner = 0x200D;

bool is_between(char32_t character, char32_t first, char32_t last) { return character >= first && character <= last; }

// Hebrew, Arabic and their neighbours.
bool is_right_to_left(char32_t character) {
  return is_between(character, 0x590, 0x8FF) || is_between(character, 0xFB1D, 0xFDFF) ||
         is_between(character, 0xFE70, 0xFEFC);
}

bool is_left_to_right(char32_t character) {
  return is_between(character | 0x20, 'a', 'z') || is_between(character, 0xC0, 0x2FF) ||
         is_between(character, 0x370, 0x58F) || is_between(character, 0x900, 0x1FFF) ||
         is_between(character, 0x2E80, 0xD7FF);
}

// The scripts of India and South-East Asia, whose letters merge and change places.
bool merges(char32_t character) {
  return is_between(character, 0x900, 0x109F) || is_between(character, 0x1780, 0x17FF);
}

bool is_flag_letter(char32_t character) { return is_between(character, 0x1F1E6, 0x1F1FF); }

// Marks, joiners, variation selectors, skin tones and the tags of flags.
bool clings(char32_t character) {
  return is_between(character, 0x300, 0x36F) || is_between(character, 0x200C, kJoiner) ||
         is_between(character, 0x20D0, 0x20FF) || is_between(character, 0xFE00, 0xFE0F) ||
         is_between(character, 0x1F3FB, 0x1F3FF) || is_between(character, 0xE0020, 0xE007F);
}

}  // namespace

size_t right_to_left_bytes(std::string_view text) {
  size_t bytes = 0;
  for (size_t end = 0; end < text.size() && end < kLongestStretchBytes;) {
    const char32_t character = next_code_point(text, end);
    if (is_right_to_left(character)) {
      bytes = end;
    } else if (bytes == 0 || character == '\n' || is_left_to_right(character)) {
      break;
    }
  }
  return bytes;
}

size_t shaped_run_bytes(std::string_view text, bool is_word) {
  size_t bytes = 0;
  char32_t previous = next_code_point(text, bytes);
  if (previous <= ' ') return 0;
  int length = 1;
  for (size_t end = bytes; end < text.size() && length < kLongestRun; bytes = end, ++length) {
    const char32_t next = next_code_point(text, end);
    const bool is_flag = length == 1 && is_flag_letter(previous) && is_flag_letter(next);
    const bool joins = is_word || clings(next) || previous == kJoiner || is_flag || (merges(previous) && merges(next));
    if (next <= ' ' || !joins) break;
    previous = next;
  }
  return length > 1 || is_word ? bytes : 0;
}

}  // namespace beadcode::platform
