#pragma once

#include <cstdint>

#include "core/solvers/problem.h"

namespace beadcode::ilp {

// Counts work in steps of about a nanosecond. It looks at the clock only now and then.
class Timer {
 public:
  explicit Timer(const SearchControl& control) : control_(control) {}

  // False once the search must end.
  bool spend(int64_t work) {
    constexpr int64_t kWorkBetweenLooks = 200'000;
    work_ += work;
    if ((work_ >= kWorkBetweenLooks || !has_looked_) && !expired_) {
      expired_ = (control_.on_work && !control_.on_work(work_)) || control_.deadline.passed();
      work_ = 0;
      has_looked_ = true;
    }
    return !expired_;
  }

  bool expired() const { return expired_; }

 private:
  const SearchControl& control_;
  int64_t work_ = 0;  // since the last look
  bool has_looked_ = false;
  bool expired_ = false;
};

}  // namespace beadcode::ilp
