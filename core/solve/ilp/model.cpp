#include "core/solve/ilp/model.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace beadcode::ilp {

// Lists the depths in order by merging one stream of children for each cost, so nothing is sized by a cost.
class ModelBuilder {
 public:
  ModelBuilder(const Instance& instance, const Scope& scope, Model& model)
      : instance_(instance), scope_(scope), model_(model) {
    const std::vector<int64_t>& costs = instance.problem.costs;
    streams_.reserve(costs.size());
    for (const int64_t cost : costs) {
      if (streams_.empty() || streams_.back().cost != cost) streams_.push_back({cost});
      ++streams_.back().letters;
    }
    model_.instance_ = &instance;
    model_.letters_.reserve(streams_.size());
    for (const Stream& stream : streams_) {
      if (stream.cost <= scope.horizon) model_.letters_.push_back(stream.letters);
    }
    constexpr size_t kUsualLevels = 20;
    model_.depths_.reserve(kUsualLevels);
    model_.most_inner_so_far_.reserve(kUsualLevels);
    model_.child_counts_.reserve(kUsualLevels);
    model_.child_levels_.resize(kUsualLevels * model_.letters_.size());
    parents_.reserve(kUsualLevels);
    add_parent(0, {0, can_extend(0, 0) ? 1.0 : 0.0});
  }

  bool build(int32_t max_levels, WorkClock* clock) {
    // With thousands of different costs the table of children, not the number of levels, takes the memory: 64 MB here.
    constexpr size_t kMostChildEntries = 16'000'000;
    const size_t costs = model_.letters_.size();
    int64_t depth = next_depth();
    for (; depth <= scope_.horizon; depth = next_depth()) {
      if (model_.levels() == max_levels || model_.levels() * costs > kMostChildEntries) return false;
      if (clock != nullptr && !clock->spend(100 + 10 * static_cast<int64_t>(costs))) return false;
      add_level(depth);
    }
    model_.depths_.push_back(depth);
    add_rows();
    for (const Window& window : scope_.occupied) add_occupied(window);
    add_shares();
    return true;
  }

 private:
  // The children by the letters of one cost, shallowest first. Parents are counted like Model::depths_.
  struct Stream {
    int64_t cost;
    double letters = 0;
    size_t next_parent = 0;     // the first that can be extended and whose child is still to come, if there is one
    size_t parents_listed = 0;  // in the table of children
  };

  struct Parent {
    int64_t fewest_letters;
    double most_inner;
  };

  // A tree of n codewords needs no path of more than n − 1 letters.
  bool can_extend(int64_t depth, int64_t letters) const {
    if (letters >= instance_.symbols() - 1) return false;
    for (const Window& window : scope_.empty) {
      for (const Stream& stream : streams_) {
        if (depth + stream.cost > window.after && depth + stream.cost <= window.last) return false;
      }
    }
    return true;
  }

  int64_t next_depth() {
    int64_t depth = kNoDepth;
    for (Stream& stream : streams_) {
      size_t parent = stream.next_parent;
      while (parent < parents_.size() && parents_[parent].most_inner == 0) ++parent;
      stream.next_parent = parent;
      if (parent < parents_.size()) depth = std::min(depth, model_.depths_[parent] + stream.cost);
      if (parent == 0) break;  // dearer letters lead deeper still
    }
    return depth <= instance_.problem.max_length ? depth : kNoDepth;
  }

  void add_parent(int64_t depth, const Parent& parent) {
    parents_.push_back(parent);
    model_.depths_.push_back(depth);
    model_.child_counts_.push_back(0);
    std::vector<int32_t>& table = model_.child_levels_;
    if (table.size() < parents_.size() * model_.letters_.size()) table.resize(2 * table.size());
  }

  void add_level(int64_t depth) {
    assert(depth > model_.depths_.back());
    const int32_t level = model_.levels();
    const auto most_in_a_tree = static_cast<double>(instance_.symbols() - 1);
    const size_t costs = model_.letters_.size();
    Parent here{kNoDepth, 0};
    for (Stream& stream : streams_) {
      if (stream.cost > depth) break;
      if (stream.next_parent == parents_.size() || model_.depths_[stream.next_parent] + stream.cost != depth) continue;
      const Parent& parent = parents_[stream.next_parent++];
      here.fewest_letters = std::min(here.fewest_letters, parent.fewest_letters + 1);
      here.most_inner = std::min(most_in_a_tree, here.most_inner + stream.letters * parent.most_inner);
      for (size_t& listed = stream.parents_listed; listed < stream.next_parent; ++listed) {
        model_.child_levels_[listed * costs + model_.child_counts_[listed]++] = level;
      }
    }
    if (!can_extend(depth, here.fewest_letters)) here.most_inner = 0;
    const double before = level == 0 ? 1 : model_.most_inner_so_far_.back();
    model_.most_inner_so_far_.push_back(std::min(most_in_a_tree, before + here.most_inner));
    add_parent(depth, here);
  }

