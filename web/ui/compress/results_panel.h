#pragma once

#include "web/ui/compress/codec_chart.h"
#include "web/ui/compress/report_export.h"

namespace beadcode::ui {

// All files in a table and a chart, and one of them in detail.
class ResultsPanel {
 public:
  void select(const WorkFile& file) { selected_id_ = file.id; }
  // The user may remove a file.
  void draw(const Comparisons& comparisons, WorkFiles& files, bool are_examples);

 private:
  void draw_overview(const Comparisons& comparisons, const WorkFiles& files, size_t selected);

  CodecChart chart_;
  ReportExport export_;
  int selected_id_ = 0;
  Kept kept_file_{"compressFile"};
};

}  // namespace beadcode::ui
