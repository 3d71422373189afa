// Prices that cancel, from a guess at the optimum: a start for the simplex, and a bound for models too large for it.
#pragma once

#include <vector>

#include "core/solve/ilp/model.h"
#include "core/solve/ilp/safe_bound.h"

namespace beadcode::ilp {

// By level: the weight of the heaviest symbol that waits for a deeper one, if each has the length of its entropy.
std::vector<double> entropy_waiting_weights(const Model& model);

// Prices each level's leaves so far by its waiting weight, and those of a last level that must take all symbols by
// `last_leaf_worth`. Then, from the bottom up, a level's nodes are all extended or none, whichever is worth more at
// these prices; the row that says so is held.
std::vector<RowState> first_prices(const Model& model, const std::vector<double>& waiting_weights,
                                   double last_leaf_worth = 0);

}  // namespace beadcode::ilp
