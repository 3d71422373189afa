#include "web/ui/kit/text.h"

#include <algorithm>
#include <cmath>

#include "core/base/utf8.h"
#include "web/platform/app.h"
#include "web/platform/focus.h"
#include "web/platform/i18n.h"
#include "web/platform/mirror.h"
#include "web/ui/kit/explanation.h"
#include "web/ui/kit/icons.h"
#include "web/ui/kit/layout.h"
#include "web/ui/kit/shapes.h"

namespace beadcode::ui {
namespace {

constexpr float kBadgeHeight = 24;

// Only at blanks, unless a word is wider than the line.
std::string wrap_lines(std::string_view content, float width, const Font& font) {
  std::string wrapped;
  while (!content.empty()) {
    const std::string_view line = content.substr(0, content.find('\n'));
    size_t end = font.fitting_bytes(line, width + 1);
    size_t next = end + 1;
    if (end < line.size()) {
      const size_t blank = line.rfind(' ', end);
      if (blank != std::string_view::npos && blank > 0) {
        end = blank;
        next = blank + 1;
      } else {
        if (end == 0) next_code_point(line, end);
        next = end;
      }
    }
    wrapped += content.substr(0, end);
    content.remove_prefix(std::min(next, content.size()));
    if (!content.empty()) wrapped += '\n';
  }
  return wrapped;
}

ImVec2 measure_text(std::string_view content, const Font& font) {
  const ImVec2 size = font.measure(content);
  return {std::ceil(size.x), size.y};
}

void put_text(ImVec2 corner, std::string_view content, ImU32 colour, const Font& font) {
  font.draw(*ImGui::GetWindowDrawList(), {std::round(corner.x), std::round(corner.y)}, colour, content);
}

Icon tone_icon(Tone tone) {
  if (tone == Tone::kGood) return Icon::kCheck;
  return tone == Tone::kWarning || tone == Tone::kError ? Icon::kWarning : Icon::kInfo;
}

void draw_stat(const Stat& stat, float width) {
  const Block block(width);
  std::optional<platform::Unmirrored> spoken_as_one(std::in_place);
  ImGui::BeginGroup();
  caption(stat.label);
  const ImVec2 foot = ImGui::GetItemRectMax();
  if (!stat.explanation.empty()) dashed_line({ImGui::GetItemRectMin().x, foot.y}, foot, theme().border);
  space(-kGap);
  const bool fits = text_width(stat.value, FontRole::kHeading) <= width;
  text(stat.value, stat.tone, fits ? FontRole::kHeading : FontRole::kStrong);
  if (!stat.note.empty()) {
    space(-kGap);
    caption(stat.note);
  }
  ImGui::EndGroup();
  spoken_as_one.reset();
  if (platform::is_mirroring())
    platform::mirror(platform::Role::kText, stat.label + ": " + stat.value + " " + stat.note);
  if (!stat.explanation.empty()) explain_item(("figure." + stat.label).c_str(), stat.explanation);
}

void draw_paragraph(std::string_view content, Tone tone, FontRole role, platform::Role spoken_role) {
  const Font font(role);
  const std::string wrapped = wrap_lines(content, line_width(), font);
  const ImVec2 size = measure_text(wrapped, font);
  const float height = in_row() ? std::max(size.y, control_height()) : size.y;
  place_item(size.x, height);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  put_text({corner.x, corner.y + (height - size.y) / 2}, wrapped, ink(tone), font);
  ImGui::Dummy({size.x, height});
  platform::mirror(spoken_role, content);
}

}  // namespace

void text(std::string_view content, Tone tone, FontRole role) {
  draw_paragraph(content, tone, role, platform::Role::kText);
}

void heading(std::string_view content) {
  draw_paragraph(content, Tone::kPlain, FontRole::kHeading, platform::Role::kHeading);
}

void subheading(std::string_view content) {
  draw_paragraph(content, Tone::kPlain, FontRole::kStrong, platform::Role::kHeading);
}

void caption(std::string_view content) { text(content, Tone::kMuted, FontRole::kSmall); }

float badge_width(std::string_view content) { return text_width(content, FontRole::kSmall) + 20; }

void badge(std::string_view content, Tone tone) {
  const ImVec2 size(std::min(badge_width(content), line_width()), in_row() ? control_height() : kBadgeHeight);
  place_item(size.x, size.y);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float middle = corner.y + size.y / 2;
  fill_box({corner.x, middle - kBadgeHeight / 2}, {corner.x + size.x, middle + kBadgeHeight / 2}, wash(tone), 12);
  draw_text({corner.x + 10, middle}, content, ink(tone), Align::kLeft, FontRole::kSmall, size.x - 19);
  ImGui::Dummy(size);
}

void notice(std::string_view content, Tone tone) {
  constexpr float kIconRoom = 26;
  const Block whole_line(line_width());
  const Panel panel(wash(tone), 0, {12, 9}, 9);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_icon(tone_icon(tone), {corner.x + 8, corner.y + 10}, ink(tone));
  ImGui::SetCursorScreenPos({corner.x + kIconRoom, corner.y});
  text(content);
}

void error_notice(const shell::Message& message) {
  if (message) notice(tr_message(message), Tone::kError);
}

void notices(const shell::List<shell::Message>& messages) {
  for (const shell::Message& message : messages) notice(tr_message(message));
}

void tooltip(std::string_view content) {
  platform::mirror_hint(content);
  // After a click the item needs no explaining, until the pointer has left it.
  static ImVec2 clicked_corner(-1, -1);
  const ImVec2 corner = ImGui::GetItemRectMin();
  const bool was_clicked = corner.x == clicked_corner.x && corner.y == clicked_corner.y;
  if (!ImGui::IsItemHovered() || platform::is_touch()) {
    if (was_clicked) clicked_corner = {-1, -1};
  } else if (ImGui::IsMouseDown(0)) {
    clicked_corner = corner;
  } else if (!was_clicked) {
    show_tooltip(content);
  }
}

void show_tooltip(std::string_view content, ImVec2 at) {
  if (content.empty()) return;
  const Font font(FontRole::kSmall);
  const ImGuiIO& io = ImGui::GetIO();
  const std::string wrapped = wrap_lines(content, std::min(320.0F, io.DisplaySize.x - 40), font);
  const ImVec2 inner = measure_text(wrapped, font);
  const ImVec2 size(inner.x + 20, inner.y + 12);
  const bool above = platform::is_touch() || at.y + 24 + size.y > io.DisplaySize.y;
  const ImVec2 corner(std::round(std::max(4.0F, std::min(at.x - 12, io.DisplaySize.x - size.x - 4))),
                      std::round(std::max(4.0F, above ? at.y - 24 - size.y : at.y + 22)));
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.AddRectFilled(corner, {corner.x + size.x, corner.y + size.y}, theme().text, 6);
  font.draw(list, {corner.x + 10, corner.y + 6}, theme().surface, wrapped);
}

void stat_tiles(std::span<const Stat> stats) {
  if (stats.empty()) return;
  float widest = 96;
  for (const Stat& stat : stats) {
    widest = std::max({widest, text_width(stat.value, FontRole::kHeading), text_width(stat.label, FontRole::kSmall)});
  }
  const float whole = line_width();
  const size_t fitting = std::max(1.0F, (whole + kGap) / (std::min(widest, 200.0F) + kGap + 2));
  const size_t lines = (stats.size() + fitting - 1) / fitting;
  const size_t per_line = (stats.size() + lines - 1) / lines;
  const float width = std::floor(std::min((whole + kGap) / per_line - kGap - 1, std::max(widest + 40, 200.0F)));
  const Block block(whole);
  const platform::TabGroup one_stop;
  for (size_t index = 0; index < stats.size(); ++index) {
    if (index % per_line != 0) ImGui::SameLine();
    draw_stat(stats[index], width);
  }
}

std::string format_duration(double milliseconds) {
  if (milliseconds >= 999.5) return format_number(milliseconds / 1000, 1) + " s";
  if (milliseconds < 0.05) return "< " + format_number(0.1, 1) + " ms";
  return format_number(milliseconds, milliseconds < 10 ? 1 : 0) + " ms";
}

std::string format_size(double bytes) {
  if (bytes >= 999'950) return format_number(bytes / 1e6, 1) + " MB";
  if (bytes >= 1000) return format_number(bytes / 1000, 1) + " kB";
  return bytes == 1 ? tr("1 byte") : tr("{0} bytes", static_cast<int>(bytes));
}

float text_width(std::string_view content, FontRole role) { return measure_text(content, Font(role)).x; }

void draw_text(ImVec2 anchor, std::string_view content, ImU32 colour, Align align, FontRole role, float max_width) {
  constexpr std::string_view kEllipsis = "…";
  const Font font(role);
  platform::mirror_label(anchor, content);
  std::string shortened;
  if (max_width > 0 && font.fitting_bytes(content, max_width + 1) < content.size()) {
    shortened = content.substr(0, font.fitting_bytes(content, max_width - text_width(kEllipsis, role)));
    content = shortened += kEllipsis;
  }
  if (align != Align::kLeft) anchor.x -= measure_text(content, font).x / (align == Align::kCentre ? 2 : 1);
  put_text({anchor.x, anchor.y - font.line_height() / 2}, content, colour, font);
}

}  // namespace beadcode::ui
