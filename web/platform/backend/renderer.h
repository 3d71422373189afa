// Paints ImGui's triangles with WebGL 2. There is one texture, the glyph atlas, addressed in pixels.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

void create_renderer();

// Does nothing when the canvas already shows this picture.
void render(const ImDrawData& picture);

}  // namespace beadcode::platform
