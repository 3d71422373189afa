// Places a code tree so that each node's height is its depth, the cost of the way to it.
//
// Every leaf and folded subtree has a column of its own. An edge runs aslant only as far down as its parent's nearest
// child (the knee) and then hangs straight inside its own columns, so edges never cross however unequal the costs are.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/tree/folding.h"
#include "core/code/tree/outline.h"

namespace beadcode {

// Across, 1 is the column of a short label. Down, the unit is that of the costs.
struct PlacedNode {
  int32_t node;    // in the code's tree
  int32_t parent;  // in the layout; kNoNode for the root
  int32_t end;     // in the layout: the first place after this subtree
  bool folded;
  double x;
  double left;  // the columns of the subtree
  double right;
  double depth;
  double knee;    // the depth at which the edge from the parent stops running aslant
  double bottom;  // the depth of the deepest node shown in the subtree
};

struct TreeLayout {
  std::vector<PlacedNode> nodes;  // each followed by its subtree, children in the order of their letters
  double width = 0;
  double height = 0;
  double shortest_edge = 0;
};

// The width of the narrowest column, in units of the labels' font size.
constexpr double kColumnEms = 2.2;

TreeLayout lay_out(const Code& code, const TreeOutline& outline, const Folding& folding);

// What stands at a leaf, or "+12" at a subtree of 12 symbols.
std::string end_label(const Code& code, const TreeOutline& outline, int32_t node);

// symbol_label, cut short with "…" when it would crowd the tree.
std::string leaf_label(std::string_view name);

// A generous guess at the width of a text, in units of the font size. The core knows no font.
double text_ems(std::string_view text);

// The distance between the marks of a depth axis, at least `least_gap`: the costs' common `divisor` if that is wide
// enough, otherwise a round number.
Decimal axis_step(Decimal divisor, double least_gap);

// The largest number of units that divides every cost.
int64_t common_divisor(const DecimalList& costs);

}  // namespace beadcode
