#pragma once

#include <cstdint>

#include "core/base/deadline.h"

namespace beadcode::ilp {

// Counts work in steps of about a nanosecond. It looks at the clock only now and then, and it lets the search ration
// its phases without the clock, so that results repeat.
class Timer {
 public:
  explicit Timer(const Deadline& deadline) : deadline_(deadline) {}

  // False once the deadline has passed.
  bool spend(int64_t work) {
    constexpr int64_t kWorkBetweenLooks = 200'000;
    work_ += work;
    if (work_ >= next_look_) {
      next_look_ = work_ + kWorkBetweenLooks;
      expired_ = expired_ || deadline_.passed();
    }
    return !expired_;
  }

  bool expired() const { return expired_; }
  int64_t work() const { return work_; }

 private:
  const Deadline& deadline_;
  int64_t work_ = 0;
  int64_t next_look_ = 0;
  bool expired_ = false;
};

}  // namespace beadcode::ilp
