// Splits the trees of one model into cases until the prices of each reach a target. Unlike the solver's search it knows
// the answer, so it looks for no codes, and it takes no short cut that a checker would have to follow.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "core/solve/ilp/branching.h"
#include "core/solve/proof/case_pricer.h"

namespace beadcode::ilp {

// What the searches for one proof share.
struct ProofGoal {
  Int128 target;  // falls when a better code turns up
  int64_t bytes_left;
  WorkClock clock;
};

class CaseSearch {
 public:
  // `windows` are the conditions that make the model's scope.
  CaseSearch(const Model& model, std::vector<Condition> windows, ProofGoal& goal);

  // Whenever it ends, the cases cover all trees of the model and each has prices.
  ProofStep run();

  // Set if the search ended at a tree that is too cheap only because symbols still wait at the horizon: the depth of
  // its first node beyond.
  std::optional<int64_t> first_open() const { return first_open_; }

 private:
  struct OpenCase {
    ProofStep* step;
    std::vector<Condition> path;
  };

  bool may_go_on();
  void offer_prices(const OpenCase& open, const std::vector<RowState>& rows);
  bool solve_relaxation(const OpenCase& open);
  std::optional<Branch> choose_branch();
  Split split_of(const Branch& branch) const;
  void dive(OpenCase open);

  const Model& model_;
  std::vector<Condition> windows_;
  ProofGoal& goal_;
  Simplex simplex_;
  SafeBound safe_bound_;
  CasePricer pricer_;
  Bound bound_;                           // at the simplex's prices
  std::multimap<Int128, OpenCase> open_;  // by their bound
  std::optional<int64_t> first_open_;
};

}  // namespace beadcode::ilp
