#include "web/platform/backend/scrolling.h"

#include <emscripten/bind.h>

#include <cmath>

#include "web/platform/app.h"
#include "web/platform/backend/frame.h"
#include "web/platform/backend/gesture_areas.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {
namespace {

// Turns of the wheel this close together stay with one window, whatever moves under the pointer.
constexpr double kWheelLatchSeconds = 0.3;
// Shown around an item that is scrolled to, so that its focus ring is whole and its neighbour is submitted.
constexpr float kRevealMargin = 12;

struct Glide {
  ImGuiWindow* window = nullptr;
  ImVec2 remaining;
  float time_constant = 0;
} gliding;

int main_axis(ImVec2 distance) { return std::abs(distance.x) > std::abs(distance.y) ? ImGuiAxis_X : ImGuiAxis_Y; }

// ImGui applies a scroll target in the next frame, and several events may come before that.
float coming_scroll(const ImGuiWindow& window, int axis) {
  const bool has_plain_target = window.ScrollTarget[axis] < FLT_MAX && window.ScrollTargetCenterRatio[axis] == 0;
  return has_plain_target ? window.ScrollTarget[axis] : window.Scroll[axis];
}

// Gives how far it went.
float scroll_window(ImGuiWindow& window, int axis, float distance) {
  const float from = coming_scroll(window, axis);
  const float to = ImClamp(from + distance, 0.0F, window.ScrollMax[axis]);
  if (to == from) return 0;
  window.ScrollTarget[axis] = to;
  window.ScrollTargetCenterRatio[axis] = 0;
  window.ScrollTargetEdgeSnapDist[axis] = 0;
  wake();
  return to - from;
}

ImGuiWindow* scrolling_parent(const ImGuiWindow& window) {
  const bool is_child = (window.Flags & ImGuiWindowFlags_ChildWindow) != 0;
  return is_child && (window.Flags & ImGuiWindowFlags_Popup) == 0 ? window.ParentWindow : nullptr;
}

bool on_wheel(float x, float y, float right, float down, bool zoom_key) {
  static ImGuiWindow* latched = nullptr;
  static double latched_until = 0;
  const bool is_latched = now() < latched_until;
  if ((zoom_key || !is_latched) && zoom_by_wheel({x, y}, down, zoom_key)) return true;
  if (zoom_key) return false;

  const ImVec2 distance(right, down);
  ImGuiWindow* window = is_latched ? scrollable_from(latched, distance) : nullptr;
  if (window == nullptr) window = scrollable_from(window_at({x, y}), distance);
  latched = window;
  latched_until = now() + kWheelLatchSeconds;
  if (window != nullptr) glide(window, distance, kQuickGlideSeconds);
  return window != nullptr;
}

}  // namespace

ImGuiWindow* window_at(ImVec2 position) {
  const ImVector<ImGuiWindow*>& windows = GImGui->Windows;
  for (int index = windows.Size - 1; index >= 0; --index) {
    ImGuiWindow* window = windows[index];
    if (!window->Active || window->Hidden || (window->Flags & ImGuiWindowFlags_NoMouseInputs) != 0) continue;
    if (window->OuterRectClipped.Contains(position)) return window;
    if ((window->Flags & ImGuiWindowFlags_Modal) != 0) break;
  }
  return nullptr;
}

ImGuiWindow* scrollable_from(ImGuiWindow* window, ImVec2 distance) {
  const int axis = main_axis(distance);
  if (distance[axis] == 0) return nullptr;
  for (; window != nullptr; window = scrolling_parent(*window)) {
    if (!window->Active || (window->Flags & ImGuiWindowFlags_NoScrollWithMouse) != 0) continue;
    // Content that is a little too wide must not make a window without a horizontal bar wobble.
    if (axis == ImGuiAxis_X && !window->ScrollbarX && (window->Flags & ImGuiWindowFlags_HorizontalScrollbar) == 0) {
      continue;
    }
    const float scroll = coming_scroll(*window, axis);
    if ((distance[axis] < 0 ? scroll : window->ScrollMax[axis] - scroll) >= 1) return window;
  }
  return nullptr;
}

void scroll_by(ImGuiWindow* window, ImVec2 distance) {
  const int axis = main_axis(distance);
  if (ImGuiWindow* scrollable = scrollable_from(window, distance)) scroll_window(*scrollable, axis, distance[axis]);
}

void glide(ImGuiWindow* window, ImVec2 distance, float time_constant) {
  if (window != gliding.window || time_constant != gliding.time_constant) gliding = {window, {}, time_constant};
  const int axis = main_axis(distance);
  if (gliding.remaining[axis] * distance[axis] < 0) gliding.remaining[axis] = 0;
  gliding.remaining[axis] += distance[axis];
  wake();
}

void advance_glide(float seconds) {
  if (gliding.window == nullptr) return;
  // The first frame after a pause must not take the whole way.
  const float share = 1 - std::exp(-ImMin(seconds, 1.0F / 30) / gliding.time_constant);
  const bool jumps = prefers_reduced_motion() && gliding.time_constant == kQuickGlideSeconds;
  for (const int axis : {ImGuiAxis_X, ImGuiAxis_Y}) {
    float& remaining = gliding.remaining[axis];
    if (std::abs(remaining) < 1) continue;
    // ImGui scrolls by whole pixels.
    const float part = std::trunc(jumps ? remaining : remaining * share + std::copysign(1.0F, remaining));
    const bool moved = gliding.window->Active && scroll_window(*gliding.window, axis, part) != 0;
    remaining = moved ? remaining - part : 0;
  }
}

float stop_glide() {
  const ImVec2 remaining = gliding.remaining;
  gliding = {};
  return std::hypot(remaining.x, remaining.y);
}

void scroll_into_view(ImGuiWindow* window, ImRect box) {
  stop_glide();
  box.Expand(kRevealMargin);
  for (; window != nullptr; window = scrolling_parent(*window)) {
    const ImRect& view = window->InnerRect;
    for (const int axis : {ImGuiAxis_X, ImGuiAxis_Y}) {
      if (axis == ImGuiAxis_X && !window->ScrollbarX) continue;
      const float past_start = box.Min[axis] - view.Min[axis];
      const float past_end = box.Max[axis] - view.Max[axis];
      // A box that is larger than the view shows its start, unless it fills the view already.
      const float wanted = past_start < 0 ? (past_end < 0 ? past_start : 0) : ImClamp(past_end, 0.0F, past_start);
      const float moved = scroll_window(*window, axis, std::round(wanted));
      box.Min[axis] -= moved;
      box.Max[axis] -= moved;
    }
  }
  wake();
}

EMSCRIPTEN_BINDINGS(scrolling) { emscripten::function("wheel", &on_wheel); }

}  // namespace beadcode::platform
