#include "core/solvers/ilp/basis_inverse.h"

#include <algorithm>
#include <cmath>

#include "core/solvers/ilp/lanes.h"

namespace beadcode::ilp {
namespace {

// Smaller entries are taken for the remains of a cancellation. Keeping them would make every exchange dense.
constexpr double kNegligible = 1e-13;

void add_multiple(double* to, const double* from, double factor, int32_t count) {
  for (int32_t at = 0; at < count; at += 2 * kLanes) {
    store(to + at, load(to + at) + factor * load(from + at));
    store(to + at + kLanes, load(to + at + kLanes) + factor * load(from + at + kLanes));
  }
}

}  // namespace

void BasisInverse::reset(int32_t levels) {
  levels_ = levels;
  stride_ = (levels + 2 * kLanes - 1) / (2 * kLanes) * (2 * kLanes);
  entries_.assign(static_cast<size_t>(levels) * stride_, 0);
  for (int32_t level = 0; level < levels; ++level) entries_[static_cast<size_t>(level) * stride_ + level] = 1;
}

void BasisInverse::express(std::span<const Model::Term> terms, double* rates) const {
  for (int32_t at = 0; at < stride_; at += 2 * kLanes) {
    Lanes first{};
    Lanes second{};
    for (const Model::Term& term : terms) {
      const double* entries = line(term.level) + at;
      first += term.factor * load(entries);
      second += term.factor * load(entries + kLanes);
    }
    store(rates + at, first);
    store(rates + at + kLanes, second);
  }
}

void BasisInverse::move(int32_t column, double distance, std::vector<double>& variables) const {
  for (int32_t level = 0; level < levels_; ++level) variables[level] += distance * line(level)[column];
}

void BasisInverse::exchange(int32_t column, const double* rates) {
  const double reciprocal = 1 / rates[column];
  double* entries = entries_.data();
  for (int32_t level = 0; level < levels_; ++level, entries += stride_) {
    if (std::abs(entries[column]) < kNegligible) {
      entries[column] = 0;
      continue;
    }
    const double factor = entries[column] * reciprocal;
    add_multiple(entries, rates, -factor, stride_);
    entries[column] = factor;
  }
}

}  // namespace beadcode::ilp
