#pragma once

#include "web/ui/compress/file_jobs.h"

namespace beadcode::ui {

// A group of bars for each file, beside its byte entropy.
class CodecChart {
 public:
  void draw_figure_choice(float width);
  // Its name in the API.
  const char* figure() const;
  void draw(const FileJobs& comparisons, const WorkFiles& files) const;

 private:
  int figure_ = 0;
};

}  // namespace beadcode::ui
