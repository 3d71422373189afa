// One line under a tree that says what its colours mean.
#pragma once

#include <string>
#include <vector>

#include "web/ui/kit/beads.h"
#include "web/ui/kit/theme.h"

namespace beadcode::ui {

struct KeyEntry {
  enum class Sample { kBox, kDot, kOpen, kBead };

  std::string label;
  Sample sample = Sample::kBox;
  Tone mark = Tone::kPlain;
  Letter letter = 0;
};

using TreeKey = std::vector<KeyEntry>;

// The first beads, with their names and costs.
TreeKey bead_key(const Beads& beads, const std::string& unit);

// For a tree whose leaves are drawn as dots.
TreeKey with_dots(TreeKey key);

// Starts at the middle of its left end, takes a second line if it needs one, and else ends in an ellipsis.
void draw_tree_key(const TreeKey& key, const Beads& beads, ImVec2 start, float width);

}  // namespace beadcode::ui
