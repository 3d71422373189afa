#pragma once

#include <cstdint>

#include "core/base/deadline.h"

namespace beadcode::dp {

// Looks at the deadline by the work done: one state can take anything from nanoseconds to milliseconds.
class WorkClock {
 public:
  explicit WorkClock(const Deadline& deadline) : deadline_(deadline) {}

  void spend(size_t steps) { steps_ += steps; }

  bool time_is_up() {
    if (steps_ >= kStepsPerLook) {
      steps_ = 0;
      is_up_ = deadline_.passed();
    }
    return is_up_;
  }

 private:
  // A step is a few nanoseconds, so this is well under a millisecond.
  static constexpr size_t kStepsPerLook = 20'000;

  const Deadline& deadline_;
  size_t steps_ = kStepsPerLook;
  bool is_up_ = false;
};

}  // namespace beadcode::dp
