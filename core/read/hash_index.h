#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace beadcode {

// Finds an entry's position in a list that is kept elsewhere. With millions of entries, std::unordered_map would take
// several times the memory and hold a second copy of each key.
class HashIndex {
 public:
  // `matches(position)` says whether that entry is the one sought.
  template <typename Matches>
  std::optional<uint32_t> find(uint64_t hash, Matches matches) const {
    const uint32_t tag = mix(hash);
    for (size_t at = home(tag); slots_[at].position != kFree; at = home(at + 1)) {
      if (slots_[at].tag == tag && matches(slots_[at].position)) return slots_[at].position;
    }
    return std::nullopt;
  }

  void add(uint64_t hash, uint32_t position) {
    if (2 * ++size_ > slots_.size()) {
      for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
        if (slot.position != kFree) place(slot);
      }
    }
    place({mix(hash), position});
  }

 private:
  static constexpr uint32_t kFree = UINT32_MAX;
  struct Slot {
    uint32_t tag = 0;
    uint32_t position = kFree;
  };

  static uint32_t mix(uint64_t hash) { return (hash * 0x9E3779B97F4A7C15) >> 32; }
  size_t home(size_t tag) const { return tag & (slots_.size() - 1); }

  void place(Slot slot) {
    size_t at = home(slot.tag);
    while (slots_[at].position != kFree) at = home(at + 1);
    slots_[at] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  size_t size_ = 0;
};

}  // namespace beadcode
