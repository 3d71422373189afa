// Emscripten's GLFW gives the window, its WebGL 2 context, the clock and the mouse's buttons. ImGui's own GLFW
// back end does not serve: it takes all input from GLFW, whose listeners keep keys, wheel and fingers from the browser.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

// False without WebGL 2.
bool open_window();

// Both run ImGui as needed. A finger that taps or drags a widget acts through them too.
void move_mouse(ImVec2 position);
void set_mouse_button(int button, bool down);

inline ImVec2 no_mouse() { return {-FLT_MAX, -FLT_MAX}; }

void show_mouse_cursor();

}  // namespace beadcode::platform
