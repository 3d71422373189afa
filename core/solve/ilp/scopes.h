// How deep a model must look, without guessing; see "Depth" in docs/solver.md.
#pragma once

#include <vector>

#include "core/solve/ilp/model.h"

namespace beadcode::ilp {

// All trees, down to a depth that nearly always suffices. `code` is any good code.
Scope first_scope(const Instance& instance, const SolutionVector& code);

// Scopes that together stand for the same trees as `scope`, and that charge more for a tree whose first node beyond the
// model's horizon lies at `first_open`.
std::vector<Scope> refine(const Scope& scope, const Model& model, int64_t first_open);

}  // namespace beadcode::ilp
