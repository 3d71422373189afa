// Tries a few branches before one is taken; see "Branching" in docs/solver.md. It only advises, and proves nothing.
#pragma once

#include <cstdint>
#include <vector>

#include "core/solve/ilp/branching.h"
#include "core/solve/ilp/simplex.h"

namespace beadcode::ilp {

class LookAhead {
 public:
  // For a simplex at an optimum that is not whole-numbered. It is left as it was. `room` is that of its node.
  Branch choose(const Model& model, Simplex& simplex, double room);

 private:
  // Of ln(rise ÷ promise) in the trials so far. Recent ones count more.
  struct Surprise {
    double mean = 0;
    int32_t trials = 0;

    void add(double value, int32_t memory);
  };

  Surprise& surprise_of(const Candidate& candidate);
  Candidate take_most_hopeful(std::vector<Candidate>& candidates);

  std::vector<Surprise> by_inner_node_;
  Surprise overall_;
  Simplex::State saved_;
};

}  // namespace beadcode::ilp
