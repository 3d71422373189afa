#include "web/ui/tree/tree_painter.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

using Form = NodeLook::Form;

constexpr float kLeastBoxGlyph = 0.6;  // smaller leaves lose their box and their count
constexpr float kLeastLineHeight = 10;
constexpr float kNarrowestSubtree = 3;

// Text of any size, centred on a point.
class SizedText {
 public:
  SizedText(std::string_view content, FontRole role, float scale)
      : content_(content), font_(role, scale), width_(font_.measure(content).x) {}

  float width() const { return width_; }
  bool is_readable() const { return font_.line_height() >= kLeastLineHeight; }

  void draw(ImVec2 centre, ImU32 colour) const {
    font_.draw(*ImGui::GetWindowDrawList(), {centre.x - width_ / 2, centre.y - font_.line_height() / 2}, colour,
               content_);
  }

 private:
  std::string_view content_;
  Font font_;
  float width_;
};

}  // namespace

TreePainter::TreePainter(const TreeScene& scene, const TreeCamera& camera, ImVec2 min, ImVec2 max)
    : scene_(scene),
      shape_(scene.shape),
      camera_(camera),
      min_(min),
      max_(max),
      column_(static_cast<float>(camera.column())),
      edge_(static_cast<float>(camera.depth_scale() * shape_.shortest_edge)),
      glyph_(camera.glyph()),
      canvas_(ImGui::GetWindowDrawList()) {
  std::vector<ImVec2> positions(shape_.size());
  for (int32_t place = 0; place < shape_.size();) {
    const NodeLook look = scene.look(place);
    const ImVec2 at = camera.to_screen({shape_.x[place] + look.shift.x, shape_.depths[place] + look.shift.depth});
    positions[place] = at;
    if (look.form == Form::kHidden) {
      ++place;
      continue;
    }
    const auto left = static_cast<float>(at.x - (shape_.x[place] - shape_.left[place]) * column_);
    const auto right = static_cast<float>(at.x + (shape_.right[place] - shape_.x[place]) * column_);
    const bool is_open = look.form == Form::kOpen;
    const bool sketched = right - left < kNarrowestSubtree && !look.on_way && !is_open && !shape_.is_end(place);
    const ImVec2 parent_at = positions[std::max(shape_.parents[place], 0)];
    if (std::max(right, parent_at.x) >= min.x && std::min(left, parent_at.x) <= max.x) {
      spots_.push_back({place, look, at, parent_at, sketched});
    }
    const bool is_beyond = right < min.x || left > max.x || at.y > max.y;
    place = is_open || sketched || is_beyond ? shape_.ends[place] : place + 1;
  }
}

bool TreePainter::is_in_sight(ImVec2 position) const {
  const float margin = 200 * glyph_;
  return position.x > min_.x - margin && position.x < max_.x + margin && position.y > min_.y - margin &&
         position.y < max_.y + margin;
}

int32_t TreePainter::place_at(ImVec2 position) const {
  int32_t nearest = kNoPlace;
  float reach = (platform::is_touch() ? 22 : 15) * std::max(glyph_, 1.0F);
  for (const Spot& spot : spots_) {
    float across = std::abs(position.x - spot.at.x);
    if (shape_.is_end(spot.place)) {
      const auto spare_columns = static_cast<float>(shape_.right[spot.place] - shape_.left[spot.place] - 1);
      across = std::max(0.0F, across - spare_columns * std::min(column_, kNaturalColumn * glyph_) / 2);
    }
    const float distance = std::hypot(across, position.y - spot.at.y);
    if (distance >= reach) continue;
    reach = distance;
    nearest = spot.place;
  }
  return nearest;
}

bool TreePainter::has_boxes() const { return glyph_ >= kLeastBoxGlyph; }

void TreePainter::paint(int32_t hovered) const {
  ImVec2 last_drawn{-FLT_MAX, 0};
  for (const Spot& spot : spots_) {
    // Of many edges that end in one pixel, one is enough.
    if (spot.look.on_way || std::abs(spot.at.x - last_drawn.x) + std::abs(spot.at.y - last_drawn.y) < 0.7F) continue;
    paint_edge(spot);
    last_drawn = spot.at;
  }
  for (const Spot& spot : spots_) {
    if (spot.look.on_way) paint_edge(spot);
  }
  for (const Spot& spot : spots_) paint_edge_bead(spot);
  for (const bool marked : {false, true}) {
    CountBox last_count;
    for (const Spot& spot : spots_) {
      const bool is_hovered = spot.place == hovered;
      if (marked != (spot.look.is_marked() || is_hovered) || !is_in_sight(spot.at)) continue;
      if (shape_.is_end(spot.place) && spot.look.form == Form::kFull) {
        paint_end(spot, is_hovered, last_count);
      } else {
        paint_inner_node(spot, is_hovered);
      }
    }
  }
}

