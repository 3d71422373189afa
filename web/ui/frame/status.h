#pragma once

#include <optional>

#include "border/Message.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// Quicker work shows no progress and leaves the last result as it is, since a change would only flicker.
constexpr double kQuickWorkSeconds = 0.35;

// What stands above a view of the current code: long work, an error with its remedies, and where the code came from.
class Status {
 public:
  void draw(const Model& model);

 private:
  void draw_progress(const Model& model);

  std::optional<double> busy_since_;
  shell::Message shown_error_;
};

// What was wrong with a link, and the offer to undo what a link, a paste or a drop has replaced in the view.
void draw_arrival_notes();

}  // namespace beadcode::ui
