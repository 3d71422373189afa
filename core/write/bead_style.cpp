#include "core/write/bead_style.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace beadcode {
namespace {

// Neighbours differ in lightness too, and the first ones stay apart with any kind of colour blindness.
constexpr std::array<Rgb, 10> kBeadPalette{0x2F6FD0, 0xF2A03D, 0x14806B, 0xE98AB4, 0x7B54C4,
                                           0x6CC3E8, 0xC4432F, 0xB5C94A, 0x8C6239, 0xA3ADBA};
constexpr size_t kBeadShapes = 7;

double linear_channel(Rgb colour, int shift) { return std::pow(((colour >> shift) & 0xFF) / 255.0, 2.2); }

// A box with the top left and bottom right corners of one radius, and the other two of another.
std::vector<OutlinePoint> rounded_outline(float width, float height, float first_radius, float second_radius) {
  constexpr int kSegments = 6;
  constexpr float kQuarterTurn = 1.57079633F;
  std::vector<OutlinePoint> points;
  for (int corner = 0; corner < 4; ++corner) {
    const float radius = corner % 2 == 0 ? first_radius : second_radius;
    const float centre_x = corner == 0 || corner == 3 ? radius : width - radius;
    const float centre_y = corner < 2 ? radius : height - radius;
    for (int step = 0; step <= kSegments; ++step) {
      const float angle = kQuarterTurn * (static_cast<float>(corner + 2) + static_cast<float>(step) / kSegments);
      points.push_back({centre_x + radius * std::cos(angle), centre_y + radius * std::sin(angle)});
    }
  }
  return points;
}

}  // namespace

BeadStyle default_bead_style(size_t letter) {
  return {kBeadPalette[letter % kBeadPalette.size()], static_cast<BeadShape>(letter % kBeadShapes), {}};
}

Rgb ink_on(Rgb colour) {
  const double luminance =
      0.2126 * linear_channel(colour, 16) + 0.7152 * linear_channel(colour, 8) + 0.0722 * linear_channel(colour, 0);
  return luminance > 0.2 ? 0x14181F : 0xFFFFFF;
}

Rgb rim_of(Rgb colour) { return colour - ((colour >> 2) & 0x3F3F3F); }

std::string hex_colour(Rgb colour) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[(colour >> shift) & 15];
  return text;
}

std::optional<Rgb> parse_hex_colour(std::string_view text) {
  if (!text.starts_with('#') || (text.size() != 4 && text.size() != 7)) return std::nullopt;
  Rgb colour = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data() + 1, end, colour, 16).ptr != end) return std::nullopt;
  if (text.size() == 7) return colour;
  return ((colour & 0xF00) << 8 | (colour & 0xF0) << 4 | (colour & 0xF)) * 0x11;
}

std::vector<double> bead_stretches(const DecimalList& costs) {
  std::vector<double> stretches;
  if (costs.units.empty()) return stretches;
  const auto cheapest = static_cast<double>(*std::min_element(costs.units.begin(), costs.units.end()));
  stretches.reserve(costs.size());
  for (const int64_t cost : costs.units) {
    stretches.push_back(std::min(static_cast<double>(cost) / cheapest, kMaxBeadStretch));
  }
  return stretches;
}

std::vector<OutlinePoint> bead_outline(BeadShape shape, float width, float height) {
  const float size = std::min(width, height);
  const float cut = 0.28F * size;
  const float middle = height / 2;
  switch (shape) {
    case BeadShape::kRound:
      // Just short of a half, since two points in one place would break anti-aliased edges.
      return rounded_outline(width, height, 0.495F * size, 0.495F * size);
    case BeadShape::kBox:
      return rounded_outline(width, height, 0.12F * size, 0.12F * size);
    case BeadShape::kPointed:
      return {{0, middle}, {cut, 0}, {width - cut, 0}, {width, middle}, {width - cut, height}, {cut, height}};
    case BeadShape::kSlanted:
      return {{cut, 0}, {width, 0}, {width - cut, height}, {0, height}};
    case BeadShape::kTapered:
      return {{cut, 0}, {width - cut, 0}, {width, height}, {0, height}};
    case BeadShape::kArrow:
      return {{0, 0}, {width - cut, 0}, {width, middle}, {width - cut, height}, {0, height}};
    case BeadShape::kLeaf:
      return rounded_outline(width, height, 0.55F * size, 0.06F * size);
  }
  return {};
}

}  // namespace beadcode
