#include "web/platform/backend/glyph_atlas.h"

#include <GLES3/gl3.h>

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "web/js/values.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {
namespace {

// The first holds about 4,000 Chinese characters at 14 pixels. WebGL 2 may refuse more than 2048.
constexpr int kFirstAtlasSide = 1024;
constexpr int kLargestAtlasSide = 4096;
// Glyphs of about one height share a shelf.
constexpr int kShelfStep = 4;
// Inter has no kerning beyond Latin that is worth a call into the browser.
constexpr char32_t kKernedBelow = 0x100;

struct Shelf {
  int top;
  int height;
  int used_width;
};

struct Atlas {
  int side = kFirstAtlasSide;
  int largest_side = kLargestAtlasSide;
  int generation = 0;
  bool overflowed = false;
  bool holds_one_frame = false;  // nothing in it is older than the running frame
  std::vector<Shelf> shelves;
  std::unordered_map<uint64_t, Glyph> glyphs;
} atlas;

void empty_atlas() {
  constexpr int kWhiteSide = 2;
  ++atlas.generation;
  atlas.overflowed = false;
  atlas.glyphs.clear();
  atlas.shelves = {{0, kShelfStep, kWhiteSide}};
  const std::vector<uint32_t> white(kWhiteSide * kWhiteSide, IM_COL32_WHITE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, atlas.side, atlas.side, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, kWhiteSide, kWhiteSide, GL_RGBA, GL_UNSIGNED_BYTE, white.data());
}

bool find_place(Glyph& glyph) {
  const int height = (glyph.height + kShelfStep - 1) / kShelfStep * kShelfStep;
  auto shelf = std::find_if(atlas.shelves.begin(), atlas.shelves.end(), [&](const Shelf& candidate) {
    return candidate.height == height && candidate.used_width + glyph.width <= atlas.side;
  });
  if (shelf == atlas.shelves.end()) {
    const int top = atlas.shelves.back().top + atlas.shelves.back().height;
    if (top + height > atlas.side || glyph.width > atlas.side) return false;
    shelf = atlas.shelves.insert(shelf, {top, height, 0});
  }
  glyph.atlas_x = static_cast<int16_t>(shelf->used_width);
  glyph.atlas_y = static_cast<int16_t>(shelf->top);
  shelf->used_width += glyph.width;
  return true;
}

const val& browser_glyphs() {
  static const val glyphs = page()["glyphs"];
  return glyphs;
}

// The width of one character, or of two.
float measured_width(char32_t first, char32_t second, bool bold) {
  static std::unordered_map<uint64_t, float> widths;
  const auto [entry, is_new] = widths.try_emplace(uint64_t{first} << 32 | second << 1 | static_cast<uint64_t>(bold));
  if (is_new) entry->second = browser_glyphs().call<float>("measure", uint32_t{first}, uint32_t{second}, bold);
  return entry->second;
}

}  // namespace

Glyph find_glyph(char32_t code_point, bool bold, int em_quarter_pixels, int phase) {
  const uint64_t key = uint64_t{code_point} << 32 | em_quarter_pixels << 8 | phase << 1 | static_cast<int>(bold);
  if (const auto known = atlas.glyphs.find(key); known != atlas.glyphs.end()) return known->second;
  if (atlas.overflowed) return {};

  const val image = browser_glyphs().call<val>("draw", uint32_t{code_point}, bold, em_quarter_pixels / 4.0,
                                               static_cast<double>(phase) / kGlyphPhases);
  Glyph glyph;
  if (is_given(image)) {
    glyph = {.width = image["width"].as<int16_t>(),
             .height = image["height"].as<int16_t>(),
             .left = image["left"].as<int16_t>(),
             .top = image["top"].as<int16_t>(),
             .coloured = image["coloured"].as<bool>()};
    atlas.overflowed = !find_place(glyph);
    if (atlas.overflowed) return {};
    glTexSubImage2D(GL_TEXTURE_2D, 0, glyph.atlas_x, glyph.atlas_y, glyph.width, glyph.height, GL_RGBA,
                    GL_UNSIGNED_BYTE, bytes_from_js(image["pixels"]).data());
  }
  return atlas.glyphs[key] = glyph;
}

float glyph_advance(char32_t code_point, bool bold) {
  static float latin[2][kKernedBelow];
  if (code_point >= kKernedBelow) return measured_width(code_point, 0, bold);
  float& advance = latin[static_cast<int>(bold)][code_point];
  if (advance == 0) advance = measured_width(code_point, 0, bold);
  return advance;
}

float glyph_kerning(char32_t first, char32_t second, bool bold) {
  if (first <= ' ' || second <= ' ' || first >= kKernedBelow || second >= kKernedBelow) return 0;
  return measured_width(first, second, bold) - glyph_advance(first, bold) - glyph_advance(second, bold);
}

bool make_room_for_glyphs() {
  const bool too_small = atlas.overflowed && atlas.holds_one_frame;
  if (!atlas.overflowed || (too_small && atlas.side >= atlas.largest_side)) {
    atlas.holds_one_frame = false;
    return false;
  }
  if (too_small) atlas.side *= 2;
  empty_atlas();
  atlas.holds_one_frame = true;
  return true;
}

void create_atlas_texture() {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  GLint device_limit = 0;
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &device_limit);
  atlas.largest_side = std::min(device_limit, kLargestAtlasSide);
  empty_atlas();
}

int atlas_generation() { return atlas.generation; }

}  // namespace beadcode::platform
