// ImGui asks for each glyph when it is first needed, and keeps it in its atlas. This loader has the browser draw it, at
// its size in device pixels: from the bundled Inter, or else from the system's fonts.
#pragma once

#include <imgui.h>

#include "web/platform/fonts.h"

namespace beadcode::platform {

// ImGui's size of a font is the height of its line.
struct Face {
  float line_height;
  float em;
  bool bold;
};

const Face& face_of(FontRole role);

// A glyph can start at this many places within a pixel, which keeps the spacing of small text even. To ImGui each is a
// font of its own.
constexpr int kGlyphPhases = 3;

void create_fonts();

// The glyphs of one size and phase, drawn for the screen. The baseline lies `Ascent` below the top of the line.
ImFontBaked& baked_font(FontRole role, float line_height, int phase);

// In em. Kerning is what the pair adds to the advance of its first character.
float glyph_advance(char32_t code_point, bool bold);
float glyph_kerning(char32_t first, char32_t second, bool bold);

// A run of text that the browser shapes is one glyph, under a code point that no character has.
float run_advance(std::string_view run, bool right_to_left, bool bold);
char32_t run_code_point(std::string_view run, bool right_to_left);

// Call it after a frame. ImGui forgets only whole sizes, so one size with ever new characters would fill the atlas for
// good. This empties it then, and gives true: the frame must be run again.
bool make_room_for_glyphs();

// How often the atlas was emptied.
int atlas_generation();

}  // namespace beadcode::platform
