// Swipes and the wheel scroll ImGui's windows, and then the host page, unless a widget claims them.
#pragma once

#include <imgui.h>

namespace beadcode::platform {

// What happened to a widget since the last frame.
struct Gesture {
  ImVec2 pan;            // by a drag, or by the arrow keys while it has the focus
  float zoom = 1;        // a factor: by the wheel, a pinch, or + and −
  ImVec2 centre;         // the screen position that the zoom keeps in place
  bool clicked = false;  // a click or tap that was no drag
};

// Claims drags, pinches and the wheel for the last item, such as an InvisibleButton. Call it in every frame.
// Without `pans`, a swipe of one finger scrolls the page as it does elsewhere.
Gesture claim_gestures(bool pans = true);

}  // namespace beadcode::platform
