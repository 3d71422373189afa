#include "web/platform/backend/gesture_areas.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "web/platform/backend/frame.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/scrolling.h"
#include "web/platform/focus.h"
#include "web/platform/gestures.h"

namespace beadcode::platform {
namespace {

constexpr float kWheelPixelsPerDoubling = 350;
// A pinch on a touchpad comes as a wheel with the zoom key and small steps.
constexpr float kPinchPixelsPerDoubling = 70;
constexpr float kLargestWheelZoom = 1.5F;
constexpr float kKeyZoom = 1.25F;
constexpr float kKeyPanPixels = 48;

struct Area {
  ImGuiID id;
  ImRect box;
  const ImGuiWindow* window;
  bool pans;
};

std::vector<Area> areas;
ImGuiID addressee = 0;
Gesture waiting;

}  // namespace

void begin_gestures() { areas.clear(); }

void end_gestures() { addressee = 0; }

ImGuiID gesture_area_at(ImVec2 position) {
  for (const Area& area : areas) {
    if (area.box.Contains(position) && area.window == window_at(position)) return area.id;
  }
  return 0;
}

bool takes_swipes(ImGuiID area) {
  return std::any_of(areas.begin(), areas.end(), [area](const Area& each) { return each.id == area && each.pans; });
}

void send_gesture(ImGuiID area, ImVec2 pan, float zoom, ImVec2 centre) {
  if (area != addressee) waiting = {};
  addressee = area;
  waiting = {{waiting.pan.x + pan.x, waiting.pan.y + pan.y}, waiting.zoom * zoom, centre};
  wake();
}

bool zoom_by_wheel(ImVec2 position, float down, bool zoom_key) {
  const ImGuiID area = gesture_area_at(position);
  // A reader who scrolls down a course page must not get stuck in a widget that passes under the pointer.
  const bool is_meant = zoom_key || !environment().framed || (environment().focused && GImGui->NavId == area);
  if (area == 0 || down == 0 || !is_meant) return false;
  const float zoom = std::exp2(-down / (zoom_key ? kPinchPixelsPerDoubling : kWheelPixelsPerDoubling));
  send_gesture(area, {}, zoom_key ? ImClamp(zoom, 1 / kLargestWheelZoom, kLargestWheelZoom) : zoom, position);
  return true;
}

bool zoom_by_key(char32_t character) {
  if (character != '+' && character != '=' && character != '-') return false;
  for (const Area& area : areas) {
    if (area.id != GImGui->NavId) continue;
    send_gesture(area.id, {}, character == '-' ? 1 / kKeyZoom : kKeyZoom, area.box.GetCenter());
    return true;
  }
  return false;
}

Gesture claim_gestures(bool pans) {
  const ImGuiWindow* window = GImGui->CurrentWindow;
  const ImGuiID id = ImGui::GetItemID();
  if (window->SkipItems || id == 0) return {};
  ImRect box = GImGui->LastItemData.Rect;
  box.ClipWithFull(window->ClipRect);
  areas.push_back({id, box, window, pans});

  Gesture gesture = id == addressee ? waiting : Gesture{.centre = box.GetCenter()};
  const ImGuiIO& io = ImGui::GetIO();
  const bool has_dragged = io.MouseDragMaxDistanceSqr[0] >= io.MouseDragThreshold * io.MouseDragThreshold;
  if (ImGui::IsItemActive() && io.MouseDown[0] && !io.MouseClicked[0]) {
    gesture.pan = io.MouseDelta;
    if (has_dragged) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  }
  gesture.clicked = io.MouseReleased[0] && ImGui::IsItemDeactivated() && !has_dragged;
  if (gesture.clicked) gesture.centre = io.MousePos;
  // An arrow key moves the view, and so the picture the other way.
  const ImVec2 arrows = claim_arrow_keys();
  gesture.pan.x -= kKeyPanPixels * arrows.x;
  gesture.pan.y -= kKeyPanPixels * arrows.y;
  return gesture;
}

}  // namespace beadcode::platform
