// How beads look, the same on the page and in every picture. A bead differs from the others by colour, by shape and by
// the index written on it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/decimal.h"

namespace beadcode {

// 0xRRGGBB.
using Rgb = uint32_t;

enum class BeadShape { kRound, kBox, kPointed, kSlanted, kTapered, kArrow, kLeaf };

struct BeadStyle {
  Rgb colour = 0;
  BeadShape shape = BeadShape::kRound;
  std::string name;  // may be empty
};

// The colours stand out on light and dark paper. Ten colours and seven shapes give 70 different beads.
BeadStyle default_bead_style(size_t letter);

// Near-black or white, whichever reads better on `colour`.
Rgb ink_on(Rgb colour);
// A darker shade, for the outline.
Rgb rim_of(Rgb colour);

// "#rrggbb". Parsing also takes "#rgb" and capitals.
std::string hex_colour(Rgb colour);
std::optional<Rgb> parse_hex_colour(std::string_view text);

// A bead that costs more than this many of the cheapest is drawn no longer, or one bead could fill the page.
constexpr double kMaxBeadStretch = 12;

// Each bead's width when the cheapest has width 1.
std::vector<double> bead_stretches(const DecimalList& costs);

struct OutlinePoint {
  float x;
  float y;
};

// A convex polygon that fills the box from (0, 0) to (width, height), clockwise when y points down.
std::vector<OutlinePoint> bead_outline(BeadShape shape, float width, float height);

}  // namespace beadcode
