#include "web/ui/practice/givens.h"

#include <algorithm>
#include <cmath>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

// As many on each line as spreads `items` evenly over the fewest lines.
int items_per_line(int items, float item_width, float width) {
  const int fitting = std::max(1, static_cast<int>(width / item_width));
  const int lines = (items + fitting - 1) / fitting;
  return (items + lines - 1) / lines;
}

void mirror_rows(const TextRows& rows) {
  platform::mirror(platform::Role::kTable);
  for (size_t column = 0; column < rows[0].size(); ++column) {
    platform::mirror(platform::Role::kRow);
    for (const std::vector<std::string>& row : rows) {
      platform::mirror(column == 0 ? platform::Role::kColumnHead : platform::Role::kCell);
      platform::mirror_label(ImGui::GetItemRectMin(), row[column]);
    }
  }
  platform::mirror(platform::Role::kTableEnd);
}

}  // namespace

void draw_exercise_table(const shell::Exercise& exercise) {
  constexpr float kLine = 26;
  TextRows rows;
  float head = 0;
  float cell = 0;
  for (const auto& row : exercise.table()) {
    rows.push_back(row.to_vector());
    head = std::max(head, text_width(rows.back()[0], FontRole::kSmall) + 14);
    for (size_t at = 1; at < rows.back().size(); ++at) cell = std::max(cell, text_width(rows.back()[at]) + 10);
  }
  const int symbols = static_cast<int>(rows[0].size()) - 1;
  const float room = available_width() - head - 4;
  const int per_band = items_per_line(symbols, cell, room);
  cell = std::min(room / per_band, cell + 28);
  for (int first = 0; first < symbols; first += per_band) {
    const platform::Unmirrored unmirrored;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 size(head + per_band * cell + 4, rows.size() * kLine + 8);
    fill_box(corner, {corner.x + size.x, corner.y + size.y}, theme().sunken, kRounding);
    for (size_t row = 0; row < rows.size(); ++row) {
      const float middle = corner.y + 4 + (row + 0.5F) * kLine;
      draw_text({corner.x + 10, middle}, rows[row][0], theme().muted, Align::kLeft, FontRole::kSmall);
      for (int at = 0; at < std::min(per_band, symbols - first); ++at) {
        draw_text({corner.x + head + (at + 0.5F) * cell, middle}, rows[row][1 + first + at], theme().text,
                  Align::kCentre, row == 0 ? FontRole::kStrong : FontRole::kBody);
      }
    }
    ImGui::Dummy(size);
  }
  if (platform::is_mirroring()) mirror_rows(rows);
}

void PencilStrip::draw(const std::string& given) {
  const bool has_spaces = given.find(' ') != std::string::npos;
  std::vector<std::string> signs(1);
  for (const char sign : given) {
    if (has_spaces ? sign == ' ' : !signs[0].empty()) signs.emplace_back();
    if (sign != ' ') signs.back() += sign;
  }
  const float cell = has_spaces ? 40 : 24;
  constexpr float kLine = 46;
  const int size = static_cast<int>(signs.size());
  const int per_line = items_per_line(size, cell, available_width());
  const int lines = (size + per_line - 1) / per_line;
  {
    const platform::Unmirrored unmirrored;
    const Pressable item = pressable("practice.strip", {per_line * cell, lines * kLine});
    const ImVec2 keys = platform::claim_arrow_keys();
    const bool has_keys = ImGui::IsItemFocused() && ImGui::GetIO().NavVisible;
    cursor_ += static_cast<int>(keys.x + keys.y * per_line);
    if (item.hovered ? !has_keys : item.pressed && ImGui::IsMouseReleased(0)) {
      const ImVec2 mouse = ImGui::GetMousePos();
      cursor_ =
          static_cast<int>((mouse.y - item.min.y) / kLine) * per_line + static_cast<int>((mouse.x - item.min.x) / cell);
    }
    cursor_ = std::clamp(cursor_, 0, size - 1);
    if (item.pressed && strokes_.erase(cursor_) == 0) strokes_.insert(cursor_);
    for (int at = 0; at < size; ++at) {
      const int line = at / per_line;
      const ImVec2 min(item.min.x + at % per_line * cell, item.min.y + line * kLine + 2);
      const ImVec2 max(min.x + cell, min.y + 28);
      const float middle = min.x + cell / 2;
      if (at == cursor_ && (has_keys || item.hovered)) fill_box(min, max, theme().accent_soft, 4);
      draw_text({middle, min.y + 14}, signs[at], theme().text, Align::kCentre, FontRole::kHeading);
      if (at % 5 == 4)
        draw_text({middle, max.y + 7}, tr("#{0}", at + 1), theme().muted, Align::kCentre, FontRole::kSmall);
      if (strokes_.contains(at)) fill_box({max.x - 2, min.y}, max, theme().accent);
    }
  }
  if (!platform::is_mirroring()) return;
  // With spaces, or a screen reader would say one huge number.
  std::string spelled;
  for (const std::string& sign : signs) spelled += sign + ' ';
  platform::mirror(platform::Role::kText, spelled);
}

}  // namespace beadcode::ui
