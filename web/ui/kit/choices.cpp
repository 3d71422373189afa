#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

std::string choice_id(const char* id, size_t index) { return std::string(id) + "." + std::to_string(index); }

float segment_width(const std::string& choice) { return std::max(control_height(), text_width(choice) + 24); }

}  // namespace

bool segmented(const char* id, std::string_view label, const Choices& choices, int& chosen) {
  float width = 0;
  for (const std::string& choice : choices) width += segment_width(choice);
  if (width > line_width()) return dropdown(id, label, choices, chosen, kFill);

  const Labelled labelled(label, width);
  const ImVec2 min = ImGui::GetCursorScreenPos();
  fill_box(min, {min.x + width, min.y + control_height()}, theme().hover, kRounding + 1);
  const int before = chosen;
  const std::string group[] = {id};
  platform::mirror_label(min, label);
  for (size_t index = 0; index < choices.size(); ++index) {
    if (index > 0) ImGui::SameLine(0, 0);
    const Pressable item = pressable(choice_id(id, index).c_str(), {segment_width(choices[index]), control_height()});
    if (item.pressed) chosen = index;
    platform::mirror_control(choice_id(id, index).c_str(),
                             {platform::Role::kRadio, choices[index], index == chosen ? "1" : "", group});
    if (index == before) {
      const ImU32 face = platform::is_dark() ? mix(theme().hover, theme().strong_border, 0.6F) : theme().surface;
      fill_box({item.min.x + 2, item.min.y + 2}, {item.max.x - 2, item.max.y - 2}, face, kRounding - 1);
    }
    draw_text(item.centre(), choices[index], index == before || item.hovered ? theme().text : theme().muted,
              Align::kCentre);
  }
  return chosen != before;
}

bool dropdown(const char* id, std::string_view label, const Choices& choices, int& chosen, float width) {
  constexpr float kChevronRoom = 42;
  if (width == 0) {
    for (const std::string& choice : choices) width = std::max(width, text_width(choice) + kChevronRoom);
    width = std::max(width, text_width(label, FontRole::kSmall));
  }
  width = width < 0 ? rest_of_line(120) : std::min(width, line_width());
  const Labelled labelled(label, width);
  Pressable item = pressable(id, {width, control_height()});
  const int before = chosen;
  if (const auto given =
          platform::mirror_control(id, {platform::Role::kSelect, label, std::to_string(chosen), choices}).value) {
    chosen = std::clamp<int>(std::atoi(given->c_str()), 0, choices.size() - 1);
    item.pressed = false;
  }
  fill_box(item.min, item.max, item.hovered ? theme().hover : theme().surface, kRounding);
  stroke_box(item.min, item.max, ImGui::GetColorU32(ImGuiCol_Border), kRounding);
  if (chosen >= 0 && chosen < choices.size()) {
    draw_text({item.min.x + 10, item.centre().y}, choices[chosen], theme().text, Align::kLeft, FontRole::kBody,
              width - kChevronRoom + 6);
  }
  draw_icon(Icon::kDown, {item.max.x - 15, item.centre().y}, theme().muted);

  if (Menu menu{id, item.pressed}) {
    for (size_t index = 0; index < choices.size(); ++index) {
      if (menu.item(choice_id(id, index).c_str(), choices[index], index == before)) chosen = index;
    }
  }
  return chosen != before;
}

bool slider(const char* id, std::string_view spoken_label, int& value, int least, int most, float width) {
  constexpr float kKnob = 8;
  width = width <= 0 ? rest_of_line(120) : std::min(width, line_width());
  const Pressable item = pressable(id, {width, control_height()}, most > least);
  const int before = value;
  const float left = item.min.x + kKnob;
  const float span = std::max(1.0F, width - 2 * kKnob);
  const double range = static_cast<double>(most) - least;
  const std::string ends[] = {std::to_string(least), std::to_string(most)};
  const auto given =
      platform::mirror_control(id, {platform::Role::kSlider, spoken_label, std::to_string(value), ends, most > least})
          .value;
  if (given) value = std::atoi(given->c_str());
  if (most > least) {
    const ImVec2 keys = platform::claim_arrow_keys();
    double wanted = static_cast<double>(value) + keys.x - keys.y * std::ceil(range / 10);
    if (item.held && ImGui::IsMouseDown(0)) wanted = least + std::round((ImGui::GetMousePos().x - left) / span * range);
    value = static_cast<int>(std::clamp<double>(wanted, least, most));
  }
  const float middle = item.centre().y;
  const float knob = left + (most > least ? span * (value - least) / range : 0);
  fill_box({left, middle - 2}, {left + span, middle + 2}, theme().border, 2);
  fill_box({left, middle - 2}, {knob, middle + 2}, theme().accent, 2);
  fill_circle({knob, middle}, item.hovered || item.held ? kKnob : kKnob - 1, theme().accent);
  return value != before;
}

}  // namespace beadcode::ui
