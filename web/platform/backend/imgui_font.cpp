#include "web/platform/backend/imgui_font.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "core/base/utf8.h"
#include "web/platform/backend/glyph_atlas.h"
#include "web/platform/backend/inspection.h"
#include "web/platform/backend/page.h"
#include "web/platform/fonts.h"

namespace beadcode::platform {
namespace {

struct Face {
  float line_height;
  float em;
  bool bold;
};

// In the order of FontRole.
constexpr Face kFaces[] = {{20, 14, false}, {20, 14, true}, {18, 12.5F, false}, {26, 18, true}, {48, 38, true}};
ImFont fonts[std::size(kFaces)];

// In em: Inter's capitals are this high, and are centred in the line.
constexpr float kCapHeight = 0.727F;
// In device pixels. Larger text is stretched, so that a few glyphs cannot fill the atlas.
constexpr float kLargestEm = 256;
// Larger text looks even when each glyph starts at a whole pixel.
constexpr float kLargestPhasedEm = 40;
constexpr int kSpacesPerTab = 4;

// Chinese, Japanese and emoji: a line may end before or after each.
bool is_wide(char32_t character) { return character >= 0x2E80; }

// Walks along one line of text.
class Pen {
 public:
  Pen(const ImFont& font, float size, std::string_view text)
      : text_(text), em_(em_size(font) * size / font.FontSize), bold_(is_bold(font)) {}

  // Moves on to the next character, if there is one.
  bool advance() {
    if (end == text_.size()) return false;
    const char32_t previous = character;
    start = end;
    character = next_code_point(text_, end);
    if (character == kInvalidCodePoint) character = 0xFFFD;
    left = right + em_ * glyph_kerning(previous, character, bold_);
    right = left + em_ * width_in_em();
    return true;
  }

  float em() const { return em_; }

  char32_t character = 0;
  size_t start = 0;  // the character's bytes
  size_t end = 0;
  float left = 0;  // its place
  float right = 0;

 private:
  float width_in_em() const {
    if (character == '\t') return kSpacesPerTab * glyph_advance(' ', bold_);
    return character < ' ' ? 0 : glyph_advance(character, bold_);
  }

  std::string_view text_;
  float em_;
  bool bold_;
};

// Cuts `box` to `clip`, and `texels` with it.
void clip_quad(ImRect& box, ImRect& texels, const ImRect& clip, float texels_per_pixel) {
  ImRect cut = box;
  cut.ClipWithFull(clip);
  texels.Min.x += (cut.Min.x - box.Min.x) * texels_per_pixel;
  texels.Min.y += (cut.Min.y - box.Min.y) * texels_per_pixel;
  texels.Max.x += (cut.Max.x - box.Max.x) * texels_per_pixel;
  texels.Max.y += (cut.Max.y - box.Max.y) * texels_per_pixel;
  box = cut;
}

// Gives the right edge of what it drew. Every glyph lies exactly on the device's pixels.
float draw_line(ImDrawList& list, const ImFont& font, float size, ImVec2 corner, ImU32 colour, const ImRect& clip,
                std::string_view text) {
  const float ratio = environment().pixel_ratio;
  Pen pen(font, size, text);
  const float device_em = std::min(pen.em() * ratio, kLargestEm);
  const float texels_per_pixel = device_em / pen.em();
  const int em_quarter_pixels = static_cast<int>(std::lround(4 * device_em));
  const float baseline = std::round((corner.y + (size + kCapHeight * pen.em()) / 2) * ratio) / ratio;

  while (pen.advance() && corner.x + pen.left < clip.Max.x + pen.em()) {
    if (pen.character <= ' ' || corner.x + pen.right < clip.Min.x - pen.em()) continue;
    const float phases = device_em > kLargestPhasedEm || is_wide(pen.character) ? 1 : kGlyphPhases;
    const float phased_x = std::round((corner.x + pen.left) * ratio * phases);
    const float device_x = std::floor(phased_x / phases);
    const int phase = static_cast<int>(phased_x - device_x * phases);
    const Glyph glyph = find_glyph(pen.character, is_bold(font), em_quarter_pixels, phase);

    const float left = device_x / ratio + glyph.left / texels_per_pixel;
    const float top = baseline + glyph.top / texels_per_pixel;
    ImRect box(left, top, left + glyph.width / texels_per_pixel, top + glyph.height / texels_per_pixel);
    if (glyph.width == 0 || !box.Overlaps(clip)) continue;
    ImRect texels(glyph.atlas_x, glyph.atlas_y, glyph.atlas_x + glyph.width, glyph.atlas_y + glyph.height);
    clip_quad(box, texels, clip, texels_per_pixel);
    list.PrimReserve(6, 4);
    list.PrimRectUV(box.Min, box.Max, texels.Min, texels.Max, glyph.coloured ? colour | ~IM_COL32_A_MASK : colour);
  }
  return corner.x + pen.right;
}

std::string_view text_between(const char* begin, const char* end) {
  return end == nullptr ? std::string_view(begin) : std::string_view(begin, end - begin);
}

}  // namespace

void create_fonts() {
  ImFontAtlas& shared = *ImGui::GetIO().Fonts;
  for (size_t role = 0; role < std::size(kFaces); ++role) {
    fonts[role].FontSize = kFaces[role].line_height;
    fonts[role].ContainerAtlas = &shared;
    fonts[role].FallbackAdvanceX = kFaces[role].em * glyph_advance('0', kFaces[role].bold);
    shared.Fonts.push_back(&fonts[role]);
  }
}

ImFont* font(FontRole role) { return &fonts[static_cast<int>(role)]; }

float em_size(const ImFont& font) { return kFaces[&font - fonts].em; }

bool is_bold(const ImFont& font) { return kFaces[&font - fonts].bold; }

TextLine first_line(const ImFont& font, float size, std::string_view text, float width) {
  if (width <= 0) {
    const size_t end = std::min(text.find('\n'), text.size());
    return {text.substr(0, end), std::min(end + 1, text.size())};
  }
  size_t break_end = 0;
  size_t break_next = 0;
  char32_t previous = 0;
  for (Pen pen(font, size, text); pen.advance(); previous = pen.character) {
    if (pen.character == '\n') return {text.substr(0, pen.start), pen.end};
    if (ImCharIsBlankW(pen.character)) {
      if (!ImCharIsBlankW(previous)) break_end = pen.start;
      break_next = pen.end;
      continue;
    }
    const bool after_hyphen = previous == '-' && pen.character >= 'A';
    if (!ImCharIsBlankW(previous) && (is_wide(previous) || is_wide(pen.character) || after_hyphen)) {
      break_end = break_next = pen.start;
    }
    // ImGui rounds the width of a text up, less 0.05, and the text must still fit that width.
    if (pen.right <= width + 0.06F || pen.start == 0) continue;
    return break_next > 0 ? TextLine{text.substr(0, break_end), break_next}
                          : TextLine{text.substr(0, pen.start), pen.start};
  }
  return {text, text.size()};
}

}  // namespace beadcode::platform

