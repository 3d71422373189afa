// Small tools for decoded text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace beadcode {

struct Line {
  std::string_view text;  // without the line end
  size_t number = 0;      // from 1
  size_t end = 0;         // the offset of the next line
};

// The first line after `previous` that holds more than spaces and tabs.
std::optional<Line> next_filled_line(std::string_view text, const Line& previous = {});

size_t line_number_at(std::string_view text, size_t offset);

std::string_view trim(std::string_view text, std::string_view characters = " \t");

// Removes `prefix` if `text` starts with it.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool is_there = text.starts_with(prefix);
  if (is_there) text.remove_prefix(prefix.size());
  return is_there;
}

// The start of a user's text, short and with invisible characters made visible, to quote in a message.
std::string excerpt(std::string_view text);

// Two lower-case hex digits.
inline std::string byte_name(unsigned char byte) {
  return {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
}

std::string ascii_lower_case(std::string_view text);

// Whether `word` is in a list that is separated by spaces.
bool is_listed(std::string_view word, std::string_view list);

constexpr bool is_digit(char character) { return character >= '0' && character <= '9'; }
bool is_all_digits(std::string_view text);
bool has_digit(std::string_view text);
bool is_one_character(std::string_view text);

std::string_view first_characters(std::string_view text, size_t count);

// At most `size` bytes from the start, ending with a whole character.
std::string_view head(std::string_view text, size_t size);

}  // namespace beadcode
