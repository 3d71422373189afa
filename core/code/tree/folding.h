// Which nodes of a tree show their children. A large tree keeps its frequent symbols in view and folds the rest.
#pragma once

#include <cstdint>
#include <vector>

#include "core/code/tree/outline.h"

namespace beadcode {

class Folding {
 public:
  // Shows at most `max_ends` leaves and folded subtrees, but always the root's children.
  Folding(const TreeOutline& outline, int64_t max_ends) : open_(outline.size(), false) { unfold(outline, 0, max_ends); }

  bool is_open(int32_t node) const { return open_[node]; }

  // Opens `node` in any case, and then the heaviest subtrees below it while it shows at most `max_ends` leaves and
  // folded subtrees. What was open below it before is forgotten.
  void unfold(const TreeOutline& outline, int32_t node, int64_t max_ends);
  void fold(int32_t node) { open_[node] = false; }

  // Opens the way from the root to `node`.
  void reveal(const CodeTree& tree, int32_t node);

 private:
  void open_one_level(const TreeOutline& outline, int32_t node);

  std::vector<bool> open_;
};

}  // namespace beadcode
