// Scrolls ImGui's windows by exact pixels. What no window can take is left to the browser, so that a host page scrolls
// on.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

namespace beadcode::platform {

// The innermost window at a place, as of the last frame.
ImGuiWindow* window_at(ImVec2 position);

// The first of `window` and its parents that has room to scroll along the larger part of `distance`, or null.
ImGuiWindow* scrollable_from(ImGuiWindow* window, ImVec2 distance);

// Scrolls at once, along the larger part of `distance`, and passes on to the parents when `window` is at its end.
void scroll_by(ImGuiWindow* window, ImVec2 distance);

// The same over time: after `time_constant` seconds, 1/e of the way is left.
void glide(ImGuiWindow* window, ImVec2 distance, float time_constant);
void advance_glide(float seconds);
// Gives how far the glide still had to go.
float stop_glide();

// For wheels and keys.
constexpr float kQuickGlideSeconds = 0.04F;

void scroll_into_view(ImGuiWindow* window, ImRect box);

}  // namespace beadcode::platform
