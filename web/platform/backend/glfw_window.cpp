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
// way to hand one back to the browser. So shell/page listens to these, and GLFW must not.
// clang-format off
EM_JS(void, remove_greedy_glfw_listeners, (), {
  const remove = (target, listener, types) => types.forEach((type) => target.removeEventListener(type, listener, true));
  const canvas = Module['canvas'];
  remove(window, GLFW.onKeydown, ['keydown']);
  remove(window, GLFW.onKeyPress, ['keypress']);
  remove(window, GLFW.onKeyup, ['keyup']);
  remove(canvas, GLFW.onMouseWheel, ['wheel', 'mousewheel']);
  remove(canvas, GLFW.onMouseButtonDown, ['touchstart']);
  remove(canvas, GLFW.onMousemove, ['touchmove']);
  remove(canvas, GLFW.onMouseButtonUp, ['touchend', 'touchcancel']);
  remove(canvas, GLFW.onDragover, ['dragover']);
  remove(canvas, GLFW.onDrop, ['drop']);
})
// clang-format on

namespace beadcode::platform {
namespace {

// GLFW counts in the canvas's own pixels.
ImVec2 in_css_pixels(double x, double y) {
  const double ratio = environment().pixel_ratio;
  // GLFW's scaling may have put a whole number just below itself, and ImGui rounds down.
  constexpr double kSlack = 0.25;
  return {static_cast<float>(x / ratio + kSlack), static_cast<float>(y / ratio + kSlack)};
}

void on_cursor_position(GLFWwindow* /*window*/, double x, double y) { move_mouse(in_css_pixels(x, y)); }

void on_cursor_enter(GLFWwindow* /*window*/, int entered) {
  if (entered == GLFW_FALSE && !ImGui::IsAnyMouseDown()) move_mouse(no_mouse());
}

void on_mouse_button(GLFWwindow* window, int button, int action, int /*modifiers*/) {
  if (button > GLFW_MOUSE_BUTTON_RIGHT) return;
  double x = 0;
  double y = 0;
  glfwGetCursorPos(window, &x, &y);
  move_mouse(in_css_pixels(x, y));
  set_mouse_button(button, action == GLFW_PRESS);
}

// The browser has taken the mouse away, so no release will come.
void cancel_mouse() {
  if (!ImGui::IsAnyMouseDown() || is_stepping()) return;
  ImGui::ClearActiveID();
  for (bool& down : ImGui::GetIO().MouseDown) down = false;
  step();
}

}  // namespace

bool open_window() {
  if (glfwInit() == GLFW_FALSE) return false;
  remove_greedy_glfw_listeners();
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHint(GLFW_ALPHA_BITS, 0);
  // The page sizes the canvas itself: glfwSetWindowSize can ask for the full screen.
  GLFWwindow* window = glfwCreateWindow(1, 1, "", nullptr, nullptr);
  if (window == nullptr) return false;
  glfwMakeContextCurrent(window);
  glfwSetCursorPosCallback(window, on_cursor_position);
  glfwSetCursorEnterCallback(window, on_cursor_enter);
  glfwSetMouseButtonCallback(window, on_mouse_button);
  return true;
}

double now() { return glfwGetTime(); }

void move_mouse(ImVec2 position) {
  ImGui::GetIO().MousePos = position;
  wake();
}

void set_mouse_button(int button, bool down) {
  ImGuiIO& io = ImGui::GetIO();
  if (io.MouseDown[button] == down) return;
  // Overlapping items answer a press only if they were hovered before it, and a drag must reach its end.
  if (ImFloor(io.MousePos.x) != io.MousePosPrev.x || ImFloor(io.MousePos.y) != io.MousePosPrev.y) step();
  io.MouseDown[button] = down;
  step();
}

void show_mouse_cursor() {
  // In the order of ImGuiMouseCursor.
  static constexpr const char* kNames[] = {"default",     "text",        "move",    "ns-resize",  "ew-resize",
                                           "nesw-resize", "nwse-resize", "pointer", "not-allowed"};
  static ImGuiMouseCursor shown = ImGuiMouseCursor_Arrow;
  const ImGuiMouseCursor wanted = ImMax(ImGui::GetMouseCursor(), 0);
  if (wanted != shown) page().call<void>("setCursor", emscripten::val(kNames[wanted]));
  shown = wanted;
}

EMSCRIPTEN_BINDINGS(glfw_window) { emscripten::function("cancelMouse", &cancel_mouse); }

}  // namespace beadcode::platform
