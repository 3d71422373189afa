// Text and numbers in the reader's language. All of it is cheap enough for every frame.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "border/Message.h"
#include "core/base/decimal.h"
#include "core/base/message.h"

namespace beadcode {

// "en" or "de".
const std::string& language();
void set_language(std::string_view code);

std::string translate(std::string_view pattern, std::initializer_list<MessageValue> values = {});

// `pattern` is English with {0}, {1}, … for the values: text, integers or Decimals. Pass a double through
// format_number. The result is not a format string for ImGui.
template <typename... Values>
std::string tr(std::string_view pattern, const Values&... values) {
  return translate(pattern, {MessageValue(values)...});
}

// Marks a literal that reaches tr later.
constexpr const char* translatable(const char* pattern) { return pattern; }

// A Message of the JavaScript API: an error, a notice or the sentence of a step.
std::string tr_message(const shell::Message& message);

// "-1234.5" becomes -1,234.5 or -1.234,5.
std::string format_digits(std::string_view digits);
std::string format_number(Decimal number);
// Rounded to six places, without trailing zeros.
std::string format_number(double number);
// With exactly so many places.
std::string format_number(double number, int places);
// 0.125 becomes 12.5 % or 12,5 %.
std::string format_percent(double share, int places = 1);

}  // namespace beadcode
