// Text is measured and drawn here and not by ImDrawList::AddText, which knows no kerning and puts glyphs between the
// device's pixels. Any character can be drawn, and stays sharp at any size.
#pragma once

#include <imgui.h>

#include <string_view>

namespace beadcode::platform {

// Lines are 20, 20, 18, 26 and 48 pixels high.
enum class FontRole { kBody, kStrong, kSmall, kHeading, kFigure };

struct TextLine {
  std::string_view text;  // without the line break or the blanks at which it wraps
  size_t next;            // where the line after it starts
};

// A `wrap_width` of 0 ends lines only at line breaks.
class Font {
 public:
  // Lines are whole pixels high, so that zooming needs few sets of glyphs.
  explicit Font(FontRole role, float scale = 1);

  float line_height() const { return line_height_; }
  // For CSS that looks the same.
  float em() const;
  bool is_bold() const;

  ImVec2 measure(std::string_view text, float wrap_width = 0) const;
  // How many bytes at the start of one line are narrower than `width`.
  size_t fitting_bytes(std::string_view line, float width) const;
  TextLine first_line(std::string_view text, float wrap_width) const;

  void draw(ImDrawList& list, ImVec2 corner, ImU32 colour, std::string_view text, float wrap_width = 0) const;

 private:
  float draw_line(ImDrawList& list, ImVec2 corner, ImU32 colour, std::string_view line) const;

  FontRole role_;
  float line_height_;
};

}  // namespace beadcode::platform
