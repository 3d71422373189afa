#include "core/solvers/ilp/model.h"

#include <algorithm>

namespace beadcode::ilp {

// Lists the depths in order by merging one stream of children for each cost, so nothing is sized by a cost.
class ModelBuilder {
 public:
  ModelBuilder(const Instance& instance, const Scope& scope) : instance_(instance), scope_(scope) {
    const std::vector<int64_t>& costs = instance.problem.costs;
    streams_.reserve(costs.size());
    for (const int64_t cost : costs) {
      if (streams_.empty() || streams_.back().cost != cost) streams_.push_back({cost});
      ++streams_.back().letters;
    }
    constexpr size_t kUsualLevels = 32;
    model_.instance_ = &instance;
    model_.depths_.reserve(kUsualLevels);
    model_.most_inner_so_far_.reserve(kUsualLevels);
    model_.rows_.reserve(kUsualLevels * Model::kRowKinds);
    model_.terms_.reserve(kUsualLevels * 20);
    parents_.reserve(kUsualLevels);
    model_.depths_.push_back(0);
    parents_.push_back({0, can_extend(0, 0) ? 1.0 : 0.0});
  }

  std::optional<Model> build(int32_t max_levels) {
    // Bounds the time and memory for thousands of different costs.
    constexpr size_t kMaxTerms = 8'000'000;
    int64_t depth = next_depth();
    for (; depth <= scope_.horizon; depth = next_depth()) {
      if (model_.levels() == max_levels || model_.terms_.size() > kMaxTerms) return std::nullopt;
      add_level(depth);
    }
    model_.depths_.push_back(depth);
    for (int32_t level = 0; level < model_.levels(); ++level) {
      model_.rows_[Model::row_of(Model::kLeavesSoFar, level)].width = static_cast<double>(model_.width(level));
    }
    if (depth == kNoDepth) model_.rows_.back().lower = static_cast<double>(instance_.symbols());
    for (const Window& window : scope_.occupied) add_occupied(window);
    return std::move(model_);
  }

 private:
  struct Stream {
    int64_t cost;
    double letters = 0;
    size_t parents_passed = 0;           // how many depths have their child by this cost behind us
    std::optional<int32_t> last_parent;  // the level of the last of them that can be extended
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
      size_t parent = stream.parents_passed;
      while (parent < parents_.size() && parents_[parent].most_inner == 0) ++parent;
      stream.parents_passed = parent;
      if (parent < parents_.size()) depth = std::min(depth, model_.depths_[parent] + stream.cost);
      if (parent == 0) break;  // dearer letters lead deeper still
    }
    return depth <= instance_.problem.max_length ? depth : kNoDepth;
  }

  void begin_row(double constant, double lower, double upper) {
    const auto first = static_cast<int32_t>(model_.terms_.size());
    model_.rows_.push_back({first, first, constant, lower, upper, 0});
  }

  // Level −1 is the root. Terms of one level are merged when they follow each other.
  void add_term(int32_t level, double factor) {
    Model::Row& row = model_.rows_.back();
    std::vector<Model::Term>& terms = model_.terms_;
    if (level < 0) {
      row.constant += factor;
    } else if (row.end_term > row.first_term && terms.back().level == level) {
      if ((terms.back().factor += factor) == 0) terms.pop_back();
    } else {
      terms.push_back({level, factor});
    }
    row.end_term = static_cast<int32_t>(terms.size());
  }

  void add_level(int64_t depth) {
    const int32_t level = model_.levels();
    const auto most_in_a_tree = static_cast<double>(instance_.symbols() - 1);
    const auto ends_here = [&](const Stream& stream) {
      return stream.parents_passed < parents_.size() && model_.depths_[stream.parents_passed] + stream.cost == depth;
    };
    Parent here{kNoDepth, 0};
    for (const Stream& stream : streams_) {
      if (stream.cost > depth) break;
      if (!ends_here(stream)) continue;
      const Parent& parent = parents_[stream.parents_passed];
      here.fewest_letters = std::min(here.fewest_letters, parent.fewest_letters + 1);
      here.most_inner = std::min(most_in_a_tree, here.most_inner + stream.letters * parent.most_inner);
    }
    if (!can_extend(depth, here.fewest_letters)) here.most_inner = 0;

    begin_row(0, -kInfinity, kInfinity);
    add_term(level, 1);

    begin_row(0, 0, here.most_inner > 0 ? kInfinity : 0);
    add_term(level, 1);
    add_term(level - 1, -1);

    begin_row(0, 0, kInfinity);
    add_term(level, -1);
    add_term(level - 1, 1);
    for (Stream& stream : streams_) {
      if (stream.cost > depth) break;
      if (!ends_here(stream)) continue;
      const int32_t parent = static_cast<int32_t>(stream.parents_passed++) - 1;
      add_term(parent, stream.letters);
      if (stream.last_parent) add_term(*stream.last_parent, -stream.letters);
      stream.last_parent = parent;
    }

    begin_row(1, 0, kInfinity);
    add_term(level, -1);
    for (const Stream& stream : streams_) {
      if (!stream.last_parent) break;
      add_term(*stream.last_parent, stream.letters);
    }

    const double before = level == 0 ? 1 : model_.most_inner_so_far_.back();
    model_.most_inner_so_far_.push_back(std::min(most_in_a_tree, before + here.most_inner));
    model_.depths_.push_back(depth);
    parents_.push_back(here);
  }

  // The first node in a window has its parent above the window, and so among the levels.
  void add_occupied(const Window& window) {
    const auto add_inner_down_to = [&](int64_t depth, double factor) {
      const auto first = model_.depths_.begin();
      const auto passed = std::upper_bound(first, model_.depths_.end() - 1, depth) - first;
      if (passed > 0) add_term(static_cast<int32_t>(passed) - 2, factor);
    };
    begin_row(0, 1, kInfinity);
    for (const Stream& stream : streams_) {
      add_inner_down_to(window.last - stream.cost, stream.letters);
      add_inner_down_to(window.after - stream.cost, -stream.letters);
    }
  }

  const Instance& instance_;
  const Scope& scope_;
  std::vector<Stream> streams_;
  std::vector<Parent> parents_;  // like Model::depths_
  Model model_;
};

std::optional<Model> Model::build(const Instance& instance, const Scope& scope, int32_t max_levels) {
  return ModelBuilder(instance, scope).build(max_levels);
}

void Model::evaluate(const std::vector<double>& variables, std::vector<double>& values) const {
  values.resize(rows_.size());
  double inner_before = 1;
  double leaves_before = 0;
  double* next = values.data();
  for (int32_t level = 0, end = levels(); level < end; ++level, next += kRowKinds) {
    const double inner = variables[level];
    const double leaves = value(row_of(kLeavesSoFar, level), variables);
    next[kInnerSoFar] = inner;
    next[kInner] = inner - inner_before;
    next[kLeaves] = leaves - leaves_before;
    next[kLeavesSoFar] = leaves;
    inner_before = inner;
    leaves_before = leaves;
  }
  for (int32_t row = levels() * kRowKinds; row < rows_.size(); ++row) values[row] = value(row, variables);
}

}  // namespace beadcode::ilp
