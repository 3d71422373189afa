#pragma once

#include "web/ui/compress/file_jobs.h"

namespace beadcode::ui {

// The menu that saves a table as CSV or Markdown, and a chart as SVG.
class ReportExport {
 public:
  static float menu_width();
  // `stem` names the saved files, and `figure` is what a bar chart shows.
  void draw_menu(const FileJobs& jobs, const WorkFiles& files, std::string_view stem, const char* figure = "ratio");

 private:
  struct Format;

  void deliver();

  platform::Job job_;
  const Format* format_ = nullptr;
  std::string stem_;
};

}  // namespace beadcode::ui
