// Tab and Shift+Tab walk all items in the order they are drawn, Enter and Space press them, and the platform draws the
// focus ring. An InvisibleButton takes part if it has ImGuiButtonFlags_EnableNav.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

// The style's slot for the ring. ImGuiCol_NavCursor must stay clear, or ImGui would draw a second one.
constexpr ImGuiCol kFocusColour = ImGuiCol_CheckMark;

// Makes the items of a scope one stop for Tab, with arrow keys inside.
class TabGroup {
 public:
  TabGroup();
  ~TabGroup();
  TabGroup(const TabGroup&) = delete;
  TabGroup& operator=(const TabGroup&) = delete;
};

// While the last item has the focus, arrow keys go to it and do not move the focus. Gives −1, 0 or 1 for each axis.
ImVec2 claim_arrow_keys();

// For a player, in each frame: the keys of a clicker then step, wherever the focus is, unless the focused control needs
// them. The keys that also scroll do so only while the last item is in sight. Gives −1, 0 or 1.
int claim_step_keys();

}  // namespace beadcode::platform
