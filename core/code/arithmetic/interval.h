// The two halves of a range coder: an interval that is narrowed, and a point that is followed into ever smaller parts.
// Both work in a window of 64 bits that slides along a long binary fraction, so a step takes constant time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "core/code/arithmetic/shares.h"

namespace beadcode::arithmetic {

// A number from 0 to 1 with any number of binary places. Bit 0 is the one before the point.
class LongFraction {
 public:
  // Adds `bits` in the window that starts at bit `place`. A carry turns ones into zeros, so all carries together take
  // linear time.
  void add(uint64_t bits, uint64_t place) {
    auto word = static_cast<size_t>(place / 64);
    if (word + 2 > words_.size()) words_.resize(2 * word + 2);
    const uint64_t low = bits << 1 << (63 - place % 64);
    words_[word + 1] += low;
    for (uint64_t carry = (bits >> place % 64) + (words_[word + 1] < low ? 1 : 0);; carry = 1, --word) {
      if ((words_[word] += carry) >= carry) return;
    }
  }

  uint64_t window(uint64_t place) const {
    const auto word = static_cast<size_t>(place / 64);
    return word_at(word) << place % 64 | word_at(word + 1) >> 1 >> (63 - place % 64);
  }

  bool is_zero() const {
    return std::all_of(words_.begin(), words_.end(), [](uint64_t word) { return word == 0; });
  }

  // The same number, which is above 0, written with endless ones: 0.0111… for 0.1. It is read as lying left of a cut
  // that it equals.
  LongFraction from_the_left() const {
    LongFraction number = *this;
    number.tail_ = UINT64_MAX;
    size_t word = words_.size() - 1;
    while (number.words_[word]-- == 0) --word;
    return number;
  }

 private:
  uint64_t word_at(size_t word) const { return word < words_.size() ? words_[word] : tail_; }

  std::vector<uint64_t> words_;
  uint64_t tail_ = 0;  // each further word
};

// The width of an interval, in units of the last bit of a window.
struct Window {
  uint64_t width = kWhole;  // above kWhole / 2
  uint64_t place = 0;

  // Returns by how many bits the window slid.
  int shrink_to(Span part) {
    const int shift = std::countl_zero(part.to - part.from - 1) - 1;
    width = (part.to - part.from) << shift;
    place += shift;
    return shift;
  }
};

// Starts as [0, 1).
struct Interval {
  LongFraction left;
  Window window;

  void narrow(const Shares& shares, size_t part) {
    const Span span = shares.span(part, window.width);
    left.add(span.from, window.place);
    window.shrink_to(span);
  }

  LongFraction right() const {
    LongFraction end = left;
    end.add(window.width, window.place);
    return end;
  }
};

// Goes through the same intervals as Interval, but keeps only where a point lies in them.
class PointReader {
 public:
  // `point` must outlive the reader.
  explicit PointReader(const LongFraction& point) : point_(point), offset_(point.window(0)) {}

  const Window& window() const { return window_; }
  // From the interval's left end, rounded down.
  uint64_t offset() const { return offset_; }

  // `part` must hold the point.
  void enter(Span part) {
    const uint64_t next_bits = point_.window(window_.place + 64);
    const int shift = window_.shrink_to(part);
    offset_ = (offset_ - part.from) << shift | next_bits >> 1 >> (63 - shift);
  }

  // Enters the part that holds the point, and returns it.
  size_t read(const Shares& shares) {
    const size_t part = shares.part_at(offset_, window_.width);
    enter(shares.span(part, window_.width));
    return part;
  }

 private:
  const LongFraction& point_;
  Window window_;
  uint64_t offset_;
};

}  // namespace beadcode::arithmetic
