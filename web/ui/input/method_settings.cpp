#include "web/ui/input/method_settings.h"

#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

std::string method_title(std::string_view method) {
  for (const shell::MethodEntry& entry : session().tables().methods()) {
    if (entry.name() == method) return tr(entry.title());
  }
  return tr("Given code");
}

void MethodSettings::draw(const Model& model) {
  draw_fields("method");
  draw_fields("tuning");

  // A limit that a link has set must not work unseen.
  const std::string limits = field_values("limits");
  if (std::exchange(limits_seen_, limits) != limits && !limits.empty()) limits_unfolded_ = true;
  if (!disclosure("input.limits", tr("Limits and LP export"), limits_unfolded_)) return;
  draw_fields("limits");
  draw_lp_export(model);
}

void MethodSettings::draw_lp_export(const Model& model) {
  const bool current = model.has_code() && !session().old();
  if (button("input.export-lp", tr("Integer program as LP file"), {.icon = Icon::kDownload, .enabled = current})) {
    lp_job_.start(model.with_problem(shell::ExportLpOptions::create()));
    lp_problem_ = model.problem_revision();
  }
  if (lp_job_.take_result()) platform::download("beadcode.lp", "text/plain", lp_job_.result().text<shell::Text>());
  if (lp_job_.running() || lp_problem_ == model.problem_revision()) {
    job_status("input.stop-lp", lp_job_, tr("Writing…"));
    if (lp_job_.done()) notices(lp_job_.result().notices());
  }
}

}  // namespace beadcode::ui
