#pragma once

#include <cstdint>
#include <vector>

namespace beadcode {

// The open nodes of a code tree that grows from the top, counted by depth. The root is already extended.
class Frontier {
 public:
  // `costs` is cheapest first and has at least two entries. Counts of `enough` and more need not be exact.
  Frontier(const std::vector<int64_t>& costs, int64_t enough);

  // The shallowest open depth, and the nodes on it.
  int64_t depth() const { return depth_; }
  int64_t nodes() const { return nodes_; }

  // The deeper nodes down to where a new second child would lie. Extending is no use while these can take all symbols.
  int64_t near_nodes() const { return near_nodes_; }

  // How many more near nodes one extension yields than it uses.
  int64_t gain_per_extension() const { return gain_per_extension_; }

  // Extends `inner_nodes` of the current nodes, closes the others and moves on. Some node must stay open.
  void advance(int64_t inner_nodes);

 private:
  // The children of equally deep parents by one letter and by those of the same cost.
  struct Children {
    int64_t depth;
    int64_t parents;
    int32_t letter;
    bool operator<(const Children& other) const { return depth > other.depth; }
  };

  void bring_near();

  const std::vector<int64_t>& costs_;
  std::vector<int32_t> next_dearer_;  // by letter
  std::vector<Children> near_;        // heaps; in `far_` parents wait with their next letter only
  std::vector<Children> far_;
  int64_t enough_;
  int64_t gain_per_extension_;
  int64_t depth_ = 0;
  int64_t nodes_ = 0;
  int64_t near_nodes_ = 0;
};

}  // namespace beadcode
