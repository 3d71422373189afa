#include "web/ui/tree/tree_canvas.h"

#include <algorithm>
#include <cmath>

#include "core/code/tree/layout.h"
#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kCanvasTop = 26;
constexpr float kCanvasFoot = 44;  // holds the lowest leaves and their counts
constexpr float kCanvasSide = 12;
constexpr float kButtonInset = 2;
constexpr double kButtonZoom = 1.6;
constexpr double kLeastTickGap = 24;

Decimal tick_of(const TreeShape& shape, const TreeCamera& camera) {
  return axis_step(to_decimal(shape.level_height).value_or(Decimal{1}), kLeastTickGap / camera.depth_scale());
}

// Does not depend on the zoom, so that zooming does not shift the tree.
float gutter_for(const TreeShape& shape, const CanvasOptions& options) {
  if (!options.axis) return 0;
  const int places = to_decimal(shape.level_height).value_or(Decimal{1}).places;
  const float number = text_width(format_number(std::max(shape.height, 10.0), places), FontRole::kSmall);
  return 16 + std::max(number, std::min(text_width(options.unit, FontRole::kSmall), 40.0F));
}

// For screen readers: each end that is drawn, with the letters that its edges have so far.
std::string tree_in_words(const TreeScene& scene) {
  constexpr int kMostSpokenEnds = 60;
  constexpr size_t kMostSpokenLetters = 40;
  const TreeShape& shape = scene.shape;
  const auto has_letter = [&](int32_t place) {
    return place > 0 && scene.look(place).lettered && scene.look(place).edge_alpha > 0;
  };
  std::string words = tr("A tree. Its ends, each with the beads that lead to it:");
  for (int32_t place = 0, ends = 0; place < shape.size();) {
    const NodeLook::Form form = scene.look(place).form;
    if (form == NodeLook::Form::kFull && shape.is_end(place) && !shape.labels[place].empty()) {
      if (++ends > kMostSpokenEnds) return words + " …";
      std::string path;
      int32_t step = place;
      for (; has_letter(step) && path.size() < kMostSpokenLetters; step = shape.parents[step]) {
        path.insert(0, " " + std::to_string(shape.letters[step]));
      }
      const char* gap = step > 0 ? ": …" : ":";
      words += " " + shape.labels[place] + (path.empty() ? "" : gap) + path + ";";
    }
    place = form == NodeLook::Form::kOpen ? shape.ends[place] : place + 1;
  }
  return words;
}

}  // namespace

void TreeCanvas::fit() {
  camera_.fit();
  pin_.reset();
  followed_.reset();
}

void TreeCanvas::pin(TreePoint point, TreePoint old_point, double least_column) {
  pin_ = Pin{point, camera_.to_screen(old_point), least_column};
  camera_.fit();
}

int32_t TreeCanvas::draw(const char* id, ImVec2 size, const TreeScene& scene, const CanvasOptions& options) {
  const IdScope scope(id);
  const TreeShape& shape = scene.shape;
  if (size.x <= 0) size.x = std::max(available_width() + size.x, 1.0F);
  min_ = ImGui::GetCursorScreenPos();
  const bool has_bar = options.movable && !platform::is_printing();
  const float bar_height = has_bar ? control_height() + 2 * kButtonInset : 0;
  size.y -= bar_height;
  max_ = {min_.x + size.x, min_.y + size.y};
  const float gutter = gutter_for(shape, options);
  const TreeExtent extent{shape.width, std::max(options.height.value_or(shape.height), options.least_height),
                          shape.shortest_edge};
  const auto frame = [&](TreeCamera& camera, float glyph) {
    camera.frame({min_.x + gutter + kCanvasSide, min_.y + kCanvasTop * glyph},
                 {max_.x - kCanvasSide, max_.y - kCanvasFoot * glyph}, extent);
  };
  // Large labels need wide margins.
  TreeCamera fitted;
  frame(fitted, 1);
  frame(camera_, std::max(1.0F, fitted.glyph()));

  ImGui::BeginGroup();
  if (options.movable) {
    ImGui::InvisibleButton("canvas", size, ImGuiButtonFlags_EnableNav);
  } else {
    ImGui::Dummy(size);
  }
  platform::probe(id);
  if (platform::is_mirroring()) platform::mirror(platform::Role::kPicture, tree_in_words(scene));
  std::optional<platform::Unmirrored> unmirrored(std::in_place);
  const bool clicked = move_camera(options.movable);

  const TreePainter painter(scene, camera_, {min_.x + gutter, min_.y}, max_);
  const bool is_pointing = clicked || (ImGui::IsItemHovered() && !platform::is_touch());
  const int32_t pointed = is_pointing ? painter.place_at(ImGui::GetIO().MousePos) : kNoPlace;
  if (pointed != kNoPlace && options.describe && !clicked) tooltip(options.describe(pointed));

  ImDrawList* canvas = ImGui::GetWindowDrawList();
  canvas->PushClipRect({min_.x + gutter, min_.y + 1}, {max_.x - 1, max_.y - 1}, true);
  draw_grid(shape, options, gutter, false);
  painter.paint(pointed);
  canvas->PopClipRect();
  canvas->PushClipRect(min_, max_, true);
  draw_grid(shape, options, gutter, true);
  canvas->PopClipRect();
  stroke_box(min_, {max_.x, max_.y + bar_height}, theme().border, kRounding);
  unmirrored.reset();
  if (has_bar) draw_bar(id, painter.has_boxes() ? options.key : with_dots(options.key), scene.beads);
  ImGui::EndGroup();
  return clicked ? pointed : kNoPlace;
}

