#pragma once

#include <cstdint>

#include "core/solve/problem.h"

namespace beadcode {

// Counts a search's work, in steps of about a nanosecond. A search may steer by this count, which is the same on every
// run. The real time is read only now and then, and only ever ends a search.
class WorkClock {
 public:
  explicit WorkClock(const SearchControl& control) : control_(control) {}

  // False once the search must end.
  bool spend(int64_t steps) {
    steps_ += steps;
    return !time_is_up();
  }

  int64_t steps() const { return steps_; }

  bool time_is_up() {
    if (steps_ >= next_check_ && !is_up_) {
      next_check_ = steps_ + kStepsPerCheck;
      is_up_ = (control_.on_work && !control_.on_work(steps_ - steps_reported_)) || control_.deadline.passed();
      steps_reported_ = steps_;
    }
    return is_up_;
  }

 private:
  // In WebAssembly a check is a call into JavaScript. At this distance checks take under a thousandth of the time, and
  // a search overruns its limit by well under a millisecond.
  static constexpr int64_t kStepsPerCheck = 200'000;

  const SearchControl& control_;
  int64_t steps_ = 0;
  int64_t steps_reported_ = 0;
  int64_t next_check_ = 0;
  bool is_up_ = false;
};

}  // namespace beadcode
