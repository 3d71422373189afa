// Paints with ImGui's own OpenGL back end, and only when the picture has changed.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

void create_renderer();

void render(ImDrawData& picture);

}  // namespace beadcode::platform
