#include <algorithm>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr double kSecondsPerStep[] = {2.4, 1.2, 0.6, 0.15};
constexpr double kTransitionSeconds = 0.4;

}  // namespace

bool StepPlayer::draw(const char* id, int count) {
  const int last = std::max(0, count - 1);
  const int before = step_;
  if (step_ > last) reset(last);
  const auto part = [&](const char* name) { return std::string(id) + "." + name; };
  // The buttons stay enabled at both ends, so that the keyboard's focus stays on them.
  const auto step_button = [&](const char* name, Icon icon, const std::string& label, int target) {
    if (!icon_button(part(name).c_str(), icon, label, last > 0, ButtonKind::kNormal)) return;
    playing_ = false;
    go_to(std::clamp(target, 0, last));
  };

  const auto draw_counter = [&] { text(tr("Step {0} of {1}", step_ + 1, last + 1), Tone::kMuted); };
  if (platform::is_printing()) {
    draw_counter();
    return false;
  }

  const Block block(line_width());
  const Row row;
  step_button("first", Icon::kFirst, tr("First step"), 0);
  step_button("back", Icon::kBack, tr("Previous step"), step_ - 1);
  if (icon_button(part("play").c_str(), playing_ ? Icon::kPause : Icon::kPlay, playing_ ? tr("Pause") : tr("Play"),
                  last > 0, ButtonKind::kPrimary)) {
    playing_ = !playing_;
    if (playing_) go_to(step_ == last ? 0 : step_ + 1);
  }
  step_button("forward", Icon::kForward, tr("Next step"), step_ + 1);
  step_button("last", Icon::kLast, tr("Last step"), last);
  if (const int direction = platform::claim_step_keys()) {
    playing_ = false;
    go_to(std::clamp(step_ + direction, 0, last));
  }
  dropdown(part("speed").c_str(), {}, {format_number(0.5) + "×", "1×", "2×", "8×"}, speed_);
  platform::mirror_hint(tr("Speed"));
  present_button(part("present").c_str());

  const float counter_width = text_width(tr("Step {0} of {1}", last + 1, last + 1)) + kGap + 8;
  int scrubbed = step_ + 1;
  const float slider_width = rest_of_line(counter_width + 120) - counter_width;
  if (slider(part("scrub").c_str(), tr("Step"), scrubbed, 1, last + 1, slider_width)) reset(scrubbed - 1);
  draw_counter();

  if (playing_ && platform::now() >= changed_at_ + kSecondsPerStep[speed_]) go_to(std::min(step_ + 1, last));
  playing_ = playing_ && step_ < last;
  if (playing_) platform::request_frame_in(changed_at_ + kSecondsPerStep[speed_] - platform::now());
  if (step_ != before) platform::request_frame();
  return step_ != before;
}

void StepPlayer::reset(int step) {
  step_ = previous_step_ = step;
  playing_ = false;
}

float StepPlayer::transition() const {
  if (previous_step_ == step_ || platform::prefers_reduced_motion()) return 1;
  const double share = (platform::now() - changed_at_) / std::min(kTransitionSeconds, kSecondsPerStep[speed_]);
  if (share >= 1) return 1;
  platform::request_frame();
  return share * share * (3 - 2 * share);
}

void StepPlayer::go_to(int step) {
  if (step == step_) return;
  previous_step_ = step_;
  step_ = step;
  changed_at_ = platform::now();
}

}  // namespace beadcode::ui
