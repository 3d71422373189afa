#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace beadcode {

// The open nodes of a code tree that grows from the top, counted by depth. The root is already extended.
class Frontier {
 public:
  // `costs` is cheapest first and has at least two entries. Counts of `enough` and more need not be exact.
  // There is room for `depths` from the start.
  Frontier(const std::vector<int64_t>& costs, int64_t enough, size_t depths = kUsualDepths);

  // A letter that is far cheaper than the others gives each codeword a depth of its own.
  static size_t likely_depths(const std::vector<int64_t>& costs, int64_t codewords);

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
  static constexpr size_t kUsualDepths = 32;

  // Nodes of one depth.
  struct Group {
    int64_t depth;
    int64_t nodes;
  };

  // The children by the letters of one cost. They come in order, as their parents do.
  struct Stream {
    int64_t depth;  // of the next children
    int64_t cost;
    int32_t letters;
    uint32_t parent;
  };

  bool has_far_nodes_down_to(int64_t depth) const { return active_ > 0 && streams_[0].depth <= depth; }
  void wake_streams();
  void bring_near();

  std::vector<Group> parents_;

  // A heap with the shallowest on top, followed by the streams that have run out of parents. It has an entry for each
  // cost, however many depths are open.
  std::vector<Stream> streams_;
  size_t active_ = 0;

  // Children that have left the heap, shallowest first. Only those by a letter that is cheaper than all others could
  // still come between them, so they have a stream of their own and are near from the start.
  std::vector<Group> near_;
  size_t first_near_ = 0;
  size_t first_cheap_parent_ = 0;

  int64_t first_cost_;
  int64_t second_cost_;
  int64_t enough_;
  int64_t gain_per_extension_;
  int64_t depth_ = 0;
  int64_t nodes_ = 0;
  int64_t near_nodes_ = 0;
};

}  // namespace beadcode
