// What the core says to a user: errors, notices and the sentences of recorded steps.
#pragma once

#include <concepts>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/decimal.h"

namespace beadcode {

// A value in a message. Numbers are marked so that a front end can write them in the reader's number format.
struct MessageValue {
  MessageValue(std::string value) : text(std::move(value)) {}
  MessageValue(std::string_view value) : text(value) {}
  MessageValue(const char* value) : text(value) {}
  MessageValue(Decimal value) : text(to_string(value)), is_number(true) {}
  template <std::integral Integer>
  MessageValue(Integer value) : MessageValue(Decimal{static_cast<Int128>(value), 0}) {}

  std::string text;
  bool is_number = false;
};

// `code` is the stable name that programs test. `pattern` is English with {0}, {1}, … for the values, and is the key
// into assets/translations. Both are string literals; a user's text only ever travels as a value.
struct Message {
  template <typename... Values>
  Message(const char* code, const char* pattern, Values&&... values)
      : code(code), pattern(pattern), values{MessageValue(std::forward<Values>(values))...} {}

  std::string english() const;

  const char* code;
  const char* pattern;
  std::vector<MessageValue> values;
};

// A refusal of the user's input.
class Error : public std::exception {
 public:
  explicit Error(Message message) : message_(std::move(message)), english_(message_.english()) {}
  const Message& message() const { return message_; }
  const char* what() const noexcept override { return english_.c_str(); }

 private:
  Message message_;
  std::string english_;
};

[[noreturn]] void fail(Message message);

template <typename... Values>
[[noreturn]] void fail(const char* code, const char* pattern, Values&&... values) {
  fail(Message(code, pattern, std::forward<Values>(values)...));
}

}  // namespace beadcode
