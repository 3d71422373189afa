#pragma once

#include <optional>

#include "web/platform/job.h"
#include "web/ui/compress/trace_data.h"
#include "web/ui/compress/workbench.h"
#include "web/ui/kit/step_player.h"

namespace beadcode::ui {

// Steps through LZSS and LZW on a short text, encoding and decoding.
class TracePanel {
 public:
  // For a card of the caller's.
  void draw_settings();
  void draw();

 private:
  bool draw_fields();
  void record();
  void draw_step(const TraceData& trace);

  std::string text_ = "abracadabra abracadabra hahahaha";
  int codec_ = 0;
  int direction_ = 0;
  // Small enough to see the window slide and the dictionary fill.
  CodecParameters parameters_{16, 9, 9};
  platform::Job job_;
  std::optional<TraceData> trace_;
  StepPlayer player_;
};

}  // namespace beadcode::ui
