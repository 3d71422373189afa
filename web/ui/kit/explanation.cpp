#include "web/ui/kit/explanation.h"

#include <utility>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {

void explain_item(const char* id, std::string_view explanation) {
  static ImGuiID announced = 0;
  static ImGuiID tapped = 0;
  const ImGuiID own = ImGui::GetID(id);
  platform::mirror(platform::Role::kText, explanation);
  const platform::Unmirrored unmirrored;
  const ImVec2 size = ImGui::GetItemRectSize();
  ImGui::SetCursorScreenPos(ImGui::GetItemRectMin());
  const Pressable item = pressable(id, size);
  if (tapped == own && ImGui::IsMouseDown(0) && !item.held) tapped = 0;
  if (item.pressed && platform::is_touch()) tapped = tapped == own ? 0 : own;

  const bool has_focus = ImGui::IsItemFocused() && ImGui::GetIO().NavVisible;
  if (has_focus && std::exchange(announced, own) != own) platform::announce(explanation);
  if (!has_focus && announced == own) announced = 0;

  if (item.hovered) {
    show_tooltip(explanation);
  } else if ((has_focus || tapped == own) && ImGui::IsItemVisible()) {
    // It stands above a finger, and below a pointer.
    show_tooltip(explanation, {item.min.x + 12, platform::is_touch() ? item.min.y + 20 : item.max.y - 14});
  }
}

}  // namespace beadcode::ui
