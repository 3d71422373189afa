#pragma once

#include "web/ui/compress/report_export.h"

namespace beadcode::ui {

// The ratio of each file against one parameter.
class SweepPanel {
 public:
  void draw(const WorkFiles& files, const CodecParameters& parameters);
  // Ends the work while the panel is out of sight; it goes on when the panel is drawn again.
  void pause() { sweeps_.pause(); }

 private:
  void follow(const CodecParameters& parameters);
  void draw_chart(const WorkFiles& files) const;
  void draw_table(const WorkFiles& files);

  int parameter_ = 0;
  // The file whose line stands out, if any.
  int chosen_id_ = 0;
  // What the answers hold for.
  int swept_parameter_ = -1;
  int fixed_value_ = 0;
  FileJobs sweeps_{"sweepCodec"};
  ReportExport export_;
};

}  // namespace beadcode::ui
