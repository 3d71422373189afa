#include "web/ui/frame/status.h"

#include <algorithm>
#include <utility>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

bool is_given_code(const Model& model) {
  return model.has_code() && model.result()["method"].as<std::string>() == "given";
}

void offer_other_formats() {
  const val session = platform::session();
  const auto code = session["error"]["code"].as<std::string>();
  const bool is_binary = code == "not-text" || code == "bad-encoding";
  const bool is_unusable = code == "empty-message" || code == "file-too-large" || code == "unreadable-file";
  const bool is_broken = !is_binary && !is_unusable && setting("format") != "text";
  if (is_binary && button("status.as-bytes", tr("Read as bytes"))) change_setting("format", "bytes");
  if (is_broken && button("status.as-text", tr("Read as plain text"))) change_setting("format", "text");
}

void draw_session_error(const Model& model) {
  const val session = platform::session();
  const Panel panel(theme().error_soft, 0, {14, 12}, 12);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_icon(Icon::kWarning, {corner.x + 8, corner.y + 10}, theme().error);
  ImGui::SetCursorScreenPos({corner.x + 28, corner.y});
  const Block block(available_width());
  text(tr_message(session["error"]), Tone::kPlain, FontRole::kStrong);
  if (model.has_code() && session_flag("old")) {
    space(-6);
    text(tr("What you see below is the last good result."), Tone::kMuted);
  }
  if (session_text("errorSource") == "input") offer_other_formats();
  if (session_flag("stopped") && button("status.again", tr("Solve again"))) session.call<void>("solveAgain");
}

// In one column, a scroll would take away the field that is being typed in.
bool may_scroll_to_error() {
  return !is_narrow() || (is_given(platform::session()["file"]) && session_text("errorSource") == "input");
}

// From `top` to the cursor.
void scroll_into_sight(float top) {
  const float least = ImGui::GetCursorPosY() - ImGui::GetWindowHeight();
  ImGui::SetScrollY(std::min(std::max(ImGui::GetScrollY(), least), top - kCardGap));
  platform::request_frame();
}

void draw_offer_to_solve(std::string_view sentence, std::string_view action, const char* method = "solveAgain") {
  const Panel panel(theme().accent_soft, 0, {14, 8}, 12);
  Row row;
  text(sentence);
  row.align_right(button_width(action));
  if (button("status.again", action)) platform::session().call<void>(method);
}

}  // namespace

void Status::draw(const Model& model) {
  const float top = ImGui::GetCursorPosY();
  if (!model.solving()) busy_since_.reset();
  const val error = platform::session()["error"];
  const bool is_new_error = !std::exchange(shown_error_, error).strictlyEquals(error);
  if (is_given(error)) {
    draw_session_error(model);
    if (is_new_error && may_scroll_to_error()) scroll_into_sight(top);
  } else if (model.solving()) {
    draw_progress(model);
  } else if (is_given_code(model)) {
    draw_offer_to_solve(tr("This code was given, not found by the solver."), tr("Solve instead"));
  } else if (session_flag("stopped")) {
    draw_offer_to_solve(tr("Stopped. This is the best code found so far."), tr("Solve again"));
  } else if (const auto seconds = platform::session()["longerTimeLimit"].as<double>(); seconds > 0) {
    draw_offer_to_solve(tr("Time ran out before a proof. This is the best code found."),
                        tr("Search for {0} s", format_number(seconds)), "searchLonger");
  } else if (session_flag("endedWithoutProof")) {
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
  std::string sentence = session_text("busy") == "reading" ? tr("Reading the input…") : tr("Solving…");
  if (model.has_code() && session_flag("old")) {
    sentence += " " + tr("Below is the old result.");
  } else if (is_given_code(model)) {
    sentence = tr("Comparing the given code with the best one…");
  } else if (model.has_code()) {
    const std::string total = format_digits(model.result()["exactTotal"].as<std::string>());
    const auto seconds = static_cast<int>(platform::session()["busySeconds"].as<double>());
    sentence = tr("Searching for {0} s. Best total so far: {1}", seconds, model.with_unit(total));
    platform::request_frame_in(1);
  }
  const Panel panel(theme().surface, theme().border, {14, 8}, 12);
  if (progress_row("status.stop", sentence)) platform::session().call<void>("stop");
}

void draw_link_problems() {
  const val problems = platform::session()["linkProblems"];
  const int count = problems["length"].as<int>();
  for (int index = 0; index < count; ++index) notice(tr_message(problems[index]), Tone::kWarning);
  if (count > 0) space(kCardGap - kGap);
}

}  // namespace beadcode::ui
