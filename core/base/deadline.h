#pragma once

#include <chrono>
#include <limits>

namespace beadcode {

// A clock that starts when it is made. In WebAssembly each look costs a call into JavaScript, so hot loops should ask
// only every few thousand steps.
class Deadline {
 public:
  explicit Deadline(double limit_ms = std::numeric_limits<double>::infinity()) : limit_ms_(limit_ms) {}

  double elapsed_ms() const { return std::chrono::duration<double, std::milli>(Clock::now() - start_).count(); }
  double remaining_ms() const { return limit_ms_ - elapsed_ms(); }
  bool passed() const { return remaining_ms() <= 0; }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
  double limit_ms_;
};

}  // namespace beadcode
