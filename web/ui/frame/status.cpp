#include "web/ui/frame/status.h"

#include <algorithm>
#include <utility>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

bool is_given_code(const Model& model) { return model.has_code() && model.result().method() == "given"; }

void offer_other_formats() {
  const auto code = session().error().code();
  const bool is_binary = code == "not-text" || code == "bad-encoding";
  const bool is_unusable = code == "empty-message" || code == "file-too-large" || code == "unreadable-file";
  const bool is_broken = !is_binary && !is_unusable && session().settings().format() != "text";
  if (is_binary && button("status.as-bytes", tr("Read as bytes"))) change_setting("format", "bytes");
  if (is_broken && button("status.as-text", tr("Read as plain text"))) change_setting("format", "text");
}

void offer_other_method() {
  const std::string code = session().error().code();
  const bool is_refusal =
      code == "unequal-costs" || code == "not-binary" || code == "zero-weight" || code == "method-too-long";
  if (is_refusal && session().settings().method() != "auto" &&
      button("status.any-method", tr("Choose the method automatically"))) {
    change_setting("method", "auto");
  }
}

void draw_session_error(const Model& model) {
  const Panel panel(theme().error_soft, 0, {14, 12}, 12);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_icon(Icon::kWarning, {corner.x + 8, corner.y + 10}, theme().error);
  ImGui::SetCursorScreenPos({corner.x + 28, corner.y});
  const Block block(available_width());
  text(tr_message(session().error()), Tone::kPlain, FontRole::kStrong);
  if (model.has_code() && session().old()) {
    space(-6);
    text(tr("What you see below is the last good result."), Tone::kMuted);
  }
  if (session().error_source() == "input") offer_other_formats();
  offer_other_method();
  if (session().stopped() && button("status.again", tr("Solve again"))) session().solve_again();
}

// In one column, a scroll would take away the field that is being typed in.
bool may_scroll_to_error() { return !is_narrow() || (session().file() && session().error_source() == "input"); }

// From `top` to the cursor.
void scroll_into_sight(float top) {
  const float least = ImGui::GetCursorPosY() - ImGui::GetWindowHeight();
  ImGui::SetScrollY(std::min(std::max(ImGui::GetScrollY(), least), top - kCardGap));
  platform::request_frame();
}

// Returns whether the offer is taken.
bool offer(const char* id, std::string_view sentence, std::string_view action) {
  const Panel panel(theme().accent_soft, 0, {14, 8}, 12);
  Row row;
  text(sentence);
  row.align_right(button_width(action));
  return button(id, action);
}

}  // namespace

void Status::draw(const Model& model) {
  const float top = ImGui::GetCursorPosY();
  if (!model.solving()) busy_since_.reset();
  const auto error = session().error();
  const bool is_new_error = !std::exchange(shown_error_, error).is(error);
  if (error) {
    draw_session_error(model);
    if (is_new_error && may_scroll_to_error()) scroll_into_sight(top);
  } else if (model.solving()) {
    draw_progress(model);
  } else if (is_given_code(model)) {
    if (offer("status.again", tr("This code was given, not found by the solver."), tr("Solve instead")))
      session().solve_again();
  } else if (session().stopped()) {
    if (offer("status.again", tr("Stopped. This is the best code found so far."), tr("Solve again")))
      session().solve_again();
  } else if (const auto seconds = session().longer_time_limit(); seconds > 0) {
    if (offer("status.again", tr("Time ran out before a proof. This is the best code found."),
              tr("Search for {0} s", format_number(seconds))))
      session().search_longer();
  } else if (session().ended_without_proof()) {
    notice(tr("This case is too large for this method to prove. This is the best code that it found."));
  }
  if (ImGui::GetCursorPosY() > top) space(kCardGap - kGap);
}

void Status::draw_progress(const Model& model) {
  if (!busy_since_) busy_since_ = platform::now();
  const double waited = platform::now() - *busy_since_;
  if (waited < kQuickWorkSeconds) {
    platform::request_frame_in(kQuickWorkSeconds - waited);
    return;
  }
  std::string sentence = session().busy() == "reading" ? tr("Reading the input…") : tr("Solving…");
  if (model.has_code() && session().old()) {
    sentence += " " + tr("Below is the old result.");
  } else if (is_given_code(model)) {
    sentence = tr("Comparing the given code with the best one…");
  } else if (model.has_code()) {
    const std::string total = format_digits(model.result().exact_total());
    const auto seconds = static_cast<int>(session().busy_seconds());
    sentence = tr("Searching for {0} s. Best total so far: {1}", seconds, model.with_unit(total));
    platform::request_frame_in(1);
  }
  const Panel panel(theme().surface, theme().border, {14, 8}, 12);
  if (progress_row("status.stop", sentence)) session().stop();
}

void draw_arrival_notes() {
  const auto problems = session().link_problems();
  for (const shell::Message& problem : problems) notice(tr_message(problem), Tone::kWarning);
  const bool can_undo = session().can_undo_in_view() && !is_presenting();
  if (can_undo && offer("status.undo", tr("Your earlier text was replaced."), tr("Bring it back")))
    session().undo_in_view();
  if (can_undo || !problems.empty()) space(kCardGap - kGap);
}

}  // namespace beadcode::ui
