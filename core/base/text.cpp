#include "core/base/text.h"

#include <algorithm>

#include "core/base/symbol_label.h"
#include "core/base/utf8.h"

namespace beadcode {

std::optional<Line> next_filled_line(std::string_view text, const Line& previous) {
  size_t start = previous.end;
  size_t number = previous.number + 1;
  for (size_t at = start; at < text.size(); ++at) {
    if (text[at] == '\n') {
      start = at + 1;
      ++number;
    } else if (text[at] != ' ' && text[at] != '\t') {
      const size_t end = std::min(text.find('\n', at), text.size());
      return Line{text.substr(start, end - start), number, std::min(end + 1, text.size())};
    }
  }
  return std::nullopt;
}

size_t line_number_at(std::string_view text, size_t offset) {
  size_t number = 1;
  for (size_t at = 0; at < offset; ++at) {
    number += text[at] == '\r' || (text[at] == '\n' && (at == 0 || text[at - 1] != '\r'));
  }
  return number;
}

std::string_view trim(std::string_view text, std::string_view characters) {
  const size_t first = text.find_first_not_of(characters);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(characters) + 1 - first);
}

std::string excerpt(std::string_view text) {
  constexpr size_t kCharacters = 40;
  const std::string_view start = first_characters(text, kCharacters);
  std::string shown = symbol_label(start);
  constexpr std::string_view kSpace = "␣";
  for (size_t at = 0; text.size() > 1 && (at = shown.find(kSpace, at)) != std::string::npos;) {
    shown.replace(at, kSpace.size(), " ");
  }
  return start.size() < text.size() ? shown + "…" : shown;
}

std::string ascii_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& character : lower) {
    if (character >= 'A' && character <= 'Z') character += 'a' - 'A';
  }
  return lower;
}

bool is_listed(std::string_view word, std::string_view list) {
  for (size_t start = 0; start < list.size();) {
    const size_t end = std::min(list.find(' ', start), list.size());
    if (list.substr(start, end - start) == word) return true;
    start = end + 1;
  }
  return false;
}

bool is_all_digits(std::string_view text) { return !text.empty() && std::all_of(text.begin(), text.end(), is_digit); }

bool has_digit(std::string_view text) { return std::any_of(text.begin(), text.end(), is_digit); }

bool is_one_character(std::string_view text) {
  size_t offset = 0;
  return !text.empty() && next_code_point(text, offset) != kInvalidCodePoint && offset == text.size();
}

std::string_view first_characters(std::string_view text, size_t count) {
  size_t offset = 0;
  for (; count > 0 && offset < text.size(); --count) next_code_point(text, offset);
  return text.substr(0, offset);
}

std::string_view head(std::string_view text, size_t size) {
  if (size >= text.size()) return text;
  while (size > 0 && (text[size] & 0xC0) == 0x80) --size;
  return text.substr(0, size);
}

}  // namespace beadcode
