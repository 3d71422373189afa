#include "web/ui/solve/proof_button.h"

#include <algorithm>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

float proof_button_width() {
  return 36 + std::max(text_width(tr("Proof"), FontRole::kSmall), text_width(tr("Stop"), FontRole::kSmall));
}

void proof_button() {
  shell::ProofDownload proof = session().proof();
  const bool running = proof.running();
  // A finger needs more room than the line has.
  const float overhang = platform::is_touch() ? 10 : 0;
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - overhang);
  const Pressable item = pressable("solve.proof", {proof_button_width(), 24 + 2 * overhang});
  if (item.hovered) ImGui::GetWindowDrawList()->AddRectFilled(item.min, item.max, theme().hover, 12);
  draw_icon(running ? Icon::kStop : Icon::kDownload, {item.min.x + 14, item.centre().y}, theme().accent);
  draw_text({item.min.x + 27, item.centre().y}, running ? tr("Stop") : tr("Proof"), theme().accent, Align::kLeft,
            FontRole::kSmall);
  tooltip(running ? tr("Stop finding the proof")
                  : tr("Download a certificate with which anyone can check the bound, without trusting Beadcode."));
  space(-overhang);
  if (item.pressed && running) proof.stop();
  if (item.pressed && !running) session().download_proof();
}

void proof_remark() {
  if (const std::string remark = session().proof().remark(); !remark.empty()) notice(remark, Tone::kWarning);
}

}  // namespace beadcode::ui
