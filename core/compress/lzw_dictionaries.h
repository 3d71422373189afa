// Two ways to look up "this string plus that byte". Both are handles on memory of their owner's, so that the encoder's
// loop can keep a copy in registers. Each names a string by a number of its own choice:
//
//   string_of(byte)               the string of one byte
//   find(string, byte, longer)    whether the longer string is there; if not, `longer` is the place for it
//   add(place, string, byte, code)
//   code_of(string)
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/compress/lzw.h"

namespace beadcode {

// 2^32 divided by the golden ratio: multiplying by it scatters neighbouring numbers evenly.
constexpr uint32_t kGoldenMultiplier = 0x9E3779B1;

// Open addressing with linear probing. A string is named by its slot and not by its code, so the next slot can be
// computed before this one's content has arrived from memory.
class LzwHashTable {
 public:
  struct Memory {
    explicit Memory(uint32_t entries)
        : slot_bits(bits_for(entries) + kSparsenessBits), keys(1U << slot_bits), codes(keys.size() + kFirstLzwEntry) {
      std::iota(codes.end() - kFirstLzwEntry, codes.end(), 0);
    }
    void clear() { std::fill(keys.begin(), keys.end(), 0); }

    uint32_t slot_bits;
    std::vector<uint32_t> keys;
    std::vector<uint16_t> codes;
  };

  explicit LzwHashTable(Memory& memory)
      : keys_(memory.keys.data()), codes_(memory.codes.data()), shift_(32 - memory.slot_bits) {}

  uint32_t string_of(uint8_t byte) const { return last_slot() + 1 + byte; }
  uint32_t code_of(uint32_t string) const { return codes_[string]; }

  bool find(uint32_t string, uint8_t byte, uint32_t& slot) const {
    const uint32_t key = key_of(string, byte);
    for (slot = key * kGoldenMultiplier >> shift_; keys_[slot] != key; slot = (slot + 1) & last_slot()) {
      if (keys_[slot] == 0) return false;
    }
    return true;
  }

  void add(uint32_t slot, uint32_t string, uint8_t byte, uint32_t code) {
    keys_[slot] = key_of(string, byte);
    codes_[slot] = code;
  }

 private:
  // Eight slots for each entry. Fewer collide more often; more miss the cache and take longer to clear.
  static constexpr uint32_t kSparsenessBits = 3;

  static uint32_t key_of(uint32_t string, uint8_t byte) { return string + (byte << 20 | 1U << 28); }
  uint32_t last_slot() const { return UINT32_MAX >> shift_; }

  uint32_t* keys_;
  uint16_t* codes_;
  uint32_t shift_;
};

// One binary search tree over all entries; a string is named by its code. The keys are scattered, one to one, before
// they are compared: a run defines its entries in ascending order, which would turn the tree into a list.
class LzwSearchTree {
 public:
  struct Node {
    uint32_t key;
    uint16_t children[2];
  };

  // Node 0 is no entry. Its first child is the root, and as a child it means "none".
  struct Memory {
    explicit Memory(uint32_t entries) : nodes(entries) {}
    void clear() { nodes[0] = {}; }

    std::vector<Node> nodes;
  };

  explicit LzwSearchTree(Memory& memory) : nodes_(memory.nodes.data()) {}

  uint32_t string_of(uint8_t byte) const { return byte; }
  uint32_t code_of(uint32_t string) const { return string; }

  // A place is twice the parent, plus the side.
  bool find(uint32_t string, uint8_t byte, uint32_t& found) const {
    const uint32_t key = key_of(string, byte);
    found = 0;
    for (uint32_t node = nodes_[0].children[0]; node != 0;) {
      if (nodes_[node].key == key) {
        found = node;
        return true;
      }
      const bool side = key > nodes_[node].key;
      found = 2 * node + side;
      node = nodes_[node].children[side];
    }
    return false;
  }

  void add(uint32_t place, uint32_t string, uint8_t byte, uint32_t code) {
    nodes_[code] = {key_of(string, byte), {}};
    nodes_[place / 2].children[place % 2] = code;
  }

 private:
  static uint32_t key_of(uint32_t string, uint8_t byte) { return (string | byte << 16) * kGoldenMultiplier; }

  Node* nodes_;
};

}  // namespace beadcode
