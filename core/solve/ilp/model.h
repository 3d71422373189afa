// Karp's integer program with the symbols projected out; see "The model" in docs/solver.md.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/solve/ilp/instance.h"
#include "core/solve/work_clock.h"

namespace beadcode::ilp {

constexpr int64_t kNoDepth = std::numeric_limits<int64_t>::max();

// The depths in (after, last].
struct Window {
  int64_t after;
  int64_t last;
};

// Which trees a model stands for, and how deep it looks at them.
struct Scope {
  int64_t horizon = 0;
  std::vector<Window> empty;     // no node lies in these
  std::vector<Window> occupied;  // some node lies in each of these
};

// By level and by distinct cost: the level on which the children lie. Those beyond the horizon are left out, and level
// −1 is the root. A level that cannot be extended has the entries of the next one that can.
struct Children {
  const int32_t* table;
  const int32_t* counts;
  const double* letters;  // by distinct cost
  int32_t costs;          // the distinct costs within the horizon

  std::span<const int32_t> of(int32_t level) const {
    return {table + static_cast<ptrdiff_t>(level + 1) * costs, static_cast<size_t>(counts[level + 1])};
  }

  // The sum over the children of one node.
  double sum(int32_t level, const double* by_level) const {
    const std::span<const int32_t> levels = of(level);
    double total = 0;
    for (size_t cost = 0; cost < levels.size(); ++cost) total += letters[cost] * by_level[levels[cost]];
    return total;
  }

  // Adds the children of so many nodes, to entries that lie `stride` apart.
  void add(int32_t level, double nodes, double* by_level, int32_t stride = 1) const {
    const std::span<const int32_t> levels = of(level);
    for (size_t cost = 0; cost < levels.size(); ++cost) by_level[levels[cost] * stride] += letters[cost] * nodes;
  }
};

// A level is a depth below the root that a node can have. Its variable is the number of inner nodes down to that level,
// the root included. A row is a linear function of the variables that is a whole number in every tree. Each level has
// one row of each kind, and then follows one for each occupied window.
class Model {
 public:
  enum RowKind { kInnerSoFar, kInner, kLeaves, kLeavesSoFar, kRowKinds };

  struct Row {
    double lower;
    double upper;
    double width;  // the row costs this times the weight of the symbols after the first `value`
  };

  // Of a window's row. The variable of level −1 is 1.
  struct Term {
    int32_t level;
    double factor;
  };

  // Nothing if there are more levels, or if the clock's time runs out.
  static std::optional<Model> build(const Instance& instance, const Scope& scope, int32_t max_levels,
                                    WorkClock* clock = nullptr);

  static int32_t row_of(RowKind kind, int32_t level) { return level * kRowKinds + kind; }

  // For a window's row this is `levels()` or more.
  static int32_t level_of(int32_t row) { return static_cast<int32_t>(static_cast<uint32_t>(row) / kRowKinds); }

  const Instance& instance() const { return *instance_; }
  int32_t levels() const { return static_cast<int32_t>(most_inner_so_far_.size()); }
  const std::vector<Row>& rows() const { return rows_; }
  int32_t first_window_row() const { return levels() * kRowKinds; }

  Children children() const {
    return {child_levels_.data(), child_counts_.data(), letters_.data(), static_cast<int32_t>(letters_.size())};
  }

  // At `levels()` it is the first depth beyond the horizon, or kNoDepth.
  int64_t depth(int32_t level) const { return depths_[level + 1]; }

  // The distance to the next level, or 0 if there is none.
  int64_t width(int32_t level) const { return depth(level + 1) == kNoDepth ? 0 : depth(level + 1) - depth(level); }

  // φ^(−depth): the share of a full tree that lies below one node of the level.
  double share(int32_t level) const { return shares_[level]; }

  // Holds for every tree in which each inner node leads to two codewords or more.
  double most_inner_so_far(int32_t level) const { return most_inner_so_far_[level]; }

  // What all symbols pay to reach the first level.
  Int128 fixed_cost() const { return Int128{instance_->weight_after(0)} * depth(0); }

  const std::vector<Term>& window_terms(int32_t row) const { return window_terms_[row - first_window_row()]; }

  // The values of all rows. They are exact if the variables are whole numbers.
  void evaluate(const std::vector<double>& variables, std::vector<double>& values) const;

  // The values of the windows' rows, from those of the others.
  void evaluate_windows(std::vector<double>& values) const;

 private:
  friend class ModelBuilder;

  const Instance* instance_ = nullptr;
  std::vector<int64_t> depths_;  // the root's first
  std::vector<double> shares_;
  std::vector<double> most_inner_so_far_;
  std::vector<Row> rows_;
  std::vector<int32_t> child_levels_;
  std::vector<int32_t> child_counts_;
  std::vector<double> letters_;
  std::vector<std::vector<Term>> window_terms_;
};

}  // namespace beadcode::ilp
