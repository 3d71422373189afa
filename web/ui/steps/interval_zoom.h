// Intervals as bars, one below the other. Each is a part of the one above, stretched to the whole width.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "border/ArithmeticSteps.h"
#include "web/ui/kit/step_player.h"
#include "web/ui/model.h"

namespace beadcode::ui {

class IntervalZoom {
 public:
  void set(const shell::ArithmeticSteps& record);
  void draw(const char* id, float height, const Model& model, const StepPlayer& player) const;

  // How many beads are strung after that step; −1 before the beads have their turn.
  int beads_at(int step) const;
  // The message's interval, such as "[1/4, 3/8)". Empty where its ends are too long to write.
  std::string message_interval() const;

 private:
  struct Division {
    std::vector<int32_t> owners;
    std::vector<double> cuts;
  };

  struct Box {
    float left, right, top;
    float x_at(double share) const { return left + (right - left) * share; }
  };

  const Division& division_at(int step) const { return step < first_bead_step_ ? symbols_ : beads_; }
  void draw_parts(int step, Box box, int chosen, const Model& model) const;
  void draw_part(int step, size_t part, Box box, bool is_chosen, const Model& model) const;
  void draw_message_mark(int step, Box box) const;

  shell::List<shell::ArithmeticStep> steps_;
  Division symbols_;
  Division beads_;
  int first_bead_step_ = 0;
};

}  // namespace beadcode::ui
