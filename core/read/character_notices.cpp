#include "core/read/character_notices.h"

#include <optional>

#include "core/base/text.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

bool is_hidden(char32_t code_point) {
  const bool is_control =
      (code_point < 0x20 && code_point != '\t' && code_point != '\n') || (code_point >= 0x7F && code_point < 0xA0);
  const bool is_odd_space = code_point == 0xA0 || code_point == 0x202F;
  const bool has_no_width = code_point == 0xAD || (code_point >= 0x200B && code_point <= 0x200F) ||
                            code_point == 0x2060 || code_point == 0xFEFF;
  return is_control || is_odd_space || has_no_width;
}

std::string shown_character(char32_t code_point) {
  std::string character;
  append_utf8(character, code_point);
  return excerpt(character);
}

}  // namespace

void note_hidden_characters(const Symbols& symbols, std::vector<Message>& notices) {
  std::optional<char32_t> mark;
  std::optional<char32_t> hidden;
  bool has_replacement = false;
  for (const std::string& name : symbols.names) {
    for (size_t offset = 0; offset < name.size();) {
      const char32_t code_point = next_code_point(name, offset);
      if (!mark && code_point >= 0x300 && is_combining_mark(code_point)) mark = code_point;
      if (!hidden && is_hidden(code_point)) hidden = code_point;
      has_replacement |= code_point == 0xFFFD;
    }
  }
  if (mark && symbols.kind == SymbolKind::kCharacter) {
    notices.emplace_back("combining-marks",
                         "The text holds combining marks, such as {0}. They count separately, as symbols of their own.",
                         shown_character(*mark));
  } else if (mark) {
    notices.emplace_back("combining-marks",
                         "Some symbols hold combining marks, such as {0}. Symbols that look alike but are stored "
                         "differently count separately.",
                         shown_character(*mark));
  }
  if (hidden) {
    notices.emplace_back("hidden-characters",
                         "The input holds no-break spaces, control or other invisible characters, such as {0}. They "
                         "count like any other character.",
                         shown_character(*hidden));
  }
  if (has_replacement) {
    notices.emplace_back("replacement-characters",
                         "The input already holds the replacement character U+FFFD. Some program may have lost "
                         "characters when it saved the file.");
  }
}

}  // namespace beadcode
