// Builds a valid code in one pass from the top, either by the entropy's advice or along a fractional solution.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/solve/problem.h"
#include "core/solve/work_clock.h"

namespace beadcode {

// Advice: of the tree's `nodes` shallowest nodes below the root, `inner_nodes` should be extended.
struct Milestone {
  double nodes;
  double inner_nodes;
};

class GreedyBuilder {
 public:
  explicit GreedyBuilder(const Problem& problem);

  struct Advice {
    std::vector<Milestone> milestones;  // ascending; below the last one the entropy advises
    double rounding = 0.5;              // the fraction of an inner node from which on it is made
    double weight_floor = 0;            // added to every weight, which flattens the tree
  };

  // Nothing if a codeword comes out longer than max_length, or if the clock's time runs out. The solution's lower bound
  // is 0.
  std::optional<Solution> build(const Advice& advice, WorkClock* clock = nullptr) const;

  // Flattens the tree as far as max_length needs.
  Solution build_within_limit() const;

  double growth_rate() const { return growth_rate_; }

  // By m: the sum of all weights after the first m.
  const std::vector<int64_t>& weight_after() const { return weight_after_; }

 private:
  const Problem& problem_;
  double growth_rate_;
  std::vector<int64_t> weight_after_;
};

// A quick code within max_length, with the simple lower bound.
Solution greedy_solution(const Problem& problem);

}  // namespace beadcode
