// The main input: the message, the beads and the method. It edits the session, which solves again by itself.
#pragma once

#include "web/ui/input/bead_editor.h"
#include "web/ui/input/form_help.h"
#include "web/ui/input/method_settings.h"
#include "web/ui/model.h"

namespace beadcode::ui {

class InputPanel {
 public:
  void draw(const Model& model);

 private:
  void draw_message();

  int session_revision_ = -1;
  std::string text_;
  BeadEditor beads_;
  MethodSettings method_;
  FormHelp help_{FormHelp::Subject::kCounts};
  bool details_unfolded_ = false;
};

}  // namespace beadcode::ui
