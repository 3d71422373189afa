#include "web/platform/fonts.h"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/utf8.h"
#include "web/platform/backend/font_loader.h"
#include "web/platform/backend/inspection.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/text_runs.h"

namespace beadcode::platform {
namespace {

// In device pixels. Larger text looks even when each glyph starts at a whole pixel.
constexpr float kLargestPhasedEm = 40;
constexpr int kSpacesPerTab = 4;

// Chinese, Japanese and emoji: a line may end before or after each.
bool is_wide(char32_t character) { return character >= 0x2E80; }

// Walks along one line of text, by characters or, where the browser must shape them, by runs.
class Pen {
 public:
  Pen(const Font& font, std::string_view text) : text_(text), em_(font.em()), bold_(font.is_bold()) {}

  // Moves on to the next character, if there is one.
  bool advance() {
    if (end == text_.size()) return false;
    const char32_t previous = character;
    start = end;
    character = next_code_point(text_, end);
    if (character == kInvalidCodePoint) character = 0xFFFD;
    find_run();
    left = right + em_ * glyph_kerning(previous, character, bold_);
    right = left + em_ * width_in_em();
    return true;
  }

  char32_t character = 0;
  size_t start = 0;  // the character's bytes
  size_t end = 0;
  float left = 0;  // its place
  float right = 0;
  std::string_view run;     // if not empty, it starts with `character` and is drawn in its place
  size_t reversed_end = 0;  // of the stretch that runs from right to left

  bool is_reversed() const { return start < reversed_end; }

 private:
  void find_run() {
    run = {};
    // Nothing below U+0300, which starts with this byte, takes part in a run by itself.
    constexpr unsigned char kFirstShapedByte = 0xCC;
    const bool may_cling = end < text_.size() && static_cast<unsigned char>(text_[end]) >= kFirstShapedByte;
    if (character < 0x300 && !may_cling && !is_reversed()) return;
    if (!is_reversed()) reversed_end = start + right_to_left_bytes(text_.substr(start));
    const std::string_view rest = text_.substr(start, is_reversed() ? reversed_end - start : std::string_view::npos);
    run = rest.substr(0, shaped_run_bytes(rest, is_reversed()));
    if (!run.empty()) end = start + run.size();
  }

  float width_in_em() const {
    if (!run.empty()) return run_advance(run, is_reversed(), bold_);
    if (character == '\t') return kSpacesPerTab * glyph_advance(' ', bold_);
    return character < ' ' ? 0 : glyph_advance(character, bold_);
  }

  std::string_view text_;
  float em_;
  bool bold_;
};

ImRect clip_of(const ImDrawList& list) { return {list.GetClipRectMin(), list.GetClipRectMax()}; }

}  // namespace

Font::Font(FontRole role, float scale)
    : role_(role), line_height_(std::max(std::round(face_of(role).line_height * scale), 1.0F)) {}

float Font::em() const { return face_of(role_).em * line_height_ / face_of(role_).line_height; }

bool Font::is_bold() const { return face_of(role_).bold; }

TextLine Font::first_line(std::string_view text, float wrap_width) const {
  if (wrap_width <= 0) {
    const size_t end = std::min(text.find('\n'), text.size());
    return {text.substr(0, end), std::min(end + 1, text.size())};
  }
  size_t break_end = 0;
  size_t break_next = 0;
  char32_t previous = 0;
  for (Pen pen(*this, text); pen.advance(); previous = pen.character) {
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
    // A text must fit its own width, whatever rounding that has been through.
    if (pen.right <= wrap_width + 0.06F || pen.start == 0) continue;
    return break_next > 0 ? TextLine{text.substr(0, break_end), break_next}
                          : TextLine{text.substr(0, pen.start), pen.start};
  }
  return {text, text.size()};
}

ImVec2 Font::measure(std::string_view text, float wrap_width) const {
  ImVec2 extent;
  do {
    const TextLine line = first_line(text, wrap_width);
    for (Pen pen(*this, line.text); pen.advance();) extent.x = std::max(extent.x, pen.right);
    extent.y += line_height_;
    text.remove_prefix(line.next);
  } while (!text.empty());
  return extent;
}

size_t Font::fitting_bytes(std::string_view line, float width) const {
  for (Pen pen(*this, line); pen.advance();) {
    if (pen.right >= width) return pen.start;
  }
  return line.size();
}

void Font::draw(ImDrawList& list, ImVec2 corner, ImU32 colour, std::string_view text, float wrap_width) const {
  if (text.empty() || (colour & IM_COL32_A_MASK) == 0) return;
  const ImRect clip = clip_of(list);
  ImRect drawn(corner, corner);
  for (std::string_view rest = text; !rest.empty() && drawn.Max.y < clip.Max.y; drawn.Max.y += line_height_) {
    const TextLine line = first_line(rest, wrap_width);
    rest.remove_prefix(line.next);
    if (drawn.Max.y + line_height_ <= clip.Min.y) continue;
    drawn.Max.x = std::max(drawn.Max.x, draw_line(list, {corner.x, drawn.Max.y}, colour, line.text));
  }
  note_drawn_text(text, drawn, clip);
}

// Gives the right edge of what it drew. Every glyph lies exactly on the device's pixels.
float Font::draw_line(ImDrawList& list, ImVec2 corner, ImU32 colour, std::string_view line) const {
  const float ratio = environment().pixel_ratio;
  const float overhang = em();
  const bool is_small = em() * ratio <= kLargestPhasedEm;
  const ImRect clip = clip_of(list);
  const float ascent = baked_font(role_, line_height_, 0).Ascent;
  const float top = std::round((corner.y + ascent) * ratio) / ratio - ascent;

  Pen pen(*this, line);
  size_t reversed_end = 0;
  float mirror_sum = 0;  // of the left and the right edge of the stretch that runs from right to left
  while (pen.advance() && (pen.is_reversed() || corner.x + pen.left < clip.Max.x + overhang)) {
    if (pen.is_reversed() && std::exchange(reversed_end, pen.reversed_end) != pen.reversed_end) {
      Pen last = pen;
      while (last.end < reversed_end) last.advance();
      mirror_sum = pen.left + last.right;
    }
    const float x = corner.x + (pen.is_reversed() ? mirror_sum - pen.right : pen.left);
    if (pen.character <= ' ' || x + pen.right - pen.left < clip.Min.x - overhang) continue;
    const char32_t code_point = pen.run.empty() ? pen.character : run_code_point(pen.run, pen.is_reversed());
    const float phases = is_small && !is_wide(code_point) ? kGlyphPhases : 1;
    const float phased_x = std::round(x * ratio * phases);
    const float device_x = std::floor(phased_x / phases);
    const int phase = static_cast<int>(phased_x - device_x * phases);
    const ImFontGlyph& glyph = *baked_font(role_, line_height_, phase).FindGlyph(code_point);
    if (!glyph.Visible) continue;
    const float left = device_x / ratio;
    list.PrimReserve(6, 4);
    list.PrimRectUV({left + glyph.X0, top + glyph.Y0}, {left + glyph.X1, top + glyph.Y1}, {glyph.U0, glyph.V0},
                    {glyph.U1, glyph.V1}, glyph.Colored ? colour | ~IM_COL32_A_MASK : colour);
  }
  return corner.x + pen.right;
}

}  // namespace beadcode::platform
