// Tab and Shift+Tab walk all items in the order they are drawn, Enter and Space press them, and the platform draws the
// focus ring in ImGuiCol_NavHighlight. The rows of a long ImGuiListClipper are one stop, with arrow keys inside.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

// Makes the items of a scope one stop for Tab.
class TabGroup {
 public:
  TabGroup();
  ~TabGroup();
  TabGroup(const TabGroup&) = delete;
  TabGroup& operator=(const TabGroup&) = delete;
};

// While the last item has the focus, arrow keys go to it and do not move the focus. Gives −1, 0 or 1 for each axis.
ImVec2 claim_arrow_keys();

}  // namespace beadcode::platform
