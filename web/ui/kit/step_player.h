#pragma once

namespace beadcode::ui {

// First, back, play, forward, last, a scrubber and the speed, with the keys of a clicker. For tests they are named
// "ID.first", "ID.back", "ID.play", "ID.forward", "ID.last" and "ID.scrub".
class StepPlayer {
 public:
  // Draws the controls for the steps 0 to count − 1, and returns whether the step changed.
  bool draw(const char* id, int count);

  int step() const { return step_; }
  // Jumps there without a transition, and pauses.
  void reset(int step = 0);

  // For animating: the step shown before, and how far the way from it has come, eased from 0 to 1.
  int previous_step() const { return previous_step_; }
  float transition() const;

 private:
  void go_to(int step);

  int step_ = 0;
  int previous_step_ = 0;
  int speed_ = 1;
  bool playing_ = false;
  double changed_at_ = -1e9;
};

}  // namespace beadcode::ui
