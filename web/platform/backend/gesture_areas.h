// The widgets that called claim_gestures in the last frame, and the events that wait for them.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

void begin_gestures();
void end_gestures();

// The widget at a place, or 0.
ImGuiID gesture_area_at(ImVec2 position);
bool takes_swipes(ImGuiID area);

void send_gesture(ImGuiID area, ImVec2 pan, float zoom, ImVec2 centre);

// Both give whether a widget took the event.
bool zoom_by_wheel(ImVec2 position, float down, bool zoom_key);
bool zoom_by_key(char32_t character);

}  // namespace beadcode::platform
