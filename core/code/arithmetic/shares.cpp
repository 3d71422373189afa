#include "core/code/arithmetic/shares.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/base/sort.h"

namespace beadcode::arithmetic {
namespace {

// A number with 127 binary places. Costs reach 10^15 units, and raising to that power loses 50 of them.
using Fine = unsigned __int128;
constexpr Fine kFineOne = Fine{1} << 127;

// A thinner share would be under 1,024 units of an interval, and rounding could make its bead cost more than it tells.
constexpr Fine kThinnestShare = kFineOne >> 52;

// The width of a symbol with the count 0. Half of it is still more than one unit.
constexpr uint64_t kSliver = 4;

// Rounded down, for factors up to 1.
Fine times(Fine left, Fine right) {
  const auto low = [](Fine number) { return Fine{static_cast<uint64_t>(number)}; };
  const Fine middle = (left >> 64) * low(right) + low(left) * (right >> 64) + (low(left) * low(right) >> 64);
  return 2 * (left >> 64) * (right >> 64) + (middle >> 63);
}

// base^cost for each of the ascending `costs`, by squaring from the lowest bit.
std::vector<Fine> powers(Fine base, const std::vector<uint64_t>& costs) {
  std::array<Fine, 64> squares{base};
  for (size_t bit = 1; costs.back() >> bit != 0; ++bit) squares[bit] = times(squares[bit - 1], squares[bit - 1]);
  std::vector<Fine> shares(costs.size(), kFineOne);
  for (size_t letter = 0; letter < costs.size(); ++letter) {
    if (letter > 0 && costs[letter] == costs[letter - 1]) {
      shares[letter] = shares[letter - 1];
      continue;
    }
    for (uint64_t rest = costs[letter]; rest != 0; rest &= rest - 1) {
      shares[letter] = times(shares[letter], squares[std::countr_zero(rest)]);
    }
  }
  return shares;
}

bool fit_into_one(const std::vector<Fine>& shares) {
  Fine room = kFineOne;
  for (const Fine share : shares) {
    if (share > room) return false;
    room -= share;
  }
  return true;
}

// φ^(−cost) for each cost. 1/φ is the largest base below 1 whose powers fit into 1, found bit by bit.
std::vector<Fine> ideal_shares(const std::vector<uint64_t>& costs) {
  Fine base = 0;
  for (Fine bit = kFineOne >> 1; bit != 0; bit >>= 1) {
    if (fit_into_one(powers(base | bit, costs))) base |= bit;
  }
  return powers(base, costs);
}

template <typename Less>
std::vector<int32_t> indices_sorted_by(size_t count, Less less) {
  std::vector<int32_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  compact_sort(indices.begin(), indices.end(), less);
  return indices;
}

}  // namespace

Shares::Shares(std::vector<int32_t> owners, size_t owner_count, std::vector<uint64_t> cuts, bool rounds_up)
    : owners_(std::move(owners)), parts_(owner_count, -1), cuts_(std::move(cuts)), rounds_up_(rounds_up) {
  cuts_.push_back(kWhole);
  for (size_t part = 0; part < size(); ++part) {
    assert(cuts_[part] + 2 <= cuts_[part + 1]);
    parts_[owners_[part]] = static_cast<int32_t>(part);
  }
  // With many more slots than parts, most slots lie within one part and need no search.
  slot_bits_ = std::clamp(static_cast<int>(std::bit_width(size())) + 3, 11, 18);
  const size_t slots = size_t{1} << slot_bits_;
  parts_by_slot_.assign(slots + 2, size() - 1);
  for (size_t slot = 0, part = 0; slot < slots; ++slot) {
    while (cuts_[part + 1] <= slot * (kWhole >> slot_bits_)) ++part;
    parts_by_slot_[slot] = part;
  }
}

Shares Shares::of_symbols(const Symbols& symbols) {
  std::vector<int64_t> counts = symbols.counts.units;
  uint64_t uncounted = std::count(counts.begin(), counts.end(), 0);
  if (uncounted == counts.size()) counts.assign(std::exchange(uncounted, 0), 1);
  std::vector<int32_t> order = indices_sorted_by(counts.size(), [&](int32_t a, int32_t b) {
    return (counts[a] == 0) != (counts[b] == 0) ? counts[b] == 0 : symbols.names[a] < symbols.names[b];
  });
  const Int128 sum = std::accumulate(counts.begin(), counts.end(), Int128{0});
  const uint64_t room = kWhole - kSliver * uncounted;
  std::vector<uint64_t> cuts;
  Int128 before = 0;
  for (const int32_t symbol : order) {
    const bool is_counted = counts[symbol] > 0;
    cuts.push_back(is_counted ? static_cast<uint64_t>(before * room / sum)
                              : kWhole - kSliver * (order.size() - cuts.size()));
    before += counts[symbol];
  }
  return {std::move(order), counts.size(), std::move(cuts), false};
}

Shares Shares::of_beads(const DecimalList& costs) {
  std::vector<int32_t> order = indices_sorted_by(
      costs.size(), [&](int32_t a, int32_t b) { return std::pair(costs.units[a], a) < std::pair(costs.units[b], b); });
  int64_t divisor = 0;
  for (const int64_t cost : costs.units) divisor = std::gcd(divisor, cost);
  std::vector<uint64_t> reduced(order.size());
  for (size_t part = 0; part < order.size(); ++part) reduced[part] = costs.units[order[part]] / divisor;

  std::vector<Fine> shares = ideal_shares(reduced);
  while (order.size() > 2 && shares[order.size() - 1] < kThinnestShare) order.pop_back();
  if (order.size() < reduced.size()) {
    reduced.resize(order.size());
    shares = ideal_shares(reduced);
  }
  std::vector<uint64_t> cuts;
  Fine before = 0;
  for (const Fine share : shares) {
    cuts.push_back(static_cast<uint64_t>((before + UINT64_MAX) >> 64));
    before += share;
  }
  return {std::move(order), costs.size(), std::move(cuts), true};
}

double Shares::left_end(size_t part) const { return static_cast<double>(cuts_[part]) / static_cast<double>(kWhole); }

double Shares::nats(size_t part) const {
  const uint64_t share = cuts_[part + 1] - cuts_[part];
  return std::log1p(static_cast<double>(kWhole - share) / static_cast<double>(share));
}

}  // namespace beadcode::arithmetic
