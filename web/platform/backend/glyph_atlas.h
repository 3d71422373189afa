// The browser draws every glyph when it is first needed, at its size in device pixels: from the bundled Inter, or else
// from the system's fonts. They are kept in one texture, which is emptied when it is full.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace beadcode::platform {

// Where solid shapes take their colour from.
inline ImVec2 white_texel() { return {1, 1}; }

// A glyph can start at this many places within a pixel, which keeps the spacing of small text even.
constexpr int kGlyphPhases = 3;

// In device pixels.
struct Glyph {
  int16_t atlas_x = 0;
  int16_t atlas_y = 0;
  int16_t width = 0;  // 0 when nothing is to be drawn
  int16_t height = 0;
  int16_t left = 0;  // from the pen
  int16_t top = 0;   // from the baseline
  bool coloured = false;
};

Glyph find_glyph(char32_t code_point, bool bold, int em_quarter_pixels, int phase);

// In em. Kerning is what the pair adds to the advance of its first character.
float glyph_advance(char32_t code_point, bool bold);
float glyph_kerning(char32_t first, char32_t second, bool bold);

// After a frame in which glyphs did not fit: empties or enlarges the atlas, and gives true if the frame should be run
// again.
bool make_room_for_glyphs();

void create_atlas_texture();

// Rises whenever glyphs lose their places.
int atlas_generation();

}  // namespace beadcode::platform
