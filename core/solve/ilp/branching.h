// Where to split a node; see "Branching" in docs/solver.md.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/solve/ilp/simplex.h"

namespace beadcode::ilp {

// Splits a node into row ≤ below and row ≥ below + 1.
struct Branch {
  int32_t row;
  double below;
  bool up_first;

  void take_side(bool up, Simplex& simplex) const {
    simplex.restrict(row, up ? below + 1 : -kInfinity, up ? kInfinity : below);
  }
};

struct Candidate {
  Branch branch;
  double promise;  // a guess, up to a common factor, at how far it raises the bound
};

// For a simplex at its optimum: one for each inner node that is spread over several depths.
std::vector<Candidate> branch_candidates(const Model& model, const Simplex& simplex);

// The one of these that promises most. Nothing if all variables are whole numbers.
std::optional<Branch> choose_branch(const Model& model, const Simplex& simplex);

}  // namespace beadcode::ilp
