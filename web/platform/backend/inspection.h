// Tells browser tests what the last frame showed. It records nothing unless a test has asked for it.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <string_view>

namespace beadcode::platform {

void begin_inspection();
void note_drawn_text(std::string_view text, const ImRect& box, const ImRect& clip);

}  // namespace beadcode::platform