bool TreeCanvas::move_camera(bool by_user) {
  if (pin_) camera_.pin(pin_->point, pin_->position, pin_->least_column);
  if (followed_) camera_.follow(*followed_);
  pin_.reset();
  followed_.reset();
  if (!by_user) return false;
  const platform::Gesture gesture = platform::claim_gestures(!camera_.is_fitted());
  if (gesture.zoom != 1) camera_.zoom_by(gesture.zoom, gesture.centre);
  if (gesture.pan.x != 0 || gesture.pan.y != 0) camera_.pan_by(gesture.pan);
  return gesture.clicked;
}

// Lines lie under the tree and their labels beside it, so each has a pass of its own.
void TreeCanvas::draw_grid(const TreeShape& shape, const CanvasOptions& options, float gutter, bool labels) const {
  if (!options.axis || shape.size() == 0) return;
  ImDrawList* canvas = ImGui::GetWindowDrawList();
  const float label_end = min_.x + gutter - 7;
  const Decimal tick = tick_of(shape, camera_);
  const double last = std::min(camera_.depth_at(max_.y), std::max(shape.height, options.least_height) * (1 + 1e-12));
  const auto first = static_cast<int64_t>(std::ceil(std::max(0.0, camera_.depth_at(min_.y + 20)) / to_double(tick)));
  for (Decimal depth{first * tick.units, tick.places}; to_double(depth) <= last; depth.units += tick.units) {
    const float y = std::round(camera_.to_screen({0, to_double(depth)}).y);
    const bool is_level = options.level && std::abs(camera_.to_screen({0, *options.level}).y - y) < 2;
    if (labels) {
      draw_text({label_end, y}, format_number(depth), is_level ? theme().accent : theme().muted, Align::kRight,
                FontRole::kSmall);
    } else {
      canvas->AddRectFilled({min_.x, y}, {max_.x, y + 1}, with_alpha(theme().border, 0.7F));
    }
  }
  if (labels) {
    draw_text({label_end, min_.y + 10}, options.unit, theme().muted, Align::kRight, FontRole::kSmall, gutter - 10);
  } else if (options.level) {
    const float y = camera_.to_screen({0, *options.level}).y;
    canvas->AddRectFilled({min_.x, y - 15}, {max_.x, y + 15}, with_alpha(theme().accent, 0.09F));
    canvas->AddRectFilled({min_.x, y}, {max_.x, y + 1}, with_alpha(theme().accent, 0.6F));
  }
}

void TreeCanvas::draw_bar(const std::string& id, const TreeKey& key, const Beads& beads) {
  const ImVec2 middle{(min_.x + max_.x) / 2, (min_.y + max_.y) / 2};
  const ImVec2 corner{max_.x - kButtonInset - 3 * control_height(), max_.y + kButtonInset};
  fill_box({min_.x, max_.y - 1}, max_, theme().border);
  draw_tree_key(key, beads, {min_.x + 10, corner.y + control_height() / 2}, corner.x - min_.x - 16);
  const auto pressed = [&](int slot, const char* name, Icon icon, const std::string& label) {
    ImGui::SetCursorScreenPos({corner.x + slot * control_height(), corner.y});
    return icon_button((id + name).c_str(), icon, label);
  };
  if (pressed(0, ".zoom-out", Icon::kMinus, tr("Zoom out"))) camera_.zoom_by(1 / kButtonZoom, middle);
  if (pressed(1, ".zoom-in", Icon::kPlus, tr("Zoom in"))) camera_.zoom_by(kButtonZoom, middle);
  if (pressed(2, ".fit", Icon::kFit, tr("Fit to view"))) camera_.fit();
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy({1, control_height() + kButtonInset});
}

}  // namespace beadcode::ui
