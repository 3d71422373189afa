#include <algorithm>
#include <cmath>
#include <map>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {

void progress_bar(float share, float width) {
  constexpr float kThickness = 6;
  constexpr double kFramePause = 1.0 / 20;
  width = width <= 0 ? rest_of_line(80) : std::min(width, line_width());
  const float height = in_row() ? control_height() : kThickness;
  place_item(width, height);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float top = corner.y + (height - kThickness) / 2;
  float from = 0;
  float to = std::min(share, 1.0F);
  if (share < 0) {
    const bool still = platform::prefers_reduced_motion();
    from = 0.35F * (still ? 1 : 1 + std::sin(platform::now() * 3));
    to = from + 0.3F;
    if (!still) platform::request_frame_in(kFramePause);
  }
  fill_box({corner.x, top}, {corner.x + width, top + kThickness}, theme().border, 3);
  if (to > from) fill_box({corner.x + width * from, top}, {corner.x + width * to, top + kThickness}, theme().accent, 3);
  ImGui::Dummy({width, height});
}

bool progress_row(const char* id, std::string_view sentence, float share) {
  const Block block(line_width());
  const Row row;
  const bool stopped = button(id, tr("Stop"), {.icon = Icon::kStop});
  progress_bar(share, 120);
  text(sentence, Tone::kMuted);
  return stopped;
}

bool job_status(const char* id, platform::Job& job, std::string_view sentence) {
  // Quick work should not make the page jump.
  constexpr double kQuietSeconds = 0.3;
  static std::map<const platform::Job*, double> running_since;
  if (!job.running()) {
    running_since.erase(&job);
    if (job.state() == platform::Job::State::kFailed) error_notice(job.error());
    return false;
  }
  const double waited = platform::now() - running_since.try_emplace(&job, platform::now()).first->second;
  if (waited < kQuietSeconds) {
    platform::request_frame_in(kQuietSeconds - waited);
  } else if (progress_row(id, sentence)) {
    job.stop();
  }
  return waited >= kQuietSeconds;
}

}  // namespace beadcode::ui
