// The limits that docs/formats.md states.
#pragma once

#include <cstddef>
#include <cstdint>

namespace beadcode {

constexpr size_t kMaxFileBytes = size_t{256} << 20;
constexpr size_t kMaxSymbols = 2'000'000;
constexpr size_t kMaxLetters = 4096;
constexpr size_t kMaxNesting = 32;                      // of brackets in a table
constexpr size_t kMaxFreeFormBytes = size_t{32} << 20;  // a table that is not in columns is held whole in memory
constexpr int64_t kMaxCost = 1'000'000'000;
constexpr int kMaxDecimalPlaces = 6;

// The largest whole number that JSON and JavaScript hold exactly; it limits counts and totals.
constexpr int64_t kMaxExactInteger = (int64_t{1} << 53) - 1;

// Limit on a scaled codeword length and on the scaled sum of all counts. Two such numbers add without overflow.
constexpr int64_t kMaxUnits = int64_t{1} << 61;

}  // namespace beadcode
