#pragma once

#include <imgui.h>

namespace beadcode::platform {

// Lines are 20, 20, 18, 26 and 48 pixels high. Each role can draw any character, and ImDrawList::AddText stays sharp
// at any other size.
enum class FontRole { kBody, kStrong, kSmall, kHeading, kFigure };

ImFont* font(FontRole role);

// Uses a font until the end of the scope.
class ScopedFont {
 public:
  explicit ScopedFont(FontRole role) { ImGui::PushFont(font(role)); }
  ~ScopedFont() { ImGui::PopFont(); }
  ScopedFont(const ScopedFont&) = delete;
  ScopedFont& operator=(const ScopedFont&) = delete;
};

}  // namespace beadcode::platform
