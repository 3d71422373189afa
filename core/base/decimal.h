// Exact decimal numbers. Costs and weights are scaled to integers once, and every total is counted in integers.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace beadcode {

using Int128 = __int128;

// For loops over all symbols: WebAssembly calls a library function for each product of 128 bits.
inline Int128 wide_product(int64_t a, int64_t b) {
  const bool fits = std::countl_zero(static_cast<uint64_t>(a)) + std::countl_zero(static_cast<uint64_t>(b)) > 64;
  return fits ? Int128{static_cast<int64_t>(a * b)} : Int128{a} * b;
}

// The number units / 10^places.
struct Decimal {
  Int128 units = 0;
  int places = 0;
};

// Numbers that share one scale.
struct DecimalList {
  std::vector<int64_t> units;
  int places = 0;

  size_t size() const { return units.size(); }
  Decimal operator[](size_t index) const { return {units[index], places}; }
};

// For 0 ≤ exponent ≤ 18.
int64_t power_of_ten(int exponent);

// All digits, with a point and without trailing zeros: "36597", "3685.65".
std::string to_string(Decimal number);

// The nearest double.
double to_double(Decimal number);

// The decimal with the fewest places, at most six, that a double stands for. Noise in the last bits, as in 0.1 + 0.2,
// is forgiven. Nothing for NaN, for more places, and beyond 2^53.
std::optional<Decimal> to_decimal(double number);

}  // namespace beadcode
