#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/solvers/ilp/branching.h"

namespace beadcode::ilp {

// Chooses a branch by a few pivots on its two sides. That only steers the search; no bound comes from here.
class Prober {
 public:
  Prober(const Model& model, Timer& timer) : model_(model), timer_(timer), certifier_(model) {}

  // `simplex` is optimal with this bound, and is left as it was.
  Branch choose(std::vector<Branch> candidates, Simplex& simplex, const Bound& bound, Int128 cutoff);

 private:
  double expected_gain(const Branch& branch, bool up) const;
  double expected_score(const Branch& branch) const;
  void probe(const Branch& branch, bool up, Simplex& simplex, Int128 cutoff);

  const Model& model_;
  Timer& timer_;
  Certifier certifier_;
  Simplex::State node_;
  double room_ = 0;
  // By row and side: what the bound gained beyond the first pivot, when it was probed.
  std::vector<std::array<std::optional<double>, 2>> later_gains_;
};

}  // namespace beadcode::ilp
