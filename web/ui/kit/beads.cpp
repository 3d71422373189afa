#include <algorithm>
#include <cmath>

#include "core/write/bead_style.h"
#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kThinnestBead = 4;
constexpr float kBeadSpacing = 1;

}  // namespace

Beads default_beads(std::span<const double> costs) {
  Beads beads;
  beads.reserve(costs.size());
  for (const double cost : costs) {
    const size_t letter = beads.size();
    beads.push_back({tr("Bead {0}", std::to_string(letter)), rgb(default_bead_style(letter).colour), cost});
  }
  return beads;
}

Beads styled_beads(std::span<const double> costs, const shell::List<shell::Bead>& looks) {
  Beads beads = default_beads(costs);
  const size_t styled = std::min(beads.size(), looks.size());
  for (size_t letter = 0; letter < styled; ++letter) {
    const shell::Bead look = looks[letter];
    if (const std::string name = look.name().value_or(""); !name.empty()) beads[letter].name = name;
    if (const auto colour = parse_hex_colour(look.color().value_or(""))) beads[letter].colour = rgb(*colour);
  }
  return beads;
}

// Swapping red and blue is its own inverse.
unsigned rgb_of(ImU32 colour) { return rgb(colour & 0xFFFFFF) & 0xFFFFFF; }

float bead_scale(const Beads& beads, double longest, float width) {
  double cheapest = beads.empty() ? 1 : beads[0].cost;
  for (const Bead& bead : beads) cheapest = std::min(cheapest, bead.cost);
  // Three digits need a wider bead.
  const double natural = (beads.size() > 100 ? 1.9 : 1) * kBeadHeight / cheapest;
  if (longest <= 0 || width <= 0) return natural;
  return std::clamp(width / longest, kThinnestBead / cheapest, natural);
}

float bead_width(const Bead& bead, float scale) {
  return std::clamp<double>(bead.cost * scale, kThinnestBead, kMaxBeadStretch * kBeadHeight);
}

void draw_bead(const Beads& beads, Letter letter, ImVec2 min, ImVec2 max, float alpha) {
  if (letter >= beads.size()) return;
  const float width = max.x - min.x;
  const float height = max.y - min.y;
  const Rgb colour = rgb_of(beads[letter].colour);
  std::vector<ImVec2> points;
  for (const OutlinePoint point : bead_outline(default_bead_style(letter).shape, width - 1, height - 1)) {
    points.emplace_back(min.x + 0.5F + point.x, min.y + 0.5F + point.y);
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddConvexPolyFilled(points.data(), points.size(), with_alpha(beads[letter].colour, alpha));
  list.AddPolyline(points.data(), points.size(), with_alpha(rgb(rim_of(colour)), alpha), ImDrawFlags_Closed, 1.0F);
  const std::string index = std::to_string(letter);
  if (height < 13 || text_width(index, FontRole::kSmall) + 1 > width) return;
  draw_text({min.x + width / 2, min.y + height / 2}, index, with_alpha(rgb(beadcode::ink_on(colour)), alpha),
            Align::kCentre, FontRole::kSmall);
}

float draw_chain(const Beads& beads, std::span<const Letter> letters, ImVec2 start, float scale, float max_width,
                 float height) {
  constexpr float kEllipsisRoom = 16;
  // With spaces, as for many letters, or a screen reader would say "one hundred and ten".
  constexpr size_t kManyLetters = 11;
  if (platform::is_mirroring()) platform::mirror_label(start, letter_indices(letters, kManyLetters, 200));
  const platform::Unmirrored unmirrored;
  float whole = 0;
  for (size_t at = 0; at < letters.size() && whole <= max_width + 1; ++at) {
    if (letters[at] < beads.size()) whole += bead_width(beads[letters[at]], scale);
  }
  const bool cut = whole > max_width + 1;
  const float end = start.x + (cut ? max_width - kEllipsisRoom : whole + 1);
  float x = start.x;
  for (const Letter letter : letters) {
    if (letter >= beads.size()) continue;
    float width = bead_width(beads[letter], scale);
    if (x + width > end && x > start.x) break;
    width = std::max(kThinnestBead, std::min(width, end - x));
    draw_bead(beads, letter, {x, start.y - height / 2}, {x + width - kBeadSpacing / 2, start.y + height / 2});
    x += width;
  }
  if (cut) draw_text({x + 2, start.y}, "…", theme().muted);
  return x - start.x + (cut ? kEllipsisRoom : 0);
}

void chain(const Beads& beads, std::span<const Letter> letters, float scale) {
  double length = 0;
  for (const Letter letter : letters) length += letter < beads.size() ? beads[letter].cost : 0;
  if (scale <= 0) scale = bead_scale(beads, length, line_width());
  const float height = in_row() ? control_height() : kBeadHeight + 2;
  const float room = line_width();
  place_item(std::min<double>(length * scale, room), height);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::Dummy({draw_chain(beads, letters, {corner.x, corner.y + height / 2}, scale, room), height});
}

bool bead_button(const char* id, const Beads& beads, Letter letter) {
  const Bead& bead = beads[letter];
  const float length = std::min(bead_width(bead, bead_scale(beads)), 72.0F);
  const float name_width = std::min(text_width(bead.name), 120.0F);
  const bool pressed = button(id, {}, {.width = length + name_width + 28});
  const ImVec2 start(ImGui::GetItemRectMin().x + 10, ImGui::GetItemRectMin().y + control_height() / 2);
  draw_bead(beads, letter, {start.x, start.y - kBeadHeight / 2}, {start.x + length, start.y + kBeadHeight / 2});
  draw_text({start.x + length + kGap, start.y}, bead.name, theme().text, Align::kLeft, FontRole::kBody, name_width);
  return pressed;
}

std::string letter_indices(std::span<const Letter> letters, size_t letter_count, size_t most) {
  std::string indices;
  for (const Letter letter : letters.first(std::min(most, letters.size()))) {
    if (letter_count > 10 && !indices.empty()) indices += ' ';
    indices += std::to_string(letter);
  }
  return letters.size() > most ? indices + "…" : indices;
}

}  // namespace beadcode::ui
