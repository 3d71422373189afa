// Keys that are pressed outside text fields. Each is down for one frame; a held key repeats as the system says.
#include <emscripten/bind.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <string>
#include <string_view>
#include <utility>

#include "core/base/utf8.h"
#include "web/platform/backend/frame.h"
#include "web/platform/backend/gesture_areas.h"
#include "web/platform/backend/scrolling.h"
#include "web/platform/backend/tab_order.h"
#include "web/platform/focus.h"

namespace beadcode::platform {
namespace {

constexpr float kLineScrollPixels = 48;
// What a page down moves of the window's height.
constexpr float kPageScrollShare = 0.85F;

struct NamedKey {
  std::string_view name;  // as in KeyboardEvent.key
  ImGuiKey key;
  float right = 0;
  float down = 0;
};

constexpr NamedKey kNamedKeys[] = {{"ArrowLeft", ImGuiKey_LeftArrow, -1, 0},
                                   {"ArrowRight", ImGuiKey_RightArrow, 1, 0},
                                   {"ArrowUp", ImGuiKey_UpArrow, 0, -1},
                                   {"ArrowDown", ImGuiKey_DownArrow, 0, 1},
                                   {"PageUp", ImGuiKey_PageUp, 0, -1},
                                   {"PageDown", ImGuiKey_PageDown, 0, 1},
                                   {"Home", ImGuiKey_Home, 0, -1},
                                   {"End", ImGuiKey_End, 0, 1},
                                   {" ", ImGuiKey_Space, 0, 1},
                                   {"Enter", ImGuiKey_Enter},
                                   {"Escape", ImGuiKey_Escape},
                                   {"Backspace", ImGuiKey_Backspace},
                                   {"Delete", ImGuiKey_Delete}};

struct Player {
  int frame = -1;  // in which it last claimed the keys
  bool is_in_sight = false;
  int step = 0;
} player;

bool step_by_key(const NamedKey& named, bool shift) {
  const int direction = named.key == ImGuiKey_Space && shift ? -1 : static_cast<int>(named.right + named.down);
  const bool is_step_key = direction != 0 && named.key != ImGuiKey_Home && named.key != ImGuiKey_End;
  if (!is_step_key || player.frame != ImGui::GetFrameCount() || (named.down != 0 && !player.is_in_sight)) return false;
  if (is_focus_in_group() || (named.name.starts_with("Arrow") && is_focus_visible() && focus_claims_arrow_keys())) {
    return false;
  }
  player.step = direction;
  step();
  player.step = 0;
  return true;
}

// Views see the key in either case; only with `navigates` does it move the focus or press the focused item.
void press(ImGuiKey key, bool navigates) {
  ImGuiIO& io = ImGui::GetIO();
  // ImGui's navigation leaves a key alone that has an owner, until it is released.
  if (!navigates) ImGui::SetKeyOwner(key, ImHashStr("views"));
  for (const bool down : {true, false}) {
    io.AddKeyEvent(key, down);
    step();
  }
}

// From the window with the focus; before there is one, from the middle of the page.
ImGuiWindow* window_to_scroll(ImVec2 direction) {
  const ImGuiContext& context = *GImGui;
  ImGuiWindow* focused = context.NavWindow;
  if (focused != nullptr) {
    for (ImGuiWindow* child : focused->DC.ChildWindows) {
      if (child->ChildId == context.NavId) focused = child;
    }
  }
  ImGuiWindow* window = scrollable_from(focused, direction);
  if (window != nullptr || !context.OpenPopupStack.empty()) return window;
  return scrollable_from(window_at({context.IO.DisplaySize.x / 2, context.IO.DisplaySize.y / 2}), direction);
}

bool scroll_by_key(const NamedKey& named, bool shift) {
  const ImVec2 direction(named.right, named.key == ImGuiKey_Space && shift ? -1 : named.down);
  ImGuiWindow* window = window_to_scroll(direction);
  if (window == nullptr) return false;
  float pixels = kPageScrollShare * window->InnerRect.GetHeight();
  if (named.name.starts_with("Arrow")) pixels = kLineScrollPixels;
  if (named.key == ImGuiKey_Home || named.key == ImGuiKey_End) pixels = window->ScrollMax.y;
  glide(window, {direction.x * pixels, direction.y * pixels}, kQuickGlideSeconds);
  return true;
}

bool on_named_key(const NamedKey& named, bool shift) {
  const bool has_popup = !GImGui->OpenPopupStack.empty();
  if (named.key == ImGuiKey_Escape) {
    // ImGui would first leave each child window, and would drop the focus where there is nothing to close.
    if (has_popup) ImGui::ClosePopupToLevel(GImGui->OpenPopupStack.Size - 1, true);
    has_popup ? step() : press(named.key, false);
    return has_popup;
  }
  if ((named.key == ImGuiKey_Enter || named.key == ImGuiKey_Space) && is_focus_visible()) {
    press(ImGuiKey_Space, true);
    return true;
  }
  if (!has_popup && step_by_key(named, shift)) return true;
  if (named.name.starts_with("Arrow")) {
    const ImGuiID before = GImGui->NavId;
    const bool claimed = focus_claims_arrow_keys();
    if (claimed) send_arrow_key({named.right, named.down});
    press(named.key, !claimed && (is_focus_visible() || has_popup));
    return claimed || has_popup || GImGui->ActiveId != 0 || GImGui->NavId != before || scroll_by_key(named, shift);
  }
  const bool pages_list = is_focus_in_group() && named.down != 0;
  press(named.key, pages_list);
  return pages_list || focus_claims_arrow_keys() || scroll_by_key(named, shift);
}

// Gives whether the key was used; if not, it is the browser's.
bool on_key(const std::string& name, bool shift) {
  if (name == "Tab") return tab(shift);
  for (const NamedKey& named : kNamedKeys) {
    if (named.name != name) continue;
    ImGui::GetIO().AddKeyEvent(ImGuiMod_Shift, shift);
    const bool used = on_named_key(named, shift);
    ImGui::GetIO().AddKeyEvent(ImGuiMod_Shift, false);
    return used;
  }
  size_t end = 0;
  const char32_t character = name.empty() ? 0 : next_code_point(name, end);
  if (end == 0 || end < name.size()) return false;
  const bool zoomed = zoom_by_key(character);
  ImGui::GetIO().AddInputCharacter(character);
  step();
  return zoomed;
}

}  // namespace

int claim_step_keys() {
  player.frame = ImGui::GetFrameCount();
  player.is_in_sight = ImGui::IsItemVisible();
  return std::exchange(player.step, 0);
}

EMSCRIPTEN_BINDINGS(keyboard) { emscripten::function("key", &on_key); }

}  // namespace beadcode::platform
