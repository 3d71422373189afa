// Two doubles at a time. Compilers do not vectorise sums and maxima by themselves, since that changes the rounding.
#pragma once

#include <cstring>

namespace beadcode::ilp {

using Lanes = double __attribute__((vector_size(16)));
constexpr int kLanes = 2;

inline Lanes load(const double* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

inline void store(double* to, Lanes lanes) { std::memcpy(to, &lanes, sizeof lanes); }

inline Lanes larger(Lanes a, Lanes b) { return a < b ? b : a; }

inline void add_multiple(double* to, const double* from, double factor, size_t count) {
  size_t at = 0;
  for (; at + kLanes <= count; at += kLanes) store(to + at, load(to + at) + factor * load(from + at));
  if (at < count) to[at] += factor * from[at];
}

inline double dot(const double* a, const double* b, size_t count) {
  Lanes sum{};
  size_t at = 0;
  for (; at + kLanes <= count; at += kLanes) sum += load(a + at) * load(b + at);
  return sum[0] + sum[1] + (at < count ? a[at] * b[at] : 0);
}

}  // namespace beadcode::ilp
