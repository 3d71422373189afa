#pragma once

#include "border/ExportCompressionOptions.h"
#include "web/ui/compress/codec_rows.h"

namespace beadcode::ui {

// A group of bars for each file, beside its byte entropy.
class CodecChart {
 public:
  void draw_figure_choice(float width);
  shell::ExportCompressionOptions::Figure figure() const;
  void draw(const Comparisons& comparisons, const WorkFiles& files) const;

 private:
  int figure_ = 0;
  Kept kept_figure_{"figure"};
};

}  // namespace beadcode::ui
