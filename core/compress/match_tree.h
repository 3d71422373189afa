#pragma once

#include <cstdint>
#include <vector>

namespace beadcode {

struct Match {
  uint32_t offset = 0;
  uint32_t length = 0;
};

// Finds the longest match in a sliding window, after Bell: each position is a node of a binary search tree, keyed by
// the lookahead that starts there. The longest match is a neighbour in that order, so it lies on the search path.
//
// Three departures from the textbook:
// - The tree is a treap, balanced by pseudo-random priorities. Runs and sorted records turn a plain tree into a list.
// - A position replaces an older one with an equal key, so a run is one node.
// - The first bytes of the key choose one of many trees, which saves the top levels of every search.
class MatchTree {
 public:
  // Matches below `shortest` >= 2 bytes may be missed.
  MatchTree(uint32_t window, uint32_t shortest);

  // Slides the window to the next position, whose key is at `key`, with the window's bytes before it. `key_length`
  // must never grow from one call to the next.
  Match advance(const uint8_t* key, uint32_t key_length);

  // The most nodes that one search can visit.
  uint32_t height() const;

 private:
  // A node is its position modulo the size of the ring. A link is an index into links_.
  using Node = uint32_t;
  using Link = uint32_t;
  static constexpr uint32_t kNone = UINT32_MAX;

  static Link left_of(Node node) { return 2 * node; }
  static Link right_of(Node node) { return 2 * node + 1; }
  Link root_for(const uint8_t* key) const;

  void attach(Link link, Node node);
  void replace(Node old_node, Node node);
  void remove(Node node);
  Match insert(Node node, const uint8_t* key, uint32_t key_length);

  uint32_t window_;
  uint32_t ring_mask_;
  uint32_t root_bits_;
  uint32_t hashed_bytes_;
  uint32_t position_ = 0;
  Match previous_;
  // Two children for each node, then the roots.
  std::vector<Node> links_;
  // By node: the link that leads to it, or kNone when it is in no tree.
  std::vector<Link> link_to_;
  std::vector<uint32_t> priorities_;
};

}  // namespace beadcode
