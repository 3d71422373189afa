// Beads, drawn to scale: the width follows the cost. The shape and the index inside tell them apart without colour.
#pragma once

#include <imgui.h>

#include <span>
#include <string>
#include <vector>

#include "border/Bead.h"
#include "core/code/code.h"

namespace beadcode::ui {

struct Bead {
  std::string name;  // the user's, or a default in the reader's language
  ImU32 colour;
  double cost;
};

// By letter.
using Beads = std::vector<Bead>;

Beads default_beads(std::span<const double> costs);
// With the user's changes.
Beads styled_beads(std::span<const double> costs, const shell::List<shell::Bead>& looks);
// As 0xRRGGBB.
unsigned rgb_of(ImU32 colour);

constexpr float kBeadHeight = 18;

// Pixels per unit of cost that make the cheapest bead round, or fewer so that `longest` fits into `width`.
float bead_scale(const Beads& beads, double longest = 0, float width = 0);
// To scale, but never too thin to see nor wider than a hand.
float bead_width(const Bead& bead, float scale);

// For drawings.
void draw_bead(const Beads& beads, Letter letter, ImVec2 min, ImVec2 max, float alpha = 1);
// Starts at the middle of its left end, ends in an ellipsis at `max_width`, and returns its width.
float draw_chain(const Beads& beads, std::span<const Letter> letters, ImVec2 start, float scale, float max_width,
                 float height = kBeadHeight);

// One line of beads as an item. A `scale` of 0 fits it into the available width.
void chain(const Beads& beads, std::span<const Letter> letters, float scale = 0);
// A button that shows a bead and its name.
bool bead_button(const char* id, const Beads& beads, Letter letter);

// "0110", or "0 11 3" when there are more than ten letters. Ends in an ellipsis after `most` letters.
std::string letter_indices(std::span<const Letter> letters, size_t letter_count, size_t most = 200);

}  // namespace beadcode::ui
