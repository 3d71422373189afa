#include "web/platform/cursor.h"

#include <imgui_internal.h>

namespace beadcode::platform {

float& content_right() { return ImGui::GetCurrentWindow()->ContentRegionRect.Max.x; }

ImVec2& group_extent() { return ImGui::GetCurrentWindow()->DC.CursorMaxPos; }

void begin_group() {
  ImGui::BeginGroup();
  ImGui::GetCurrentWindow()->DC.IsSameLine = false;
}

void end_group() {
  GImGui->LastItemData.Rect.Max = group_extent();
  ImGui::GetCurrentWindow()->DC.IsSetPos = false;
  ImGui::EndGroup();
}

void move_cursor_down(float distance) { ImGui::GetCurrentWindow()->DC.CursorPos.y += distance; }

}  // namespace beadcode::platform
