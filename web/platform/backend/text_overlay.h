// The real HTML field that lies over the text_field with the focus; its other half is
// shell/page/canvas/text-overlay.ts.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <string>

#include "web/platform/fonts.h"
#include "web/platform/text_field.h"

namespace beadcode::platform {

// The field that it lies over, or 0.
ImGuiID overlaid_field();

void open_text_overlay(ImGuiID field, const std::string& text, const TextFieldOptions& options);

// Offsets count the bytes of the text. The head is where the caret is.
void select_in_text_overlay(size_t anchor, size_t head);

// Call it in every frame while the field has the focus. Moves the overlay, and passes changes of the text both ways.
// `scroll` is how far down the text is scrolled.
TextFieldState sync_text_overlay(std::string& text, const Font& font, const ImRect& box, ImVec2 padding, float& scroll);

void close_text_overlay();

// Closes it if its field was not in this frame.
void end_text_overlay();

}  // namespace beadcode::platform
