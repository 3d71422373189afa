#pragma once

#include "border/calls/export_compression.h"
#include "web/ui/compress/file_jobs.h"

namespace beadcode::ui {

// The menu that saves a table as CSV or Markdown, and a chart as SVG.
class ReportExport {
 public:
  using Options = shell::ExportCompressionOptions;

  static float menu_width();
  // `stem` names the saved files. `report` gives the answers, and what a bar chart shows of them.
  void draw_menu(bool enabled, std::string_view stem, const std::function<Options(Options::Format)>& report);

 private:
  struct Format;

  platform::ApiJob<shell::call::ExportCompression> job_;
  const Format* format_ = nullptr;
  std::string stem_;
};

}  // namespace beadcode::ui
