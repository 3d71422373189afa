// Dear ImGui's compile-time settings. Its obsolete functions stay on, since they let this code compile with later
// releases too.
#pragma once

#define IMGUI_USE_WCHAR32
#define ImDrawIdx unsigned int
#define IMGUI_IMPL_OPENGL_ES3
// Its hook for each item gives the Tab order.
#define IMGUI_ENABLE_TEST_ENGINE
// See imgui_omissions.cpp.
#define IMGUI_ENABLE_FREETYPE
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_DEFAULT_FONT
#define IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_FILE_FUNCTIONS
#define IMGUI_DISABLE_TTY_FUNCTIONS
