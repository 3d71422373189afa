#include <algorithm>
#include <cmath>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kButtonPadding = 12;
constexpr float kButtonIconRoom = 22;

// Draws the face and returns the ink for what is on it.
ImU32 draw_button_face(const Pressable& item, ButtonKind kind, bool enabled) {
  const Theme& colours = theme();
  if (kind == ButtonKind::kPrimary && enabled) {
    const float shade = item.held ? 0.25F : item.hovered ? 0.12F : 0;
    fill_box(item.min, item.max, mix(colours.accent, colours.text, shade), kRounding);
    return colours.on_accent;
  }
  const bool framed = kind != ButtonKind::kQuiet;
  const ImU32 resting = framed ? colours.surface : 0;
  fill_box(item.min, item.max, item.held ? colours.border : item.hovered ? colours.hover : resting, kRounding);
  if (framed) stroke_box(item.min, item.max, enabled ? ImGui::GetColorU32(ImGuiCol_Border) : colours.border, kRounding);
  return enabled ? colours.text : with_alpha(colours.muted, 0.55F);
}

}  // namespace

Pressable pressable(const char* id, ImVec2 size, bool enabled) {
  size = {std::max(1.0F, size.x), std::max(1.0F, size.y)};
  place_item(size.x, size.y);
  Pressable item;
  item.min = ImGui::GetCursorScreenPos();
  item.max = {item.min.x + size.x, item.min.y + size.y};
  if (enabled) {
    item.pressed = ImGui::InvisibleButton(id, size, ImGuiButtonFlags_EnableNav);
    item.held = ImGui::IsItemActive();
    // A finger leaves the pointer where it was lifted.
    item.hovered = ImGui::IsItemHovered() && !platform::is_touch();
    if (item.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  } else {
    ImGui::Dummy(size);
  }
  if (platform::mirror_control(id, {.enabled = enabled}).value) item.pressed = true;
  // What was drawn before this item shows the press only in the next frame.
  if (item.pressed) platform::request_frame();
  platform::probe(id);
  return item;
}

float button_width(std::string_view label, Icon icon) {
  if (label.empty()) return control_height();
  return std::max(control_height(),
                  text_width(label) + 2 * kButtonPadding + (icon == Icon::kNone ? 0 : kButtonIconRoom - 2));
}

bool button(const char* id, std::string_view label, const ButtonOptions& options) {
  const float natural = button_width(label, options.icon);
  const float wanted = options.width < 0 ? rest_of_line(natural) : options.width > 0 ? options.width : natural;
  const float width = std::min(wanted, line_width());
  const Pressable item = pressable(id, {width, control_height()}, options.enabled);
  const ImU32 colour = draw_button_face(item, options.kind, options.enabled);
  const ImVec2 centre = item.centre();
  if (label.empty()) {
    draw_icon(options.icon, centre, colour);
    return item.pressed;
  }
  const bool has_icon = options.icon != Icon::kNone;
  // A chevron says that a menu follows, so it stands after the label.
  const bool icon_last = options.icon == Icon::kDown;
  const float room = width - 2 * kButtonPadding - (has_icon ? kButtonIconRoom - 2 : 0);
  const float label_width = std::min(text_width(label), room);
  float x = centre.x - (label_width + (has_icon ? kButtonIconRoom : 0)) / 2;
  if (has_icon && icon_last) draw_icon(options.icon, {x + label_width + 15, centre.y}, colour);
  if (has_icon && !icon_last) {
    draw_icon(options.icon, {x + 7, centre.y}, colour);
    x += kButtonIconRoom - 1;
  }
  draw_text({x + (icon_last ? 2 : 0), centre.y}, label, colour, Align::kLeft, FontRole::kBody, std::max(1.0F, room));
  return item.pressed;
}

bool icon_button(const char* id, Icon icon, std::string_view label, bool enabled, ButtonKind kind) {
  const bool pressed = button(id, {}, {.kind = kind, .icon = icon, .enabled = enabled});
  tooltip(label);
  return pressed;
}

void present_button(const char* id) {
  if (!is_presenting() && !is_phone() && icon_button(id, Icon::kPresent, tr("Present"), true, ButtonKind::kNormal)) {
    presenting_switch() = true;
  }
}

bool checkbox(const char* id, std::string_view label, bool& checked) {
  constexpr float kBox = 18;
  const float width = std::min(kBox + kGap + text_width(label) + 4, line_width());
  const Pressable item = pressable(id, {width, control_height()});
  if (item.pressed) checked = !checked;
  platform::mirror_control(id, {platform::Role::kCheckbox, label, checked ? "1" : ""});
  const ImVec2 min(item.min.x, item.centre().y - kBox / 2);
  const ImVec2 max(min.x + kBox, min.y + kBox);
  fill_box(min, max, checked ? theme().accent : item.hovered ? theme().hover : theme().sunken, 5);
  if (checked) {
    draw_icon(Icon::kCheck, {min.x + kBox / 2, min.y + kBox / 2}, theme().on_accent);
  } else {
    stroke_box(min, max, theme().strong_border, 5);
  }
  draw_text({max.x + kGap, item.centre().y}, label, theme().text, Align::kLeft, FontRole::kBody, width - kBox - kGap);
  return item.pressed;
}

bool disclosure(const char* id, std::string_view label, bool& open) {
  const float width = std::min(text_width(label) + 26, line_width());
  const Pressable item = pressable(id, {width, platform::is_touch() ? control_height() : 24});
  if (item.pressed) open = !open;
  platform::mirror_control(id, {platform::Role::kDisclosure, label, open ? "1" : ""});
  // What unfolds at the foot of the window would stay unseen.
  constexpr float kUnfoldedRoom = 150;
  const float hidden = item.max.y + kUnfoldedRoom - ImGui::GetWindowPos().y - ImGui::GetWindowHeight();
  if (item.pressed && open && hidden > 0) ImGui::SetScrollY(ImGui::GetScrollY() + hidden);
  const ImU32 colour = item.hovered ? theme().text : theme().muted;
  draw_icon(open ? Icon::kDown : Icon::kForward, {item.min.x + 6, item.centre().y}, colour);
  draw_text({item.min.x + 20, item.centre().y}, label, colour, Align::kLeft, FontRole::kBody, width - 20);
  return open;
}

}  // namespace beadcode::ui