ImVec2 TreePainter::knee_of(const Spot& spot) const {
  return {spot.at.x, camera_.to_screen({0, shape_.knees[spot.place] + spot.look.shift.depth}).y};
}

void TreePainter::paint_edge(const Spot& spot) const {
  const NodeLook& look = spot.look;
  if (spot.sketched) {
    const double bottom = std::min(shape_.bottoms[spot.place], scene_.deepest) + look.shift.depth;
    canvas_->AddLine(spot.at, {spot.at.x, camera_.to_screen({0, bottom}).y}, with_alpha(theme().muted, 0.55F), 1.2F);
  }
  if (spot.place == 0 || look.edge_alpha <= 0) return;
  const Letter letter = shape_.letters[spot.place];
  const ImU32 colour = look.lettered && letter < scene_.beads.size() ? scene_.beads[letter].colour : theme().muted;
  const ImVec2 way[] = {spot.parent_at, knee_of(spot), spot.at};
  const int points = spot.at.y - way[1].y > 0.5F ? 3 : 2;
  const float thickness = std::clamp((look.lettered ? 2.4F : 1.5F) * glyph_, column_ < 8 ? 1.0F : 1.5F, 4.0F);
  if (look.on_way) canvas_->AddPolyline(way, points, with_alpha(theme().accent, 0.22F), false, thickness + 9);
  canvas_->AddPolyline(way, points, with_alpha(colour, look.edge_alpha), false, thickness + (look.on_way ? 1.5F : 0));
}

void TreePainter::paint_edge_bead(const Spot& spot) const {
  const Letter letter = shape_.letters[spot.place];
  const bool has_bead = spot.place > 0 && spot.look.lettered && spot.look.beaded && spot.look.edge_alpha > 0;
  if (!has_bead || letter >= scene_.beads.size() || glyph_ < 0.7F) return;
  const float drop = spot.at.y - spot.parent_at.y;
  const float across = spot.at.x - spot.parent_at.x;
  if (std::hypot(drop, across) < 40 * glyph_ || drop < 20 * glyph_) return;
  // On the hanging part if there is room. Else halfway down, or lower where the edges of many letters lie close.
  const float knee = knee_of(spot).y;
  const float rise = scene_.beads.size() > 4 ? std::min(drop / 2, 26 * glyph_) : drop / 2;
  const float y = spot.at.y - knee > 30 * glyph_ ? (knee + spot.at.y - 8 * glyph_) / 2 : spot.at.y - rise;
  const float slant = std::min(1.0F, (y - spot.parent_at.y) / std::max(knee - spot.parent_at.y, 1.0F));
  const ImVec2 centre{spot.parent_at.x + slant * across, y};
  if (!is_in_sight(centre)) return;
  const float half_height = std::max(7.0F, 8 * glyph_);
  const float half_width = half_height + (letter >= 100 ? 7 : letter >= 10 ? 3 : 0);
  draw_bead(scene_.beads, letter, {centre.x - half_width, centre.y - half_height},
            {centre.x + half_width, centre.y + half_height}, spot.look.edge_alpha);
}

void TreePainter::paint_box(const Spot& spot, ImVec2 half, ImU32 fill, ImU32 rim, float rounding, bool hovered) const {
  const NodeLook& look = spot.look;
  const ImVec2 min{spot.at.x - half.x, spot.at.y - half.y};
  const ImVec2 max{spot.at.x + half.x, spot.at.y + half.y};
  if (hovered) rim = theme().accent;
  fill_box(min, max, with_alpha(look.is_marked() ? wash(look.mark) : fill, look.alpha), rounding);
  stroke_box(min, max, with_alpha(look.is_marked() ? ink(look.mark) : rim, look.alpha), rounding,
             look.is_marked() ? 2 : 1);
}

