// The trees of an exercise while they are built. The roots stand in one row, and the trees hang from them.
#pragma once

#include <imgui.h>

#include <map>
#include <optional>
#include <vector>

#include "border/Forest.h"
#include "web/ui/kit/beads.h"

namespace beadcode::ui {

class ForestBoard {
 public:
  // With `chosen`, the nodes picked for the next join, the roots are buttons: "practice.tree.A" is the one whose last
  // branches lead to A. Returns the node that was pressed.
  std::optional<int> draw(const shell::Forest& forest, const Beads& beads, const std::vector<int>* chosen);

  static float height(const shell::Forest& forest);

  // The next drawing comes without a transition.
  void reset() { shown_at_.clear(); }

 private:
  ImVec2 moved_towards(int node, ImVec2 target);

  std::map<int, ImVec2> shown_at_;  // by node
};

}  // namespace beadcode::ui
