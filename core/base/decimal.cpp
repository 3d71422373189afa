#include "core/base/decimal.h"

#include <algorithm>
#include <cmath>

#include "core/base/limits.h"

namespace beadcode {

int64_t power_of_ten(int exponent) {
  int64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

std::string to_string(Decimal number) {
  std::string reversed;
  Int128 rest = number.units < 0 ? -number.units : number.units;
  for (int place = 0; rest > 0 || place <= number.places; ++place, rest /= 10) {
    if (place == number.places && !reversed.empty()) reversed += '.';
    const char digit = static_cast<char>('0' + static_cast<int>(rest % 10));
    if (digit != '0' || !reversed.empty() || place >= number.places) reversed += digit;
  }
  if (number.units < 0) reversed += '-';
  return {reversed.rbegin(), reversed.rend()};
}

double to_double(Decimal number) {
  const int64_t scale = power_of_ten(number.places);
  if (number.units >= -kMaxExactInteger && number.units <= kMaxExactInteger) {
    return static_cast<double>(static_cast<int64_t>(number.units)) / static_cast<double>(scale);
  }
  const Int128 whole = number.units / scale;
  return static_cast<double>(whole) + static_cast<double>(number.units % scale) / static_cast<double>(scale);
}

std::optional<Decimal> to_decimal(double number) {
  const double size = std::abs(number);
  if (!(size <= static_cast<double>(kMaxExactInteger))) return std::nullopt;
  const double whole = std::trunc(number);
  const double noise = std::min(size * 0x1p-50, 1e-9);
  for (int places = 0; places <= kMaxDecimalPlaces; ++places) {
    const int64_t scale = power_of_ten(places);
    const auto fraction = static_cast<int64_t>(std::nearbyint((number - whole) * static_cast<double>(scale)));
    const Decimal candidate{Int128{static_cast<int64_t>(whole)} * scale + fraction, places};
    if (std::abs(to_double(candidate) - number) <= noise) return candidate;
  }
  return std::nullopt;
}

}  // namespace beadcode
