// Karp's integer program with the symbols projected out; see "The model" in docs/solver.md.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/solvers/ilp/instance.h"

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

// A level is a depth below the root that a node can have. Its variable is the number of inner nodes down to that level,
// the root included. A row is a linear function of the variables that is a whole number in every tree.
class Model {
 public:
  enum RowKind { kInnerSoFar, kInner, kLeaves, kLeavesSoFar, kRowKinds };

  struct Term {
    int32_t level;
    double factor;
  };

  struct Row {
    int32_t first_term;
    int32_t end_term;
    double constant;
    double lower;
    double upper;
    double width;  // the row costs this times the weight of the symbols after the first `value`
  };

  // Nothing if there are more levels.
  static std::optional<Model> build(const Instance& instance, const Scope& scope, int32_t max_levels);

  static int32_t row_of(RowKind kind, int32_t level) { return level * kRowKinds + kind; }

  const Instance& instance() const { return *instance_; }
  int32_t levels() const { return static_cast<int32_t>(most_inner_so_far_.size()); }
  const std::vector<Row>& rows() const { return rows_; }

  // At `levels()` it is the first depth beyond the horizon, or kNoDepth.
  int64_t depth(int32_t level) const { return depths_[level + 1]; }

  // The distance to the next level, or 0 if there is none.
  int64_t width(int32_t level) const { return depth(level + 1) == kNoDepth ? 0 : depth(level + 1) - depth(level); }

  // Holds for every tree in which each inner node leads to two codewords or more.
  double most_inner_so_far(int32_t level) const { return most_inner_so_far_[level]; }

  // What all symbols pay to reach the first level.
  Int128 fixed_cost() const { return Int128{instance_->weight_after(0)} * depth(0); }

  std::span<const Term> terms(int32_t row) const {
    return {terms_.data() + rows_[row].first_term, terms_.data() + rows_[row].end_term};
  }

  double value(int32_t row, const std::vector<double>& variables) const {
    double sum = rows_[row].constant;
    for (const Term& term : terms(row)) sum += term.factor * variables[term.level];
    return sum;
  }

  // The values of all rows, faster than one by one.
  void evaluate(const std::vector<double>& variables, std::vector<double>& values) const;

 private:
  friend class ModelBuilder;

  const Instance* instance_ = nullptr;
  std::vector<int64_t> depths_;  // the root's first
  std::vector<double> most_inner_so_far_;
  std::vector<Row> rows_;
  std::vector<Term> terms_;
};

}  // namespace beadcode::ilp
