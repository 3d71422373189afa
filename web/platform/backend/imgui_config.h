// Dear ImGui's compile-time settings, and the hooks that ../imgui.cmake patches into it.
#pragma once

#define IMGUI_USE_WCHAR32
#define ImDrawIdx unsigned int
#define IM_DRAWLIST_ARCFAST_TESSELLATION_MULTIPLIER 3
// Its hook for each item gives the Tab order.
#define IMGUI_ENABLE_TEST_ENGINE
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_METRICS_WINDOW
#define IMGUI_DISABLE_FILE_FUNCTIONS
#define IMGUI_DISABLE_TTY_FUNCTIONS

namespace imgui_hooks {

// Whether windows and tables that are scrolled out of sight must submit their items all the same.
bool is_surveying();

// The span of an ImGuiListClipper.
void list_began(const void* clipper, int rows);
void list_ended(const void* clipper);

}  // namespace imgui_hooks
