// The code tree as a picture, and as a graph for Graphviz.
#pragma once

#include <string>
#include <vector>

#include "core/code/tree/layout.h"
#include "core/write/bead_style.h"

namespace beadcode {

struct TreeLook {
  std::vector<BeadStyle> beads;  // by letter
  std::string unit;
  std::string title;
};

// A picture on white paper, with a depth axis and a key to the beads. Heights are true to cost.
std::string tree_svg(const Code& code, const TreeOutline& outline, const TreeLayout& layout, const TreeLook& look);

// Graphviz keeps the heights true to cost too, unless the costs would need too many ranks.
std::string tree_dot(const Code& code, const TreeOutline& outline, const TreeLayout& layout, const TreeLook& look);

}  // namespace beadcode
