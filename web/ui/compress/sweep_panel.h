#pragma once

#include "border/calls/sweep_codec.h"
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
  shell::List<shell::SweepWithName> named_sweeps(const WorkFiles& files) const;
  void draw_chart(const WorkFiles& files) const;
  void draw_table(const WorkFiles& files);

  int parameter_ = 0;
  // The file whose line stands out, if any.
  int chosen_id_ = 0;
  Kept kept_parameter_{"sweep"};
  Kept kept_file_{"sweepFile"};
  // What the answers hold for.
  int swept_parameter_ = -1;
  int fixed_value_ = 0;
  shell::SweepOptions options_;
  FileCalls<shell::call::SweepCodec> sweeps_{
      [this](const shell::Bytes& content) { return options_.set_bytes(content); }};
  ReportExport export_;
};

}  // namespace beadcode::ui
