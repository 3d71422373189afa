// A few lines of small cards, each a name and a value, which slide when their order changes.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <functional>
#include <span>
#include <string>

#include "web/ui/kit/theme.h"

namespace beadcode::ui {

struct Chip {
  std::string name;
  std::string value;
  Tone tone = Tone::kPlain;
};

struct ChipStrip {
  std::span<const int32_t> items;
  std::span<const int32_t> items_before;
  float transition = 1;  // from the order before to the present one
  int lines = 1;         // what does not fit is counted at the end
  std::function<Chip(int32_t item)> chip;
};

// Returns the item that was clicked, or −1.
int32_t draw_chip_strip(const ChipStrip& strip);

// The lines that all items need in the available width, up to `strip.lines`.
int chip_lines(const ChipStrip& strip);

}  // namespace beadcode::ui
