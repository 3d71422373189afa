// Branch and bound over one model; see "The search" in docs/solver.md.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/solve/ilp/best_so_far.h"
#include "core/solve/ilp/branching.h"
#include "core/solve/ilp/look_ahead.h"
#include "core/solve/ilp/open_nodes.h"
#include "core/solve/ilp/rounding.h"
#include "core/solve/ilp/simplex.h"

namespace beadcode::ilp {

class Search {
 public:
  Search(const Model& model, BestSoFar& best, WorkClock& clock);

  // Starts from the result of first_prices. `known` bounds the model's trees, and `elsewhere` all others.
  void run(std::vector<RowState> prices, Int128 known, Int128 elsewhere);

  // No tree of the model costs less.
  Int128 lower_bound() const;

  // The cheapest tree found that beat the best code only because symbols still wait at the horizon.
  const std::optional<CutTree>& unfinished() const { return unfinished_; }

 private:
  Int128 total_to_beat() const;

  // A node is pruned once it is proven to hold no tree below the total to beat.
  bool is_pruned() const { return least_total_ >= total_to_beat(); }

  // Raises the node's bound to the safe bound at these prices. True if the node is pruned then.
  bool prunes(const std::vector<RowState>& prices);

  bool solve_relaxation();
  void offer_rounded_tree();
  void offer_whole_tree(const std::vector<double>& variables);
  std::optional<Branch> branch_for_precision();
  std::optional<Branch> solve_node();
  bool descend(const Branch& branch);
  bool take_open_node();

  const Model& model_;
  BestSoFar& best_;
  WorkClock& clock_;
  Simplex simplex_;
  SafeBound safe_bound_;
  OpenNodes open_;
  LookAhead look_ahead_;
  Bound bound_;                        // at the current prices
  Int128 least_total_ = 0;             // of the current node
  Int128 least_undecided_ = kNoTotal;  // the least bound of a node that was left unsolved
  std::optional<CutTree> unfinished_;
  int64_t nodes_ = 0;
};

}  // namespace beadcode::ilp
