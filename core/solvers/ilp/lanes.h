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

}  // namespace beadcode::ilp
