#pragma once

#include <string>
#include <string_view>

#include "border/calls/export_lp.h"
#include "web/platform/job.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// The method, its limits, and the export of the integer program.
class MethodSettings {
 public:
  void draw(const Model& model);

 private:
  void draw_lp_export(const Model& model);

  bool limits_unfolded_ = false;
  std::string limits_seen_;
  platform::ApiJob<shell::call::ExportLp> lp_job_;
  int lp_problem_ = -1;
};

// For a result's `method`.
std::string method_title(std::string_view method);

}  // namespace beadcode::ui
