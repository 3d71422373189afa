#pragma once

#include <optional>

#include "border/TraceForm.h"
#include "border/calls/export_trace.h"
#include "border/calls/trace.h"
#include "web/platform/job.h"
#include "web/ui/compress/trace_data.h"
#include "web/ui/kept.h"
#include "web/ui/kit/step_player.h"

namespace beadcode::ui {

// Steps through a dictionary coder on a short text or a written answer. Its settings are the session's.
class TracePanel {
 public:
  // For a card of the caller's.
  void draw_settings();
  // In its place while presenting: follows the settings, and shows only what is wrong with them.
  void keep_up();
  void draw();

 private:
  void draw_fields(const shell::TraceForm& form);
  void change(const shell::TraceField& field, const std::string& value);
  StepData draw_player(const TraceData& trace);
  void draw_table(const TraceData& trace, const StepData& step);

  std::string recorded_key_;
  platform::ApiJob<shell::call::Trace> job_;
  platform::ApiJob<shell::call::ExportTrace> export_job_;
  std::optional<TraceData> trace_;
  StepPlayer player_;
  static constexpr ViewSettingName kStepSetting = "traceStep";
  Kept kept_step_{kStepSetting};
};

}  // namespace beadcode::ui
