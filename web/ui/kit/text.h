// Text is drawn as it is: % and ## mean nothing here, nor anywhere else in the kit.
#pragma once

#include <imgui.h>

#include <span>
#include <string>
#include <string_view>

#include "border/Message.h"
#include "web/platform/fonts.h"
#include "web/ui/kit/theme.h"

namespace beadcode::ui {

using platform::Font;
using platform::FontRole;

enum class Align { kLeft, kCentre, kRight };

// These wrap at the available width. In a Row they are centred on the height of a control.
void text(std::string_view content, Tone tone = Tone::kPlain, FontRole role = FontRole::kBody);
void heading(std::string_view content);
void subheading(std::string_view content);
void caption(std::string_view content);  // small and muted

void badge(std::string_view content, Tone tone);
float badge_width(std::string_view content);

// A tinted box over the whole width.
void notice(std::string_view content, Tone tone = Tone::kAccent);
// The same for a Message of the API, and for an array of them. Either may be absent.
void error_notice(const shell::Message& message);
void notices(const shell::List<shell::Message>& messages);

// For the last item, while the pointer is over it.
void tooltip(std::string_view content);
// In this frame.
void show_tooltip(std::string_view content, ImVec2 at = ImGui::GetMousePos());

struct Stat {
  std::string label;
  std::string value;
  std::string note;
  Tone tone = Tone::kPlain;
  std::string explanation;  // see explain_item
};

// Figures with their labels, side by side as far as they fit.
void stat_tiles(std::span<const Stat> stats);
inline void stat_tiles(std::initializer_list<Stat> stats) { stat_tiles({stats.begin(), stats.size()}); }

// "0.4 ms", "17 ms", "1.3 s".
std::string format_duration(double milliseconds);
// "812 bytes", "148.5 kB", "100.0 MB".
std::string format_size(double bytes);

// For drawings. The anchor is on the text's middle line; text wider than a `max_width` above 0 ends in an ellipsis.
float text_width(std::string_view content, FontRole role = FontRole::kBody);
void draw_text(ImVec2 anchor, std::string_view content, ImU32 colour, Align align = Align::kLeft,
               FontRole role = FontRole::kBody, float max_width = 0);

}  // namespace beadcode::ui
