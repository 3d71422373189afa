// One line under a tree that says what its colours mean.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "web/ui/kit/beads.h"
#include "web/ui/kit/theme.h"

namespace beadcode::ui {

// Its sample is a bead if it has a letter, else a node with that mark; a plain one is an open node.
struct KeyEntry {
  std::string label;
  Tone mark = Tone::kPlain;
  std::optional<Letter> letter;
};

using TreeKey = std::vector<KeyEntry>;

// The first beads, with their names and costs.
TreeKey bead_key(const Beads& beads, const std::string& unit);

// Starts at the middle of its left end, and ends in an ellipsis where the width does.
void draw_tree_key(const TreeKey& key, const Beads& beads, ImVec2 start, float width);

}  // namespace beadcode::ui
