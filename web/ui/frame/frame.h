#pragma once

#include <map>
#include <memory>

#include "web/ui/frame/header.h"
#include "web/ui/frame/status.h"
#include "web/ui/input/input_panel.h"
#include "web/ui/kept.h"
#include "web/ui/model.h"
#include "web/ui/view.h"

namespace beadcode::ui {

// The page: the header, the input and the current view.
class Frame {
 public:
  void draw();

 private:
  void draw_wide(const ViewEntry& entry);
  void draw_single_column(const ViewEntry& entry);
  void draw_presentation(const ViewEntry& entry);
  void draw_view(const ViewEntry& entry);

  Model model_;
  Header header_;
  InputPanel input_;
  Status status_;
  std::map<const ViewEntry*, std::unique_ptr<View>> views_;
  Kept kept_presenting_{"present"};
  bool input_unfolded_ = false;
};

}  // namespace beadcode::ui
