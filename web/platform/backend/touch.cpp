// Decides what fingers mean: a tap, a swipe that scrolls, a drag of a widget, or a pan or pinch of a gesture area.
// A move that means nothing here is left to the browser, to scroll the host page or to zoom.
#include <emscripten/bind.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <cmath>

#include "web/platform/backend/frame.h"
#include "web/platform/backend/gesture_areas.h"
#include "web/platform/backend/glfw_window.h"
#include "web/platform/backend/scrolling.h"

namespace beadcode::platform {
namespace {

// A finger that moves less has tapped.
constexpr float kTapSlopPixels = 10;
// A flung window goes on for about this long at the finger's speed.
constexpr float kFlingSeconds = 0.325F;
// A finger that rests this long before it lifts flings nothing.
constexpr double kRestSeconds = 0.1;
// A touch that stops a fling with more than this to go is no tap.
constexpr float kCaughtFlingPixels = 30;

enum class Meaning { kNone, kUndecided, kScroll, kDrag, kGesture };

struct Touch {
  Meaning meaning = Meaning::kNone;
  ImVec2 start;
  ImVec2 last;       // midway between two fingers
  float spread = 0;  // between two fingers; 0 for one
  double last_time = 0;
  ImVec2 velocity;
  ImGuiWindow* window = nullptr;
  ImGuiID area = 0;
  bool on_widget = false;
  bool on_scrollbar = false;
  bool caught_fling = false;
  bool sideways = false;
} touch;

// The first finger down, or a change in the number of fingers.
void on_fingers_changed(float x, float y, float spread, double seconds) {
  const ImVec2 position(x, y);
  if (touch.meaning == Meaning::kNone && spread == 0) {
    move_mouse(position);
    const bool caught_fling = stop_glide() > kCaughtFlingPixels;
    step();
    ImGuiWindow* window = window_at(position);
    const ImGuiID hovered = GImGui->HoveredId;
    touch = {.meaning = Meaning::kUndecided,
             .start = position,
             .window = window,
             .area = gesture_area_at(position),
             .on_widget = hovered != 0,
             .on_scrollbar = window != nullptr && hovered == ImGui::GetWindowScrollbarID(window, ImGuiAxis_Y),
             .caught_fling = caught_fling};
  } else if (touch.meaning == Meaning::kNone || touch.meaning == Meaning::kUndecided) {
    touch.area = gesture_area_at(position);
    touch.meaning = touch.area != 0 ? Meaning::kGesture : Meaning::kNone;
    move_mouse(no_mouse());
  }
  touch.last = position;
  touch.spread = spread;
  touch.last_time = seconds;
}

Meaning meaning_of_move(ImVec2 moved) {
  if (takes_swipes(touch.area)) return Meaning::kGesture;
  if (touch.on_scrollbar) return Meaning::kDrag;
  if (scrollable_from(touch.window, {-moved.x, -moved.y}) != nullptr) return Meaning::kScroll;
  return touch.on_widget && std::abs(moved.x) > std::abs(moved.y) ? Meaning::kDrag : Meaning::kNone;
}

void follow_swipe(ImVec2 position, double seconds) {
  ImVec2 distance(std::round(touch.last.x) - std::round(position.x), std::round(touch.last.y) - std::round(position.y));
  (touch.sideways ? distance.y : distance.x) = 0;
  scroll_by(touch.window, distance);
  const auto elapsed = static_cast<float>(seconds - touch.last_time);
  if (elapsed > 0) touch.velocity = ImLerp(touch.velocity, {distance.x / elapsed, distance.y / elapsed}, 0.5F);
}

bool on_fingers_moved(float x, float y, float spread, double seconds) {
  const ImVec2 position(x, y);
  if (touch.meaning == Meaning::kUndecided) {
    const ImVec2 moved(x - touch.start.x, y - touch.start.y);
    const Meaning meaning = meaning_of_move(moved);
    // Safari wants to know at the first move whether it may scroll.
    if (std::hypot(moved.x, moved.y) < kTapSlopPixels) return meaning != Meaning::kNone;
    touch.meaning = meaning;
    touch.sideways = std::abs(moved.x) > std::abs(moved.y);
    if (meaning == Meaning::kDrag) set_mouse_button(0, true);
    if (meaning != Meaning::kDrag) move_mouse(no_mouse());
  }
  if (touch.meaning == Meaning::kDrag) move_mouse(position);
  if (touch.meaning == Meaning::kScroll) follow_swipe(position, seconds);
  if (touch.meaning == Meaning::kGesture) {
    const float zoom = spread > 0 && touch.spread > 0 ? spread / touch.spread : 1;
    send_gesture(touch.area, {x - touch.last.x, y - touch.last.y}, zoom, position);
  }
  touch.last = position;
  touch.spread = spread;
  touch.last_time = seconds;
  return touch.meaning != Meaning::kNone;
}

void on_fingers_lifted(double seconds, bool cancelled) {
  if (touch.meaning == Meaning::kUndecided && !touch.caught_fling && !cancelled) set_mouse_button(0, true);
  // A swipe across a button does not press it.
  if (touch.meaning == Meaning::kDrag) ImGui::ClearActiveID();
  set_mouse_button(0, false);
  if (touch.meaning == Meaning::kScroll && seconds - touch.last_time < kRestSeconds) {
    const ImVec2 distance(touch.velocity.x * kFlingSeconds, touch.velocity.y * kFlingSeconds);
    if (ImGuiWindow* window = scrollable_from(touch.window, distance)) glide(window, distance, kFlingSeconds);
  }
  touch = {};
  move_mouse(no_mouse());
}

}  // namespace

EMSCRIPTEN_BINDINGS(touch) {
  emscripten::function("fingersChanged", &on_fingers_changed);
  emscripten::function("fingersMoved", &on_fingers_moved);
  emscripten::function("fingersLifted", &on_fingers_lifted);
}

}  // namespace beadcode::platform
