#include "web/platform/backend/glfw_window.h"

#include <GLFW/glfw3.h>
#include <emscripten/bind.h>
#include <emscripten/emscripten.h>
#include <imgui.h>
#include <imgui_internal.h>

#include "web/platform/app.h"
#include "web/platform/backend/frame.h"
#include "web/platform/backend/page.h"

// GLFW swallows Tab and Backspace on the whole page, every turn of the wheel, every touch and every drop, and has no
// way to hand one back to the browser. Later releases also shrink the canvas to their window when the page is zoomed.
// So while it starts, it may listen only to the mouse's buttons and its leaving; shell/page/canvas hears the rest.
// clang-format off
EM_JS(void, filter_new_listeners, (bool filters), {
  const targets = EventTarget.prototype;
  const unfiltered = targets.addEventListener.unfiltered || targets.addEventListener;
  function filtered(type, ...rest) {
    if (['mousedown', 'mouseup', 'mouseleave'].includes(type)) unfiltered.call(this, type, ...rest);
  }
  targets.addEventListener = filters ? Object.assign(filtered, {unfiltered}) : unfiltered;
})
// clang-format on

namespace beadcode::platform {
namespace {

// From the page, since each release of GLFW scales the position in another way.
void on_mouse_moved(float x, float y) { move_mouse({x, y}); }

void on_cursor_enter(GLFWwindow* /*window*/, int entered) {
  if (entered == GLFW_FALSE && !ImGui::IsAnyMouseDown()) move_mouse(no_mouse());
}

void on_mouse_button(GLFWwindow* /*window*/, int button, int action, int /*modifiers*/) {
  if (button <= GLFW_MOUSE_BUTTON_RIGHT) set_mouse_button(button, action == GLFW_PRESS);
}

// The browser has taken the mouse away, so no release will come.
void cancel_mouse() {
  if (!ImGui::IsAnyMouseDown() || is_stepping()) return;
  ImGui::ClearActiveID();
  for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right})
    ImGui::GetIO().AddMouseButtonEvent(button, false);
  step();
}

}  // namespace

bool open_window() {
  filter_new_listeners(true);
  const bool started = glfwInit() == GLFW_TRUE;
  filter_new_listeners(false);
  if (!started) return false;
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHint(GLFW_ALPHA_BITS, 0);
  // The page sizes the canvas itself: glfwSetWindowSize can ask for the full screen.
  GLFWwindow* window = glfwCreateWindow(1, 1, "", nullptr, nullptr);
  if (window == nullptr) return false;
  glfwMakeContextCurrent(window);
  glfwSetCursorEnterCallback(window, on_cursor_enter);
  glfwSetMouseButtonCallback(window, on_mouse_button);
  return true;
}

double now() { return glfwGetTime(); }

void move_mouse(ImVec2 position) {
  ImGui::GetIO().AddMousePosEvent(position.x, position.y);
  wake();
}

void set_mouse_button(int button, bool down) {
  ImGuiIO& io = ImGui::GetIO();
  if (io.MouseDown[button] == down) return;
  // Overlapping items answer a press only if they were hovered before it, and a drag must reach its end.
  if (!GImGui->InputEventsQueue.empty()) step();
  io.AddMouseButtonEvent(button, down);
  step();
}

void show_mouse_cursor() {
  // In the order of ImGuiMouseCursor.
  static constexpr const char* kNames[] = {"default",     "text",    "move", "ns-resize", "ew-resize",  "nesw-resize",
                                           "nwse-resize", "pointer", "wait", "progress",  "not-allowed"};
  static ImGuiMouseCursor shown = ImGuiMouseCursor_Arrow;
  const ImGuiMouseCursor wanted = ImMax(ImGui::GetMouseCursor(), 0);
  if (wanted != shown) page().call<void>("setCursor", emscripten::val(kNames[wanted]));
  shown = wanted;
}

EMSCRIPTEN_BINDINGS(glfw_window) {
  emscripten::function("mouseMoved", &on_mouse_moved);
  emscripten::function("cancelMouse", &cancel_mouse);
}

}  // namespace beadcode::platform