namespace platform = beadcode::platform;

ImFontAtlas::ImFontAtlas()
    : Locked(false), Flags(ImFontAtlasFlags_NoBakedLines), TexID(nullptr), TexUvWhitePixel(platform::white_texel()) {}

ImFontAtlas::~ImFontAtlas() = default;

bool ImFontAtlas::GetMouseCursorTexData(ImGuiMouseCursor /*cursor*/, ImVec2* /*offset*/, ImVec2* /*size*/,
                                        ImVec2 /*border*/[2], ImVec2 /*fill*/[2]) {
  return false;
}

ImFont::ImFont() : FontSize(0), ContainerAtlas(nullptr), ConfigData(nullptr), EllipsisChar(U'…'), Scale(1) {}

ImFont::~ImFont() = default;

// ImGui reads only the measures, and at once.
const ImFontGlyph* ImFont::FindGlyph(ImWchar character) const {
  static ImFontGlyph measures;
  measures.AdvanceX = platform::em_size(*this) * platform::glyph_advance(character, platform::is_bold(*this));
  measures.X1 = measures.AdvanceX;
  return &measures;
}

const char* ImFont::CalcWordWrapPositionA(float scale, const char* text, const char* text_end, float wrap_width) const {
  return text +
         platform::first_line(*this, scale * FontSize, platform::text_between(text, text_end), wrap_width).text.size();
}

ImVec2 ImFont::CalcTextSizeA(float size, float max_width, float wrap_width, const char* text_begin,
                             const char* text_end, const char** remaining) const {
  std::string_view rest = platform::text_between(text_begin, text_end);
  ImVec2 extent;
  bool cut = false;
  do {
    const platform::TextLine line = platform::first_line(*this, size, rest, wrap_width);
    platform::Pen pen(*this, size, line.text);
    while (!cut && pen.advance()) {
      cut = pen.right >= max_width;
      if (!cut) extent.x = std::max(extent.x, pen.right);
    }
    extent.y += size;
    rest.remove_prefix(cut ? pen.start : line.next);
  } while (!cut && !rest.empty());
  if (remaining != nullptr) *remaining = rest.data();
  return extent;
}

void ImFont::RenderChar(ImDrawList* list, float size, ImVec2 corner, ImU32 colour, ImWchar character) const {
  std::string text;
  beadcode::append_utf8(text, character);
  platform::draw_line(*list, *this, size < 0 ? FontSize : size, corner, colour, list->_CmdHeader.ClipRect, text);
}

void ImFont::RenderText(ImDrawList* list, float size, ImVec2 corner, ImU32 colour, const ImVec4& clip_rect,
                        const char* text_begin, const char* text_end, float wrap_width, bool /*fine_clip*/) const {
  const std::string_view text = platform::text_between(text_begin, text_end);
  const ImRect clip(clip_rect);
  ImRect drawn(corner, corner);
  for (std::string_view rest = text; !rest.empty() && drawn.Max.y < clip.Max.y; drawn.Max.y += size) {
    const platform::TextLine line = platform::first_line(*this, size, rest, wrap_width);
    rest.remove_prefix(line.next);
    if (drawn.Max.y + size <= clip.Min.y) continue;
    const float right = platform::draw_line(*list, *this, size, {corner.x, drawn.Max.y}, colour, clip, line.text);
    drawn.Max.x = std::max(drawn.Max.x, right);
  }
  platform::note_drawn_text(text, drawn, clip);
}
