#include "web/ui/steps/lesson_parts.h"

#include <algorithm>
#include <cfloat>

#include "web/ui/coding/code_facts.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// The box is high enough for any of the sentences, so that nothing below it jumps between steps.
void draw_sentence(std::span<const std::string> sentences, int step) {
  const Panel panel(theme().accent_soft, 0, {14, 9}, 9);
  const FontRole role = is_presenting() && !is_narrow() ? FontRole::kHeading : FontRole::kStrong;
  const auto height_of = [&](const std::string& sentence) { return Font(role).measure(sentence, available_width()).y; };
  const float height =
      height_of(*std::max_element(sentences.begin(), sentences.end(),
                                  [](const auto& left, const auto& right) { return left.size() < right.size(); }));
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::Dummy({1, height});
  ImGui::SetCursorScreenPos({corner.x, corner.y + std::max(0.0F, height - height_of(sentences[step])) / 2});
  text(sentences[step], Tone::kPlain, role);
}

}  // namespace

bool draw_recording_status(platform::Job& job) {
  job_status("steps.recording", job, tr("Recording the steps…"));
  return job.state() == platform::Job::State::kStopped && button("steps.again", tr("Record the steps again"));
}

bool has_broken_off(const platform::Job& job) { return !job.running() && !job.done(); }

bool draw_narration(StepPlayer& player, std::span<const std::string> sentences) {
  const bool has_moved = player.draw("steps.player", static_cast<int>(sentences.size()));
  draw_sentence(sentences, player.step());
  if (has_moved) platform::announce(sentences[player.step()]);
  return has_moved;
}

void draw_adoption(const Model& model, const CodeData& code, const shell::PackedCode& packed, bool is_ready) {
  if (code.size() == model.code().size() && have_same_words(code, model.code())) {
    return badge(tr("This is the current code"), Tone::kGood);
  }
  if (button("steps.adopt", tr("Use this code"), {.enabled = is_ready && !session().old()}))
    session().adopt_code(packed);
  tooltip(tr("Makes it the current code in the table, the tree and the chain."));
}

}  // namespace beadcode::ui
