#include "web/ui/practice/series_bar.h"

#include "web/platform/mirror.h"
#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

void draw_series_choice(const shell::Practice& practice) {
  const Row row;
  const float width = std::min(240.0F, available_width() - 3 * control_height() - 20);
  if (const auto kinds = draw_field(practice.kind_menu(), width, false)) practice.choose_kinds(*kinds);
  int level = practice.series().level<int>() - 1;
  if (segmented("practice.level", tr("Level of difficulty"), {"1", "2", "3"}, level)) practice.choose_level(level + 1);
}

void draw_mark_button(const shell::Practice& practice, int index, const shell::PracticeMark& mark, bool is_shown) {
  const std::string id = "practice.go." + std::to_string(index);
  const Pressable item = pressable(id.c_str(), {control_height(), control_height()});
  if (item.pressed) practice.go_to(index);
  const bool is_tried = mark.attempts() > 0;
  const Tone tone = !is_tried ? Tone::kMuted : mark.percent() == 100 ? Tone::kGood : Tone::kWarning;
  const std::string name =
      is_tried ? tr("Exercise {0}: {1} %", index + 1, mark.percent<int>()) : tr("Exercise {0}", index + 1);
  platform::mirror_control(id.c_str(), {platform::Role::kToggle, name, is_shown ? "1" : ""});
  const platform::Unmirrored unmirrored;
  fill_box(item.min, item.max, is_tried ? wash(tone) : item.hovered ? theme().hover : theme().surface, kRounding);
  stroke_box(item.min, item.max, is_shown ? theme().accent : theme().border, kRounding, is_shown ? 2 : 1);
  if (tone == Tone::kGood) {
    draw_icon(Icon::kCheck, item.centre(), ink(tone));
  } else {
    draw_text(item.centre(), std::to_string(index + 1), ink(tone), Align::kCentre);
  }
  // The mark as a bar, so that it is not told by colour alone.
  const float bar = static_cast<float>(mark.percent() / 100) * (control_height() - 12);
  if (tone == Tone::kWarning) {
    fill_box({item.min.x + 6, item.max.y - 7}, {item.max.x - 6, item.max.y - 4}, with_alpha(ink(tone), 0.25F));
    fill_box({item.min.x + 6, item.max.y - 7}, {item.min.x + 6 + bar, item.max.y - 4}, ink(tone));
  }
  tooltip(name);
}

void draw_marks(const shell::Practice& practice) {
  const Row row;
  {
    const platform::TabGroup one_stop;
    const int shown = practice.index<int>();
    int index = 0;
    for (const shell::PracticeMark& mark : practice.marks()) {
      draw_mark_button(practice, index, mark, index == shown);
      ++index;
    }
  }
  text(tr("Overall: {0} %", practice.mean_percent<int>()), Tone::kMuted);
}

}  // namespace

void draw_series_bar(const shell::Practice& practice, bool may_choose) {
  const bool has_marks = practice.series().count().value_or(0) > 1;
  if (may_choose) draw_series_choice(practice);
  // Two bare rows of 1, 2, 3 would be mistaken for each other.
  if (may_choose && has_marks) caption(tr("Exercises"));
  if (has_marks) draw_marks(practice);
  if (may_choose || has_marks) space(kCardGap - kGap);
}

}  // namespace beadcode::ui
