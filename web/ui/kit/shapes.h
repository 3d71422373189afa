// Boxes and lines in the current window. ImGui's own corners have too few points for sharp screens.
#pragma once

#include <imgui.h>

namespace beadcode::ui {

void fill_box(ImVec2 min, ImVec2 max, ImU32 colour, float rounding = 0);
// The line lies inside the box.
void stroke_box(ImVec2 min, ImVec2 max, ImU32 colour, float rounding = 0, float thickness = 1);
void fill_circle(ImVec2 centre, float radius, ImU32 colour);
void dashed_line(ImVec2 from, ImVec2 to, ImU32 colour);

}  // namespace beadcode::ui
