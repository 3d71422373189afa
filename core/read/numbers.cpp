#include "core/read/numbers.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

constexpr int64_t kMillion = 1'000'000;
constexpr Int128 kSaturated = Int128{1'000'000'000'000'000} * 1'000'000'000'000'000;

// No number that people write is longer, and prose is turned down quickly.
constexpr size_t kLongestNumber = 400;

// Each with its numerator and denominator.
constexpr std::string_view kFractionSigns = "½12 ⅓13 ⅔23 ¼14 ¾34 ⅕15 ⅖25 ⅗35 ⅘45 ⅙16 ⅚56 ⅛18 ⅜38 ⅝58 ⅞78";

// The number digits · 10^exponent. Digits beyond thirty are dropped.
struct Significand {
  Int128 digits = 0;
  int exponent = 0;
  bool is_cut = false;

  void append(std::string_view more, bool is_fraction) {
    for (const char digit : more) {
      const bool fits = digits < kSaturated;
      if (fits) digits = digits * 10 + (digit - '0');
      is_cut |= !fits && digit != '0';
      exponent += !fits - is_fraction;
    }
  }
};

bool take(std::string_view& text, std::string_view one_of) {
  if (text.empty() || one_of.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
  text.remove_prefix(digits.size());
  return digits;
}

bool take_thousands(std::string_view& text, std::string_view first_group, char other_mark, Significand& number) {
  if (text.empty() || (text[0] != other_mark && text[0] != ' ' && text[0] != '\'')) return true;
  if (first_group.empty() || first_group.size() > 3 || first_group[0] == '0') return false;
  for (const std::string_view separator = text.substr(0, 1); take(text, separator);) {
    const std::string_view group = take_digits(text);
    if (group.size() != 3) return false;
    number.append(group, false);
  }
  return true;
}

std::optional<Significand> parse_significand(std::string_view text, DecimalMark mark, bool may_group) {
  const bool uses_point = mark == DecimalMark::kPoint;
  Significand number;
  const std::string_view whole = take_digits(text);
  if (whole.empty() && !(uses_point && text.starts_with('.'))) return std::nullopt;
  number.append(whole, false);
  if (may_group && !take_thousands(text, whole, uses_point ? ',' : '.', number)) return std::nullopt;
  if (take(text, uses_point ? "." : ",")) {
    const std::string_view fraction = take_digits(text);
    if (fraction.empty()) return std::nullopt;
    number.append(fraction, true);
  }
  if (take(text, "eE")) {
    const int sign = text.starts_with('-') ? -1 : 1;
    take(text, "+-");
    if (!is_all_digits(text)) return std::nullopt;
    int exponent = 0;
    for (const char digit : take_digits(text)) exponent = std::min(exponent * 10 + (digit - '0'), 9999);
    number.exponent += sign * exponent;
  }
  return text.empty() ? std::optional(number) : std::nullopt;
}

// Rounds half up.
WrittenNumber in_millionths(Significand number, Int128 divisor) {
  int shift = number.digits == 0 ? 0 : number.exponent + kMaxDecimalPlaces;
  for (; shift > 0 && number.digits < kSaturated; --shift) number.digits *= 10;
  for (; shift < 0 && divisor < 1000 * kSaturated; ++shift) divisor *= 10;
  return {std::min((number.digits + divisor / 2) / divisor, kSaturated), number.is_cut || number.digits % divisor != 0};
}

std::optional<WrittenNumber> parse_fraction(std::string_view above, std::string_view below) {
  constexpr size_t kLongestPart = 15;
  if (!is_all_digits(above) || !is_all_digits(below) || std::max(above.size(), below.size()) > kLongestPart) {
    return std::nullopt;
  }
  Significand numerator;
  Significand denominator;
  numerator.append(above, false);
  denominator.append(below, false);
  return denominator.digits == 0 ? std::nullopt : std::optional(in_millionths(numerator, denominator.digits));
}

std::optional<WrittenNumber> parse_ascii_number(std::string_view text, DecimalMark mark) {
  const bool has_minus = text.starts_with('-');
  take(text, "+-");
  const bool is_percentage = text.ends_with('%');
  if (is_percentage) text = trim(text.substr(0, text.size() - 1));

  std::optional<WrittenNumber> number;
  if (const size_t slash = text.find('/'); slash != std::string_view::npos && !is_percentage) {
    number = parse_fraction(trim(text.substr(0, slash)), trim(text.substr(slash + 1)));
  } else if (const std::optional<Significand> digits = parse_significand(text, mark, !is_percentage)) {
    number = in_millionths(*digits, is_percentage ? 100 : 1);
  }
  if (!number) return std::nullopt;
  number->is_percentage = is_percentage;
  number->is_negative = has_minus && (number->millionths != 0 || number->is_rounded);
  if (has_minus) number->millionths = -number->millionths;
  return number;
}

char32_t ascii_twin(char32_t code_point) {
  if (code_point >= 0xFF01 && code_point <= 0xFF5E) return code_point - 0xFEE0;
  if (code_point == 0xA0 || (code_point >= 0x2000 && code_point <= 0x200B) || code_point == 0x202F ||
      code_point == 0x3000 || code_point == 0xFEFF) {
    return ' ';
  }
  if (code_point == U'−' || code_point == U'–') return '-';
  if (code_point == U'⁄') return '/';
  if (code_point == U'’') return '\'';
  return code_point == U'、' ? ',' : code_point;
}

}  // namespace

Decimal WrittenNumber::value() const {
  Decimal number{millionths, kMaxDecimalPlaces};
  for (; number.places > 0 && number.units % 10 == 0; --number.places) number.units /= 10;
  return number;
}

std::optional<WrittenNumber> parse_number(std::string_view text, DecimalMark mark) {
  // Nearly all counts are short and whole, and 128-bit division is slow in WebAssembly.
  if (text.size() <= 12 && is_all_digits(text)) {
    int64_t whole = 0;
    for (const char digit : text) whole = whole * 10 + (digit - '0');
    return WrittenNumber{whole * kMillion};
  }
  if (text.size() > kLongestNumber) return std::nullopt;
  if (const size_t at = is_one_character(text) ? kFractionSigns.find(text) : text.npos;
      at != text.npos && text.size() > 1)
    return parse_fraction(kFractionSigns.substr(at + text.size(), 1), kFractionSigns.substr(at + text.size() + 1, 1));
  // Most cells of a text are words. Full-width digits start with this byte.
  if (std::none_of(text.begin(), text.end(), [](char sign) { return is_digit(sign) || sign == '\xEF'; }))
    return std::nullopt;
  return parse_ascii_number(trim(fold_to_ascii(text)), mark);
}

std::optional<WrittenNumber> parse_number(std::string_view text) {
  const std::optional<WrittenNumber> number = parse_number(text, DecimalMark::kPoint);
  return number ? number : parse_number(text, DecimalMark::kComma);
}

bool depends_on_mark(std::string_view text) {
  const std::optional<WrittenNumber> with_point = parse_number(text, DecimalMark::kPoint);
  const std::optional<WrittenNumber> with_comma = parse_number(text, DecimalMark::kComma);
  return with_point && with_comma && with_point->millionths != with_comma->millionths;
}

DecimalList with_fewest_places(std::vector<int64_t> millionths) {
  DecimalList list{std::move(millionths), 0};
  int64_t divisor = kMillion;
  for (const int64_t units : list.units) {
    for (; units % divisor != 0; divisor /= 10) ++list.places;
  }
  for (int64_t& units : list.units) units /= divisor;
  return list;
}

std::string fold_to_ascii(std::string_view text) {
  std::string folded;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t code_point = next_code_point(text, offset);
    append_utf8(folded, code_point == kInvalidCodePoint ? U'?' : ascii_twin(code_point));
  }
  return folded;
}

DecimalList count_list(const std::vector<Int128>& millionths) {
  // A double keeps fifteen digits of a decimal fraction.
  constexpr int64_t kLargestFraction = 999'999'999'999'999;
  DecimalList list;
  int64_t divisor = power_of_ten(kMaxDecimalPlaces);
  // In WebAssembly a division of 128 bits would take a tenth of a table's reading time.
  const auto divided = [&](Int128 count) -> Int128 {
    return count == static_cast<int64_t>(count) ? static_cast<int64_t>(count) / divisor : count / divisor;
  };
  for (const Int128 count : millionths) {
    for (; divided(count) * divisor != count; divisor /= 10) ++list.places;
  }
  list.units.reserve(millionths.size());
  Int128 sum = 0;
  for (const Int128 count : millionths) {
    const Int128 units = divided(count);
    if (units > (list.places == 0 ? kMaxExactInteger : kLargestFraction) || (sum += units) > kMaxUnits) {
      fail("total-too-large", "The counts are too large for an exact total. Divide them by a common factor.");
    }
    list.units.push_back(static_cast<int64_t>(units));
  }
  return list;
}

}  // namespace beadcode
