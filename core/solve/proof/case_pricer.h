// Turns the simplex's prices into whole-numbered rents and bonuses, and works out exactly what those prove.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/ilp/safe_bound.h"
#include "core/solve/proof/proof.h"

namespace beadcode::ilp {

// One answer to a split, on the way from the first step of the proof to a case.
struct Condition {
  static constexpr int32_t kNoRow = -1;

  Split split;
  bool is_at_most;
  int32_t row = kNoRow;  // an empty window has none, since the model leaves out the nodes that would enter it

  int64_t limit() const { return split.at_most + (is_at_most ? 0 : 1); }
};

class CasePricer {
 public:
  explicit CasePricer(const Model& model);

  // The smallest numbers found that prove `wanted`, or else the best. `spare` is how much of their bound the rows'
  // prices may lose and still prove it.
  CasePrices price(const std::vector<RowState>& rows, const std::vector<Condition>& path, Int128 wanted, double spare);

 private:
  struct Child {
    int32_t level;
    int32_t letters;
  };

  void separate_bonuses(const std::vector<RowState>& rows, const std::vector<Condition>& path);
  CasePrices at_scale(const std::vector<Condition>& path, double scale, double spare) const;
  Int128 least_payments(int32_t level, Int128 rent_drop, Int128 scale) const;

  const Model& model_;
  std::vector<std::vector<Child>> children_;  // by level + 1, the root first; only those above the horizon
  std::vector<double> rent_drops_;            // by level: its rent less that of the next
  std::vector<double> bonuses_;               // by condition
};

}  // namespace beadcode::ilp
