#include "web/platform/backend/frame.h"

#include <emscripten/bind.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "web/platform/app.h"
#include "web/platform/backend/font_loader.h"
#include "web/platform/backend/gesture_areas.h"
#include "web/platform/backend/glfw_window.h"
#include "web/platform/backend/inspection.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/renderer.h"
#include "web/platform/backend/scrolling.h"
#include "web/platform/backend/tab_order.h"
#include "web/platform/backend/text_overlay.h"
#include "web/platform/mirror.h"

namespace beadcode::platform {
namespace {

// ImGui sizes windows and columns by their content in the frame before, so a change takes this many frames to show.
constexpr int kSettlingFrames = 3;
// In device pixels: how far the edge of a circle may lie from the true one.
constexpr float kCircleError = 0.3F;

struct Loop {
  std::function<void()> draw_frame;
  int frames_owed = 0;
  double last_step_time = 0;
  bool stepping = false;
  bool surveying = false;
} loop;

void owe_frames(int frames) {
  if (loop.frames_owed == 0) page().call<void>("requestFrame");
  loop.frames_owed = std::max(loop.frames_owed, frames);
}

bool imgui_is_unsettled() {
  const ImGuiContext& context = *GImGui;
  const bool holds_widget = context.ActiveId != 0 && ImGui::IsAnyMouseDown();
  if (holds_widget || !context.InputEventsQueue.empty() || (context.DimBgRatio > 0 && context.DimBgRatio < 1))
    return true;
  return std::any_of(context.Windows.begin(), context.Windows.end(), [](const ImGuiWindow* window) {
    return window->Active &&
           (window->Appearing || window->ScrollTarget.x < FLT_MAX || window->ScrollTarget.y < FLT_MAX);
  });
}

void run_imgui() {
  loop.stepping = true;
  const Environment& facts = environment();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {facts.width, facts.height};
  io.DisplayFramebufferScale = {facts.pixel_ratio, facts.pixel_ratio};
  const double time = now();
  io.DeltaTime = std::max(static_cast<float>(time - loop.last_step_time), 1e-5F);
  loop.last_step_time = time;
  ImGui::GetStyle().CircleTessellationMaxError = kCircleError / facts.pixel_ratio;

  // A view claims dropped files anew in each frame.
  page()["files"].set("claimedBy", emscripten::val::undefined());
  advance_glide(io.DeltaTime);
  begin_tab_order();
  begin_gestures();
  begin_inspection();
  begin_mirror();
  ImGui::NewFrame();
  // Edges fade over one device pixel.
  GImGui->DrawListSharedData.InitialFringeScale = 1 / facts.pixel_ratio;
  // For its log, ImGui skips no child window that is out of sight.
  GImGui->LogEnabled = loop.surveying || is_mirroring();
  loop.draw_frame();
  GImGui->LogEnabled = false;
  end_tab_order();
  end_text_overlay();
  end_gestures();
  ImGui::Render();
  loop.stepping = false;
  if (imgui_is_unsettled()) owe_frames(2);
}

// Gives whether another frame must follow.
bool on_animation_frame() {
  // While a frame is owed, owe_frames does not ask the page for another.
  loop.frames_owed = std::max(loop.frames_owed, 1);
  run_imgui();
  while (make_room_for_glyphs()) run_imgui();
  render(*ImGui::GetDrawData());
  show_mouse_cursor();
  send_mirror();
  return --loop.frames_owed > 0;
}

}  // namespace

void step() {
  if (!loop.stepping) run_imgui();
  wake();
}

void survey() {
  loop.surveying = true;
  // A child window knows only in its second frame whether it has items and scrolls.
  step();
  step();
  loop.surveying = false;
}

bool is_stepping() { return loop.stepping; }

void wake() { owe_frames(kSettlingFrames); }

// The frame that is running counts as one.
void request_frame() { owe_frames(loop.stepping ? 2 : 1); }

void run(std::function<void()> draw_frame) {
  loop.draw_frame = std::move(draw_frame);
  if (!open_window()) return;
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.BackendFlags |= ImGuiBackendFlags_HasMouseCursors;
  io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  io.ConfigScrollbarScrollByPage = false;
  // tab_order.cpp draws the one focus ring, and only after a key.
  ImGui::GetStyle().Colors[ImGuiCol_NavCursor] = {};
  ImGui::SetNavCursorVisible(false);
  create_renderer();
  create_fonts();
  page().call<void>("started");
}

EMSCRIPTEN_BINDINGS(frame) {
  emscripten::function("animationFrame", &on_animation_frame);
  emscripten::function("step", &step);
  emscripten::function("wake", &wake);
}

}  // namespace beadcode::platform
