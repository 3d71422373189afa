// ImGui's ImFont and ImFontAtlas, implemented on glyph_atlas.h. An ImFont's size is the height of its line.
#pragma once

#include <imgui.h>

#include <string_view>

namespace beadcode::platform {

void create_fonts();

// For CSS that looks the same.
float em_size(const ImFont& font);
bool is_bold(const ImFont& font);

// The first line of a text that is wrapped at `width`, unless that is 0.
struct TextLine {
  std::string_view text;  // without the line break or the blanks at which it wraps
  size_t next;            // where the line after it starts
};
TextLine first_line(const ImFont& font, float size, std::string_view text, float width);

}  // namespace beadcode::platform
