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
  struct Parents {
    int64_t depth;
    int64_t nodes;
  };

  // Hands out the parents' children, shallowest first. The children by one cost are in order already, so the heap has
  // an entry for each cost, however many depths are open.
  class ChildQueue {
   public:
    explicit ChildQueue(const std::vector<int64_t>& costs);

    bool reaches(int64_t depth) const { return active_ > 0 && streams_[0].depth <= depth; }
    int64_t depth() const { return streams_[0].depth; }

    // Call after each addition to the parents.
    void wake(const std::vector<Parents>& parents);

    // Removes some of the shallowest children, and says how many.
    int64_t take(const std::vector<Parents>& parents);

   private:
    struct Stream {
      int64_t depth;
      int64_t cost;
      int32_t letters;
      uint32_t parent;
      bool operator<(const Stream& other) const { return depth > other.depth; }
    };

    std::vector<Stream> streams_;  // a heap, followed by those that have run out of parents
    int32_t active_ = 0;
  };

  std::vector<Parents> parents_;
  ChildQueue open_;
  ChildQueue far_;  // the open nodes that are not yet counted as near
  int64_t second_cost_;
  int64_t enough_;
  int64_t gain_per_extension_;
  int64_t depth_ = 0;
  int64_t nodes_ = 0;
  int64_t near_nodes_ = 0;
};

}  // namespace beadcode
