#pragma once

#include <algorithm>
#include <cassert>
#include <optional>
#include <string_view>
#include <utility>

#include "core/solve/problem.h"

namespace beadcode::ilp {

// Above any total.
constexpr Int128 kNoTotal = Int128{1} << 126;

// The best code and the best proven bound so far.
class BestSoFar {
 public:
  BestSoFar(Solution first, const SearchControl& control) : best_(std::move(first)), control_(control) {}

  const Solution& solution() const { return best_; }
  Solution take() { return std::move(best_); }

  // Keeps the code if it is shorter.
  void offer(std::optional<Solution> code) {
    if (!code || code->total >= best_.total) return;
    assert(code->total >= best_.lower_bound);
    best_.levels = std::move(code->levels);
    best_.total = code->total;
    has_news_ = true;
  }

  // No code has a total below `bound`, unless it is the best one so far.
  void prove(Int128 bound) {
    bound = std::min(bound, best_.total);
    if (bound <= best_.lower_bound) return;
    best_.lower_bound = bound;
    has_news_ = true;
  }

  // Adds to a statistic.
  void count(const char* name, double amount) {
    for (Statistic& statistic : best_.statistics) {
      if (std::string_view(statistic.name) == name) {
        statistic.value += amount;
        return;
      }
    }
    best_.statistics.push_back({name, amount});
  }

  // Tells the caller of the search, if the code or the bound has improved since the last time.
  void report() {
    if (std::exchange(has_news_, false) && control_.on_progress && !best_.optimal()) control_.on_progress(best_);
  }

 private:
  Solution best_;
  const SearchControl& control_;
  bool has_news_ = true;
};

}  // namespace beadcode::ilp
