#pragma once

#include <imgui.h>

#include <array>

namespace beadcode::ui {

struct Theme {
  ImU32 page;
  ImU32 surface;  // cards, menus
  ImU32 sunken;   // fields, tracks, table heads
  ImU32 hover;
  ImU32 border;
  ImU32 strong_border;  // also axes and neutral lines in drawings
  ImU32 text;
  ImU32 muted;
  ImU32 accent;
  ImU32 on_accent;
  ImU32 accent_soft;  // behind what is selected
  ImU32 good, good_soft;
  ImU32 warning, warning_soft;
  ImU32 error, error_soft;
  std::array<ImU32, 6> series;  // for charts
};

const Theme& theme();

// Sets ImGui's style for the page's colour scheme and pointer, at the start of a frame.
void apply_theme();

enum class Tone { kPlain, kMuted, kAccent, kGood, kWarning, kError };

ImU32 ink(Tone tone);
ImU32 wash(Tone tone);  // a background for that ink

ImU32 with_alpha(ImU32 colour, float alpha);
ImU32 mix(ImU32 from, ImU32 to, float share);
// Black or white, whichever reads better on `background`.
ImU32 ink_on(ImU32 background);
// From 0xRRGGBB.
constexpr ImU32 rgb(unsigned value) { return IM_COL32(value >> 16, (value >> 8) & 255, value & 255, 255); }

constexpr float kGap = 8;       // between controls
constexpr float kCardGap = 16;  // between cards
constexpr float kRounding = 7;

// The height of buttons and fields: 32, or 44 for a finger.
float control_height();

}  // namespace beadcode::ui
