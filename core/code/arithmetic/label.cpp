#include "core/code/arithmetic/label.h"

#include <charconv>

#include "core/base/message.h"
#include "core/base/text.h"

namespace beadcode::arithmetic {
namespace {

constexpr std::string_view kLabelSpace = " \t\r\n";
constexpr std::string_view kVersionWord = "arithmetic-v";

bool take_word(std::string_view& text, std::string_view word) {
  const size_t start = text.find_first_not_of(kLabelSpace);
  if (start == std::string_view::npos || !text.substr(start).starts_with(word)) return false;
  text.remove_prefix(start + word.size());
  return true;
}

bool take_key(std::string_view& text, std::string_view key) {
  std::string_view rest = text;
  if (!take_word(rest, key) || !take_word(rest, "=")) return false;
  text = rest;
  return true;
}

}  // namespace

uint32_t check_value(const Symbols& symbols, const std::vector<int32_t>& message) {
  constexpr uint32_t kPrime = 16'777'619;
  uint32_t hash = 2'166'136'261;
  for (const int32_t symbol : message) {
    for (const unsigned char byte : symbols.names[symbol]) hash = (hash ^ byte) * kPrime;
    hash = (hash ^ 0xFF) * kPrime;
  }
  return hash;
}

std::string written_label(const Label& label) {
  std::string text = std::string(kVersionWord) + std::to_string(kChainVersion) + " n=" + std::to_string(label.symbols);
  if (label.check) {
    text += " check=";
    for (int shift = 24; shift >= 0; shift -= 8) text += byte_name(*label.check >> shift);
  }
  return text + ':';
}

std::optional<Label> take_label(std::string_view& text) {
  const std::string_view whole = text;
  const auto refuse = [&] {
    fail("bad-label", "The label of the chain is damaged: \"{0}\". It needs at least the form \"n=12:\".",
         excerpt(trim(whole.substr(0, whole.find(':')), kLabelSpace)));
  };
  const auto take_number = [&](int base) {
    take_word(text, "");
    uint32_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, base);
    if (error != std::errc()) refuse();
    text.remove_prefix(end - text.data());
    return number;
  };

  const bool has_version = take_word(text, kVersionWord);
  const uint32_t version = has_version ? take_number(10) : kChainVersion;
  if (version > kChainVersion) {
    fail("newer-version",
         "This chain was written in version {0} of the format, but this Beadcode reads only up to version {1}. Update "
         "Beadcode.",
         version, kChainVersion);
  }
  if (!take_key(text, "n")) {
    if (has_version) refuse();
    return std::nullopt;
  }
  Label label{take_number(10)};
  if (take_key(text, "check")) label.check = take_number(16);
  if (version == 0 || !take_word(text, ":")) refuse();
  return label;
}

}  // namespace beadcode::arithmetic
