#pragma once

#include <string>

#include "web/ui/kit/beads.h"

namespace beadcode::ui {

// The costs as one list, and a line for each bead with its colour, name and cost.
class BeadEditor {
 public:
  // After a change of the session.
  void refresh();

  void draw_cost_list();
  void draw_beads();

 private:
  void draw_bead_line(Letter letter);
  void draw_colour_menu(Letter letter);
  void draw_cost_field(Letter letter);
  void draw_pager();

  Beads beads_;
  std::string reading_;  // how the list was read
  size_t page_ = 0;
  float cost_width_ = 0;
  int edited_letter_ = -1;  // whose cost field holds `cost_draft_`
  std::string cost_draft_;
  std::string colour_draft_;
};

}  // namespace beadcode::ui
