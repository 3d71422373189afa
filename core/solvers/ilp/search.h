// Branch and bound over one model; see "The search" in docs/solver.md.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/solvers/ilp/branching.h"
#include "core/solvers/ilp/open_nodes.h"
#include "core/solvers/ilp/probing.h"
#include "core/solvers/ilp/record.h"
#include "core/solvers/ilp/rounding.h"
#include "core/solvers/ilp/simplex.h"

namespace beadcode::ilp {

class Search {
 public:
  Search(const Model& model, Record& record, Timer& timer);

  // `known` bounds the model's trees, and `elsewhere` all others.
  void run(Int128 known, Int128 elsewhere);

  // No tree of the model costs less.
  Int128 lower_bound() const;

  // The cheapest tree found that beat the record only because symbols still wait at the horizon.
  const std::optional<CutTree>& unfinished() const { return unfinished_; }

 private:
  Int128 cutoff() const;
  bool is_closed() const { return least_total_ >= cutoff(); }
  bool closes(const std::vector<RowState>& prices);
  bool relax();
  void offer_rounded_tree();
  void offer_whole_tree(const std::vector<double>& variables);
  void fix_by_prices();
  std::optional<Branch> branch_for_precision();
  std::optional<Branch> branch_on_fraction();
  std::optional<Branch> visit();
  Int128 least_total_of_side(const Branch& branch, bool up);
  bool descend(const Branch& branch);
  bool resume();

  const Model& model_;
  Record& record_;
  Timer& timer_;
  Simplex simplex_;
  Certifier certifier_;
  Brancher brancher_;
  Prober prober_;
  OpenNodes open_;
  Bound bound_;                 // at the current prices
  Int128 least_total_ = 0;      // of the current node
  Int128 given_up_ = kNoTotal;  // the least bound of a node that was left unsolved
  std::optional<CutTree> unfinished_;
  int64_t nodes_ = 0;
};

}  // namespace beadcode::ilp