void TreePainter::paint_inner_node(const Spot& spot, bool hovered) const {
  const NodeLook& look = spot.look;
  const float glyph = std::min(std::max(glyph_, column_ / 22), std::min(std::max(glyph_, 0.85F), edge_ / 26));
  if (look.form == Form::kFull && glyph >= 0.68F) {
    const std::string weight = format_number(shape_.weights[spot.place]);
    const SizedText text(weight, FontRole::kSmall, 0.92F * glyph);
    const ImVec2 half{std::max(9 * glyph, text.width() / 2 + 5 * glyph), 9 * glyph};
    paint_box(spot, half, theme().surface, theme().strong_border, half.y, hovered);
    text.draw(spot.at, with_alpha(look.is_marked() ? theme().text : theme().muted, look.alpha));
    if (look.tag.empty()) return;
    const SizedText tag(look.tag, FontRole::kSmall, 0.85F * glyph);
    // On the side that the edge from the parent leaves free.
    const float side = look.edge_alpha > 0 && spot.parent_at.x > spot.at.x ? -1 : 1;
    tag.draw({spot.at.x + side * (half.x + 3 + tag.width() / 2), spot.at.y - 5 * glyph},
             with_alpha(theme().muted, look.alpha));
    return;
  }
  const bool is_marked = look.is_marked() || hovered;
  if (column_ < 5 && !is_marked && look.form != Form::kOpen) return;
  const float radius = std::clamp(std::min(5 * glyph_, edge_ / 4), 2.0F, 8.0F) + (is_marked ? 1.5F : 0);
  const ImU32 colour = with_alpha(look.is_marked() ? ink(look.mark)
                                  : hovered        ? theme().accent
                                                   : theme().muted,
                                  look.alpha);
  canvas_->AddCircleFilled(spot.at, radius, look.form == Form::kOpen ? theme().surface : colour, 14);
  if (look.form == Form::kOpen) canvas_->AddCircle(spot.at, radius, colour, 14, 1.5F);
}

void TreePainter::paint_tiny_end(const Spot& spot) const {
  const auto room = static_cast<float>((shape_.right[spot.place] - shape_.left[spot.place]) * column_);
  const SizedText text(shape_.labels[spot.place], FontRole::kBody, std::min(0.9F, column_ / 16));
  const ImU32 colour = with_alpha(ink(spot.look.mark), spot.look.alpha);
  const float radius = spot.look.is_marked() ? 3.5F : std::min(2.5F, column_ / 3);
  if (radius >= 1) canvas_->AddCircleFilled(spot.at, radius, colour, 10);
  if (text.is_readable() && text.width() < room) text.draw({spot.at.x, spot.at.y + 12}, colour);
}

void TreePainter::paint_end(Spot spot, bool hovered, CountBox& last_count) const {
  const NodeLook& look = spot.look;
  // A marked leaf stays readable however small the tree is, unless many are marked.
  const float glyph = hovered || look.on_way ? std::max(glyph_, 0.9F) : glyph_;
  if (glyph < kLeastBoxGlyph) return paint_tiny_end(spot);
  const bool is_symbol = shape_.symbols[spot.place] >= 0;
  const std::string& label = shape_.labels[spot.place];
  const SizedText text(label.empty() ? look.tag : label, is_symbol ? FontRole::kStrong : FontRole::kSmall, glyph);
  const ImVec2 half{std::max(12 * glyph, text.width() / 2 + 4 * glyph), 12 * glyph};
  // Enlarged at the canvas's edge, it would be cut off.
  if (glyph > glyph_ && spot.at.x > min_.x && spot.at.x < max_.x) {
    spot.at.x = std::max(min_.x + half.x + 1, std::min(spot.at.x, max_.x - half.x - 2));
  }
  if (shape_.folded[spot.place]) {
    // A stack of cards.
    const float offset = 3 * glyph;
    canvas_->AddRectFilled({spot.at.x - half.x + offset, spot.at.y},
                           {spot.at.x + half.x - offset, spot.at.y + half.y + offset}, theme().strong_border, offset);
  }
  paint_box(spot, half, is_symbol ? theme().surface : theme().sunken, is_symbol ? theme().muted : theme().strong_border,
            5 * glyph, hovered);
  text.draw(spot.at, with_alpha(is_symbol ? theme().text : theme().muted, look.alpha));
  const std::string weight = format_number(shape_.weights[spot.place]);
  const SizedText count(weight, FontRole::kSmall, std::max(0.66F, 0.88F * glyph));
  const CountBox box{{spot.at.x, spot.at.y + half.y + 3 + 7 * glyph}, count.width()};
  // Counts that touch would read as one number.
  const bool touches = std::abs(box.centre.y - last_count.centre.y) < kLeastLineHeight &&
                       std::abs(box.centre.x - last_count.centre.x) < (box.width + last_count.width) / 2 + 4;
  if (touches) return;
  last_count = box;
  count.draw(box.centre, with_alpha(theme().muted, look.alpha));
}

}  // namespace beadcode::ui
