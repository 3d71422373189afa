#include "core/read/json_reader.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/read/search.h"
#include "core/read/table/spelling.h"

namespace beadcode {

size_t JsonReader::line() const { return line_number_at(text_, offset_); }

void JsonReader::refuse() const {
  if (offset_ == text_.size()) fail("bad-code", "The saved code breaks off on line {0}. Save it again.", line());
  const std::string_view rest = text_.substr(offset_);
  fail("bad-code", "Line {0} of the saved code is damaged at \"{1}\".", line(),
       excerpt(rest.substr(0, rest.find('\n', 1))));
}

char JsonReader::peek() {
  for (; offset_ < text_.size(); ++offset_) {
    const char character = text_[offset_];
    if (character != ' ' && character != '\n' && character != '\t') return character;
  }
  return '\0';
}

bool JsonReader::accept(char character) {
  const bool is_there = peek() == character;
  offset_ += is_there;
  return is_there;
}

void JsonReader::expect(char character) {
  if (!accept(character)) refuse();
}

void JsonReader::expect_end() {
  peek();
  if (offset_ < text_.size()) refuse();
}

char32_t JsonReader::read_escape() {
  std::string_view rest = text_.substr(offset_);
  const bool is_json = contains_any(rest.substr(0, 1), "\"\\/bfnrtu");
  const std::optional<char32_t> character = is_json ? take_escape(rest) : std::nullopt;
  const size_t size = text_.size() - rest.size() - offset_;
  if (!character || (text_[offset_] == 'u' && (size % 6 != 5 || text_[offset_ + 1] == '{'))) refuse();
  offset_ += size;
  return *character;
}

std::string JsonReader::read_string() {
  expect('"');
  std::string text;
  while (true) {
    if (offset_ == text_.size() || static_cast<unsigned char>(text_[offset_]) < ' ') refuse();
    const char character = text_[offset_++];
    if (character == '"') return text;
    if (character == '\\') {
      append_utf8(text, read_escape());
    } else {
      text += character;
    }
  }
}

std::string_view JsonReader::read_number() {
  peek();
  const size_t start = offset_;
  const auto accept_one_of = [&](char a, char b) {
    const bool is_there = offset_ < text_.size() && (text_[offset_] == a || text_[offset_] == b);
    offset_ += is_there;
    return is_there;
  };
  const auto expect_digits = [&] {
    if (offset_ == text_.size() || !is_digit(text_[offset_])) refuse();
    while (offset_ < text_.size() && is_digit(text_[offset_])) ++offset_;
  };
  accept('-');
  expect_digits();
  if (accept_one_of('.', '.')) expect_digits();
  if (accept_one_of('e', 'E')) {
    accept_one_of('+', '-');
    expect_digits();
  }
  return text_.substr(start, offset_ - start);
}

void JsonReader::skip_value(int depth) {
  constexpr int kDeepest = 64;
  if (depth > kDeepest) refuse();
  const char first = peek();
  if (first == '{') return read_object([&](const std::string&) { skip_value(depth + 1); });
  if (first == '[') return read_array([&] { skip_value(depth + 1); });
  if (first == '"') {
    read_string();
  } else if (const std::string_view word = first == 't'   ? "true"
                                           : first == 'f' ? "false"
                                                          : "null";
             first == word[0] && text_.substr(offset_).starts_with(word)) {
    offset_ += word.size();
  } else {
    read_number();
  }
}

}  // namespace beadcode
