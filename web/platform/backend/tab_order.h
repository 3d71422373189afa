// ImGui's own Tab goes round for ever, so the keyboard could not leave the canvas. This walks all items in the order
// they are drawn, and ends.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

namespace beadcode::platform {

void begin_tab_order();
// Draws the focus ring.
void end_tab_order();

// Moves the focus on. False at the end, where the browser takes over.
bool tab(bool backwards);

// Makes the last item a stop of its own, even in a group.
void make_own_tab_stop();

// Whether the focus is shown, as it is after a key but not after a click.
bool is_focus_visible();
bool is_focus_in_group();
bool focus_claims_arrow_keys();

// What claim_arrow_keys gives in the next frame.
void send_arrow_key(ImVec2 direction);

// As of the last frame, or null.
const ImRect* focus_ring();

}  // namespace beadcode::platform
