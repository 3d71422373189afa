// How symbols and beads divide an interval. Only integers decide, so a chain reads the same everywhere. Every number
// here is part of the format in docs/arithmetic.md: changing one makes stored chains unreadable.
#pragma once

#include <cstdint>
#include <vector>

#include "core/code/symbols.h"

namespace beadcode::arithmetic {

// The integer that stands for 1.
constexpr uint64_t kWhole = uint64_t{1} << 63;

// A stretch of an interval, from its left end.
struct Span {
  uint64_t from;
  uint64_t to;
};

// Parts that fill an interval from left to right. None is empty in an interval wider than kWhole / 2.
class Shares {
 public:
  // By code point, each as wide as its count. Those with the count 0 come last and get a sliver; if all have it, all
  // are equally wide.
  static Shares of_symbols(const Symbols& symbols);
  // The cheapest first, each φ^(−cost) wide. A letter whose share is too thin to be held precisely gets no part.
  static Shares of_beads(const DecimalList& costs);

  size_t size() const { return owners_.size(); }
  // By part: its symbol or letter.
  const std::vector<int32_t>& owners() const { return owners_; }
  // −1 for a letter without a part.
  int32_t part_of(size_t owner) const { return parts_[owner]; }

  Span span(size_t part, uint64_t width) const { return {start(part, width), start(part + 1, width)}; }

  // The part that holds `offset`, in an interval wider than kWhole / 2.
  size_t part_at(uint64_t offset, uint64_t width) const {
    const auto slot = static_cast<size_t>(offset / ((width >> slot_bits_) + 1));  // the true one, or one less
    size_t first = parts_by_slot_[slot];
    for (size_t last = parts_by_slot_[slot + 2]; first < last;) {
      const size_t middle = (first + last + 1) / 2;
      if (start(middle, width) <= offset) {
        first = middle;
      } else {
        last = middle - 1;
      }
    }
    return first;
  }

  // For figures and drawings: where a part starts, which is 1 for the one after the last, and −ln of its share.
  double left_end(size_t part) const;
  double nats(size_t part) const;

 private:
  Shares(std::vector<int32_t> owners, size_t owner_count, std::vector<uint64_t> cuts, bool rounds_up);

  // width · cut / kWhole, from halves, since WebAssembly has no wider product.
  uint64_t start(size_t part, uint64_t width) const {
    constexpr uint64_t kHalf = 0xFFFF'FFFF;
    const uint64_t cut = cuts_[part];
    const uint64_t low = (width & kHalf) * (cut & kHalf);
    const uint64_t middle = (width >> 32) * (cut & kHalf) + (width & kHalf) * (cut >> 32) + (low >> 32);
    const bool has_remainder = (middle << 33 | (low & kHalf)) != 0;
    return 2 * (width >> 32) * (cut >> 32) + (middle >> 31) + static_cast<uint64_t>(rounds_up_ && has_remainder);
  }

  std::vector<int32_t> owners_;
  std::vector<int32_t> parts_;  // by owner
  std::vector<uint64_t> cuts_;  // by part: where it starts; then kWhole
  // Symbols round down and beads up. So a point that is exactly an end of a message's interval, as 1/3 may be, falls on
  // the side where exact fractions put it.
  bool rounds_up_;
  int slot_bits_;
  std::vector<uint32_t> parts_by_slot_;  // the part at each multiple of kWhole >> slot_bits_
};

}  // namespace beadcode::arithmetic
