#include "web/ui/input/method_settings.h"

#include <cmath>

#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

constexpr SettingChoice kMethodChoices[] = {{"auto", translatable("Automatic")},
                                            {"ilp", translatable("Integer program")},
                                            {"huffman", translatable("Huffman")},
                                            {"dp", translatable("Dynamic program")},
                                            {"chunks", translatable("Chunk heuristic")}};

}  // namespace

std::string method_title(std::string_view method) {
  return method == "given" ? tr("Given code") : choice_title(kMethodChoices, method);
}

void MethodSettings::draw(const Model& model) {
  const std::string used = model.has_code() ? model.result()["method"].as<std::string>() : "";
  setting_dropdown("input.method", "method", tr("Method"), kMethodChoices, used);
  const float half = std::floor((available_width() - kGap) / 2);
  if (setting("method") == "chunks") {
    const Row row;
    const std::string cut_off = format_number(0.05);
    const std::string best = tr("the best");
    setting_field("input.cut-off", "cutOff", tr("Cut-off"), {.hint = cut_off, .width = half, .numeric = true});
    setting_field("input.chunk-size", "chunkSize", tr("Chunk size"), {.hint = best, .width = half, .numeric = true});
  }

  // A limit that a link has set must not work unseen.
  const std::string limits = setting("maxLength") + setting("timeLimit");
  if (std::exchange(limits_seen_, limits) != limits && !limits.empty()) limits_unfolded_ = true;
  if (!disclosure("input.limits", tr("Limits and LP export"), limits_unfolded_)) return;
  {
    const Row row;
    const std::string none = tr("no limit");
    setting_field("input.max-length", "maxLength", tr("Longest codeword"),
                  {.hint = none, .width = half, .numeric = true});
    setting_field("input.time-limit", "timeLimit", tr("Time limit in s"),
                  {.hint = "10", .width = half, .numeric = true});
  }
  draw_lp_export(model);
}

void MethodSettings::draw_lp_export(const Model& model) {
  const bool current = model.has_code() && !session_flag("old");
  if (button("input.export-lp", tr("Integer program as LP file"), {.icon = Icon::kDownload, .enabled = current})) {
    val options = model.problem_options();
    options.set("timeLimit", model.solver_options()["timeLimit"]);
    lp_job_.start("exportLp", options);
    lp_problem_ = model.problem_revision();
  }
  if (lp_job_.take_result()) platform::download_value("beadcode.lp", "text/plain", lp_job_.result()["text"]);
  if (lp_job_.running() || lp_problem_ == model.problem_revision()) {
    job_status("input.stop-lp", lp_job_, tr("Writing…"));
    if (lp_job_.state() == platform::Job::State::kDone) notices(lp_job_.result()["notices"]);
  }
}

}  // namespace beadcode::ui