  void add_rows() {
    const int32_t levels = model_.levels();
    model_.rows_.resize(model_.first_window_row());
    for (int32_t level = 0; level < levels; ++level) {
      Model::Row* const rows = &model_.rows_[Model::row_of(Model::kInnerSoFar, level)];
      rows[Model::kInnerSoFar] = {-kInfinity, kInfinity, 0};
      rows[Model::kInner] = {0, parents_[level + 1].most_inner > 0 ? kInfinity : 0, 0};
      rows[Model::kLeaves] = {0, kInfinity, 0};
      rows[Model::kLeavesSoFar] = {0, kInfinity, static_cast<double>(model_.width(level))};
    }
    if (model_.depth(levels) == kNoDepth) model_.rows_.back().lower = static_cast<double>(instance_.symbols());
  }

  // The first node in a window has its parent above the window, and so among the levels.
  void add_occupied(const Window& window) {
    std::vector<Model::Term>& terms = model_.window_terms_.emplace_back();
    const auto add_inner_down_to = [&](int64_t depth, double factor) {
      const auto first = model_.depths_.begin();
      const auto passed = std::upper_bound(first, model_.depths_.end() - 1, depth) - first;
      if (passed > 0) terms.push_back({static_cast<int32_t>(passed) - 2, factor});
    };
    for (const Stream& stream : streams_) {
      const size_t before = terms.size();
      add_inner_down_to(window.last - stream.cost, stream.letters);
      add_inner_down_to(window.after - stream.cost, -stream.letters);
      if (terms.size() == before + 2 && terms[before].level == terms.back().level) terms.resize(before);
    }
    model_.rows_.push_back({1, kInfinity, 0});
  }

  // Most levels lie as far apart as the two before, which saves the exponential.
  void add_shares() {
    model_.shares_.resize(model_.levels());
    double share = 1;
    double shrinking = 1;
    int64_t step = 0;
    for (int32_t level = 0; level < model_.levels(); ++level) {
      if (const int64_t width = model_.width(level - 1); width != step) {
        step = width;
        shrinking = std::exp(-instance_.greedy.growth_rate() * static_cast<double>(step));
      }
      model_.shares_[level] = share *= shrinking;
    }
  }

  const Instance& instance_;
  const Scope& scope_;
  Model& model_;
  std::vector<Stream> streams_;
  std::vector<Parent> parents_;  // like Model::depths_
};

std::optional<Model> Model::build(const Instance& instance, const Scope& scope, int32_t max_levels, WorkClock* clock) {
  std::optional<Model> model = Model();
  if (!ModelBuilder(instance, scope, *model).build(max_levels, clock)) model.reset();
  return model;
}

void Model::evaluate(const std::vector<double>& variables, std::vector<double>& values) const {
  assert(variables.size() == levels());
  values.assign(rows_.size(), 0);
  // A level's entry for its leaves first gathers all its nodes.
  double* const nodes = values.data() + kLeaves;
  const Children table = children();
  table.add(-1, 1, nodes, kRowKinds);
  double inner_before = 1;
  double leaves_so_far = 0;
  double* rows = values.data();
  for (int32_t level = 0, end = levels(); level < end; ++level, rows += kRowKinds) {
    const double inner = variables[level] - inner_before;
    rows[kInnerSoFar] = inner_before = variables[level];
    rows[kInner] = inner;
    rows[kLeaves] -= inner;
    rows[kLeavesSoFar] = leaves_so_far += rows[kLeaves];
    if (inner != 0) table.add(level, inner, nodes, kRowKinds);
  }
  evaluate_windows(values);
}

void Model::evaluate_windows(std::vector<double>& values) const {
  for (int32_t row = first_window_row(); row < rows_.size(); ++row) {
    values[row] = 0;
    for (const Term& term : window_terms(row)) {
      values[row] += term.factor * (term.level < 0 ? 1 : values[row_of(kInnerSoFar, term.level)]);
    }
  }
}

}  // namespace beadcode::ilp
