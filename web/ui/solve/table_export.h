#pragma once

#include "border/calls/export_table.h"
#include "web/platform/job.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// The Copy and Download menus of the code table.
class TableExport {
 public:
  static float menus_width(bool compact);

  // Inside a Row. `compact` ones show only their icons.
  void draw_menus(const Model& model, bool compact);
  void draw_status();

 private:
  void start(const Model& model, size_t format, bool download);

  platform::ApiJob<shell::call::ExportTable> job_;
  size_t format_ = 0;
  bool download_ = false;
  int revision_ = -1;
};

}  // namespace beadcode::ui
