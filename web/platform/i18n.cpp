// The counterpart of shell/i18n, which owns the language and the translations.
#include "web/platform/i18n.h"

#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>
#include <span>

#include "web/js/values.h"
#include "web/platform/backend/page.h"

namespace beadcode {
namespace {

struct Locale {
  std::string language = "en";
  std::map<std::string, std::string, std::less<>> translations;
};

Locale& locale() {
  static Locale current;
  return current;
}

void on_language(const std::string& code) {
  if (code != locale().language) locale() = {code};
}

const std::string& translated_pattern(std::string_view pattern) {
  auto& translations = locale().translations;
  if (const auto known = translations.find(pattern); known != translations.end()) return known->second;
  const val translation = platform::page().call<val>("translatePattern", string_to_js(pattern));
  return translations[std::string(pattern)] = translation.as<std::string>();
}

std::string fill_pattern(std::string_view english, std::span<const MessageValue> values) {
  const std::string_view pattern = language() == "en" ? english : translated_pattern(english);
  std::string text;
  for (size_t at = 0; at < pattern.size(); ++at) {
    const bool is_slot = pattern[at] == '{' && at + 2 < pattern.size() && pattern[at + 2] == '}';
    const size_t slot = is_slot ? static_cast<size_t>(pattern[at + 1] - '0') : values.size();
    if (slot >= values.size()) {
      text += pattern[at];
      continue;
    }
    text += values[slot].is_number ? format_digits(values[slot].text) : values[slot].text;
    at += 2;
  }
  return text;
}

std::string fixed_digits(double number, int places) {
  char digits[400];
  std::snprintf(digits, sizeof digits, "%.*f", std::clamp(places, 0, 20), number);
  const std::string_view text = digits;
  const bool is_negative_zero = text[0] == '-' && text.find_first_not_of("-0.") == std::string_view::npos;
  return std::string(text.substr(is_negative_zero ? 1 : 0));
}

}  // namespace

const std::string& language() { return locale().language; }

void set_language(std::string_view code) { platform::page()["host"].call<void>("setLanguage", string_to_js(code)); }

std::string translate(std::string_view pattern, std::initializer_list<MessageValue> values) {
  return fill_pattern(pattern, {values.begin(), values.size()});
}

std::string tr_message(const shell::Message& message) {
  return platform::page().call<val>("translateMessage", message.js()).as<std::string>();
}

std::string format_digits(std::string_view digits) {
  const bool german = language() == "de";
  const size_t first = digits.starts_with('-') ? 1 : 0;
  const size_t whole_end = std::min(digits.find_first_not_of("0123456789", first), digits.size());
  std::string text;
  for (size_t at = 0; at < digits.size(); ++at) {
    if (at > first && at < whole_end && (whole_end - at) % 3 == 0) text += german ? '.' : ',';
    text += german && digits[at] == '.' ? ',' : digits[at];
  }
  return text;
}

std::string format_number(Decimal number) { return format_digits(to_string(number)); }

std::string format_number(double number) {
  if (!std::isfinite(number)) return format_number(number, 0);
  // A double holds 15 digits; more would show the noise of its binary form.
  const int whole_digits = static_cast<int>(std::log10(std::max(std::abs(number), 1.0))) + 1;
  std::string digits = fixed_digits(number, std::min(6, 15 - whole_digits));
  if (digits.find('.') != std::string::npos) digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return format_digits(digits);
}

std::string format_number(double number, int places) {
  if (std::isnan(number)) return "–";
  if (std::isinf(number)) return number > 0 ? "∞" : "-∞";
  return format_digits(fixed_digits(number, places));
}

std::string format_percent(double share, int places) { return format_number(100 * share, places) + " %"; }

EMSCRIPTEN_BINDINGS(i18n) { emscripten::function("setLanguage", &on_language); }

}  // namespace beadcode
