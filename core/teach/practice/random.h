// Teachers hand out seeds, so every draw here is part of a format. The standard library's distributions and its
// shuffle differ between platforms, and so does the order in which a call's arguments are evaluated: never draw twice
// in one expression.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace beadcode {

// SplitMix64 (Steele, Lea and Flood, OOPSLA 2014).
class ExerciseRandom {
 public:
  ExerciseRandom(std::string_view kind, int level, uint64_t seed) : state_(seed) {
    for (const char letter : kind) state_ = next() + static_cast<unsigned char>(letter);
    state_ = next() + level;
  }

  // From 0 to `end` − 1.
  size_t below(size_t end) { return next() % end; }
  // With both ends.
  int64_t between(int64_t least, int64_t most) { return least + static_cast<int64_t>(below(most - least + 1)); }

  template <typename Item>
  void shuffle(std::vector<Item>& items) {
    for (size_t left = items.size(); left > 1; --left) {
      const size_t chosen = below(left);
      std::swap(items[left - 1], items[chosen]);
    }
  }

 private:
  uint64_t next() {
    uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
    return mixed ^ (mixed >> 31);
  }

  uint64_t state_;
};

}  // namespace beadcode
