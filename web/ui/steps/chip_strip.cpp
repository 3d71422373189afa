#include "web/ui/steps/chip_strip.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kChipHeight = 26;
constexpr float kChipGap = 4;
constexpr float kChipPadding = 7;
constexpr float kOverflowWidth = 46;

struct PlacedChip {
  int32_t item;
  Chip chip;
  ImVec2 at;  // from the strip's corner
  float width;
};

std::vector<PlacedChip> place_chips(const ChipStrip& strip, std::span<const int32_t> items) {
  const float room = available_width();
  std::vector<PlacedChip> placed;
  float x = 0;
  int line = 0;
  for (const int32_t item : items) {
    Chip chip = strip.chip(item);
    const float natural = text_width(chip.name, FontRole::kStrong) + text_width(chip.value, FontRole::kSmall);
    const float width = std::min(natural + 2 * kChipPadding + 6, room - kOverflowWidth);
    const bool must_count_rest = line + 1 == strip.lines && item != items.back();
    if (x > 0 && x + width > room - (must_count_rest ? kOverflowWidth : 0)) {
      if (++line == strip.lines) break;
      x = 0;
    }
    placed.push_back({item, std::move(chip), {x, line * (kChipHeight + kChipGap)}, width});
    x += width + kChipGap;
  }
  return placed;
}

void draw_chip(const Chip& chip, ImVec2 min, float width, float alpha) {
  const ImVec2 max{min.x + width, min.y + kChipHeight};
  const bool is_plain = chip.tone == Tone::kPlain;
  ImDrawList* canvas = ImGui::GetWindowDrawList();
  canvas->AddRectFilled(min, max, with_alpha(is_plain ? theme().sunken : wash(chip.tone), alpha), 6);
  canvas->AddRect(min, max, with_alpha(is_plain ? theme().border : ink(chip.tone), alpha), 6);
  const float middle = min.y + kChipHeight / 2;
  const float value_room = width - 2 * kChipPadding - text_width(chip.name, FontRole::kStrong);
  draw_text({min.x + kChipPadding, middle}, chip.name, with_alpha(theme().text, alpha), Align::kLeft,
            FontRole::kStrong);
  draw_text({max.x - kChipPadding, middle}, chip.value, with_alpha(theme().muted, alpha), Align::kRight,
            FontRole::kSmall, std::max(value_room, 1.0F));
}

}  // namespace

int chip_lines(const ChipStrip& strip) {
  const std::vector<PlacedChip> placed = place_chips(strip, strip.items);
  return placed.empty() ? 1 : 1 + static_cast<int>(std::lround(placed.back().at.y / (kChipHeight + kChipGap)));
}

int32_t draw_chip_strip(const ChipStrip& strip) {
  const std::vector<PlacedChip> placed = place_chips(strip, strip.items);
  const std::vector<PlacedChip> before = strip.transition < 1 ? place_chips(strip, strip.items_before) : placed;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::Dummy({available_width(), strip.lines * (kChipHeight + kChipGap) - kChipGap});
  platform::probe("steps.chips");
  const bool is_clicked = ImGui::IsItemClicked();
  int32_t clicked = -1;
  for (const PlacedChip& chip : placed) {
    const auto old =
        std::find_if(before.begin(), before.end(), [&](const auto& other) { return other.item == chip.item; });
    const ImVec2 from = old == before.end() ? chip.at : old->at;
    const ImVec2 min{corner.x + from.x + (chip.at.x - from.x) * strip.transition,
                     corner.y + from.y + (chip.at.y - from.y) * strip.transition};
    draw_chip(chip.chip, min, chip.width, old == before.end() ? strip.transition : 1);
    if (is_clicked && ImGui::IsMouseHoveringRect(min, {min.x + chip.width, min.y + kChipHeight})) clicked = chip.item;
  }
  if (placed.size() < strip.items.size()) {
    const PlacedChip& last = placed.back();
    draw_text({corner.x + last.at.x + last.width + 6, corner.y + last.at.y + kChipHeight / 2},
              "+" + format_number(Decimal{static_cast<int64_t>(strip.items.size() - placed.size())}), theme().muted,
              Align::kLeft, FontRole::kSmall);
  }
  return clicked;
}

}  // namespace beadcode::ui
