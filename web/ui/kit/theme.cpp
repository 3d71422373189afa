#include "web/ui/kit/theme.h"

#include <algorithm>

#include "web/platform/app.h"
#include "web/platform/focus.h"
#include "web/platform/fonts.h"

namespace beadcode::ui {
namespace {

constexpr Theme kLightTheme{
    .page = rgb(0xF5F4F0),
    .surface = rgb(0xFFFFFF),
    .sunken = rgb(0xF6F5F2),
    .hover = rgb(0xEDEBE5),
    .border = rgb(0xE4E2DB),
    .strong_border = rgb(0xBDBAB0),
    .text = rgb(0x1E2228),
    .muted = rgb(0x60666F),
    .accent = rgb(0x3355BB),
    .on_accent = rgb(0xFFFFFF),
    .accent_soft = rgb(0xE9EEFB),
    .good = rgb(0x17693F),
    .good_soft = rgb(0xE2F3E8),
    .warning = rgb(0x845400),
    .warning_soft = rgb(0xFCF1D8),
    .error = rgb(0xB0271F),
    .error_soft = rgb(0xFCE9E6),
    .series = {rgb(0x4A6BD0), rgb(0xDD8A2E), rgb(0x2E9A78), rgb(0xB65A9B), rgb(0x7E8694), rgb(0xCC5548)},
};

constexpr Theme kDarkTheme{
    .page = rgb(0x131519),
    .surface = rgb(0x1C1F25),
    .sunken = rgb(0x16181D),
    .hover = rgb(0x2A2E37),
    .border = rgb(0x2D313A),
    .strong_border = rgb(0x505764),
    .text = rgb(0xE7E9ED),
    .muted = rgb(0x9EA6B2),
    .accent = rgb(0x93ABFA),
    .on_accent = rgb(0x111733),
    .accent_soft = rgb(0x262F4D),
    .good = rgb(0x7BD6A2),
    .good_soft = rgb(0x1A3528),
    .warning = rgb(0xEFC26C),
    .warning_soft = rgb(0x382E18),
    .error = rgb(0xFB9D93),
    .error_soft = rgb(0x40221F),
    .series = {rgb(0x7F9BF0), rgb(0xEBA65A), rgb(0x55BF9D), rgb(0xD487BD), rgb(0x98A1B0), rgb(0xE8837A)},
};

const Theme* current_theme = &kLightTheme;
float current_control_height = 32;

void set_style_colours(ImGuiStyle& style, const Theme& colours) {
  const auto set = [&](ImGuiCol slot, ImU32 colour) { style.Colors[slot] = ImGui::ColorConvertU32ToFloat4(colour); };
  set(ImGuiCol_Text, colours.text);
  set(ImGuiCol_TextDisabled, colours.muted);
  set(ImGuiCol_WindowBg, colours.page);
  set(ImGuiCol_ChildBg, 0);
  set(ImGuiCol_PopupBg, colours.surface);
  set(ImGuiCol_Border, mix(colours.border, colours.strong_border, 0.4F));
  set(ImGuiCol_BorderShadow, 0);
  set(ImGuiCol_FrameBg, colours.sunken);
  set(ImGuiCol_FrameBgHovered, colours.sunken);
  set(ImGuiCol_FrameBgActive, colours.sunken);
  set(ImGuiCol_ScrollbarBg, 0);
  set(ImGuiCol_ScrollbarGrab, with_alpha(colours.strong_border, 0.7F));
  set(ImGuiCol_ScrollbarGrabHovered, colours.strong_border);
  set(ImGuiCol_ScrollbarGrabActive, colours.muted);
  set(ImGuiCol_TextSelectedBg, with_alpha(colours.accent, 0.3F));
  set(platform::kFocusColour, colours.accent);
  set(ImGuiCol_ModalWindowDimBg, IM_COL32(8, 10, 14, 120));
}

}  // namespace

const Theme& theme() { return *current_theme; }

void apply_theme() {
  current_theme = platform::is_dark() ? &kDarkTheme : &kLightTheme;
  current_control_height = platform::is_touch() ? 44 : 32;
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = 0;
  style.WindowRounding = 0;
  style.WindowMinSize = {1, 1};
  style.ChildBorderSize = 0;
  style.PopupRounding = 9;
  style.PopupBorderSize = 1;
  style.FramePadding = {10, (current_control_height - platform::Font(platform::FontRole::kBody).line_height()) / 2};
  style.FrameRounding = kRounding;
  style.FrameBorderSize = 1;
  style.ItemSpacing = {kGap, kGap};
  style.ScrollbarSize = platform::is_touch() ? 8 : 11;
  style.ScrollbarRounding = 6;
  style.GrabMinSize = 28;
  set_style_colours(style, *current_theme);
}

ImU32 ink(Tone tone) {
  const Theme& colours = theme();
  const ImU32 inks[] = {colours.text, colours.muted, colours.accent, colours.good, colours.warning, colours.error};
  return inks[static_cast<int>(tone)];
}

ImU32 wash(Tone tone) {
  const Theme& colours = theme();
  const ImU32 washes[] = {colours.hover,     colours.hover,        colours.accent_soft,
                          colours.good_soft, colours.warning_soft, colours.error_soft};
  return washes[static_cast<int>(tone)];
}

ImU32 with_alpha(ImU32 colour, float alpha) {
  const auto scaled = static_cast<ImU32>((colour >> IM_COL32_A_SHIFT) * std::clamp(alpha, 0.0F, 1.0F));
  return (colour & ~IM_COL32_A_MASK) | (scaled << IM_COL32_A_SHIFT);
}

ImU32 mix(ImU32 from, ImU32 to, float share) {
  ImU32 mixed = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    const float start = (from >> shift) & 255;
    const float end = (to >> shift) & 255;
    mixed |= static_cast<ImU32>(start + (end - start) * std::clamp(share, 0.0F, 1.0F)) << shift;
  }
  return mixed;
}

ImU32 ink_on(ImU32 background) {
  const ImVec4 colour = ImGui::ColorConvertU32ToFloat4(background);
  const float luminance = 0.21F * colour.x * colour.x + 0.72F * colour.y * colour.y + 0.07F * colour.z * colour.z;
  return luminance > 0.3F ? rgb(0x14171C) : rgb(0xFFFFFF);
}

float control_height() { return current_control_height; }

}  // namespace beadcode::ui
