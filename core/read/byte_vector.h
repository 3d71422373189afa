// Sixteen bytes that the compiler handles with one SIMD instruction.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace beadcode {

static_assert(std::endian::native == std::endian::little);

using Sixteen = uint8_t __attribute__((vector_size(16)));
using SixteenSigned = int8_t __attribute__((vector_size(16)));

inline Sixteen load_sixteen(const char* at) {
  Sixteen bytes;
  std::memcpy(&bytes, at, sizeof bytes);
  return bytes;
}

// Bit i says whether a comparison holds for byte i.
template <typename Comparison>
uint32_t bit_mask(Comparison holds) {
#ifdef __wasm_simd128__
  return __builtin_wasm_bitmask_i8x16(reinterpret_cast<SixteenSigned>(holds));
#else
  uint64_t halves[2];
  std::memcpy(halves, &holds, sizeof halves);
  const auto gather = [](uint64_t half) { return (half & 0x8080808080808080) * 0x0002040810204081 >> 56; };
  return gather(halves[0]) | gather(halves[1]) << 8;
#endif
}

}  // namespace beadcode
