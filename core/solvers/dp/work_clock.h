#pragma once

#include <cstddef>
#include <cstdint>

#include "core/base/deadline.h"

namespace beadcode::dp {

// Looks at the deadline by the work done: one state can take anything from nanoseconds to milliseconds.
class WorkClock {
 public:
  explicit WorkClock(const Deadline& deadline) : deadline_(deadline) {}

  void spend(size_t steps) { steps_ += static_cast<int64_t>(steps); }

  int64_t steps() const { return steps_; }

  bool time_is_up() {
    if (steps_ >= next_look_) {
      next_look_ = steps_ + kStepsPerLook;
      is_up_ = deadline_.passed();
    }
    return is_up_;
  }

 private:
  // A step is a few nanoseconds, so this is well under a millisecond.
  static constexpr int64_t kStepsPerLook = 20'000;

  const Deadline& deadline_;
  int64_t steps_ = 0;
  int64_t next_look_ = 0;
  bool is_up_ = false;
};

}  // namespace beadcode::dp
