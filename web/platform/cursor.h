// The parts of ImGui's layout state that its public functions do not reach, for web/ui/kit/layout.cpp.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

// Where the current window's content ends, on the screen. GetContentRegionAvail counts up to it.
float& content_right();

// How far right and down the items of the current group reach.
ImVec2& group_extent();

// Starts a group on a line of its own. After SameLine and ImGui::BeginGroup alone, a line that the cursor was moved
// down to would go on at the top of the group.
void begin_group();

// Ends a group at its extent. ImGui::EndGroup alone would widen it to its last item, or to the one before an empty
// group.
void end_group();

// Unlike SetCursorPos, this leaves a gap only if an item follows.
void move_cursor_down(float distance);

}  // namespace beadcode::platform
