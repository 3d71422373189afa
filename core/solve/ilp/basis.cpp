#include "core/solve/ilp/basis.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/base/sort.h"
#include "core/solve/ilp/lanes.h"

namespace beadcode::ilp {
namespace {

void resize_inverse(Basis& basis, size_t size) {
  if (size > basis.stride) {
    const size_t stride = size + size / 4 + 4;
    std::vector<double> wider(stride * stride);
    for (size_t index = 0; index < basis.stride; ++index)
      std::copy_n(basis.line(index), basis.stride, &wider[index * stride]);
    basis.inverse = std::move(wider);
    basis.stride = stride;
  }
}

// Puts the row with these rates in place of the guest number `leaving`.
void pivot(Basis& basis, size_t leaving, const double* rates) {
  const size_t size = basis.free_levels.size();
  const double reciprocal = 1 / rates[leaving];
  for (size_t index = 0; index < size; ++index) {
    double* line = basis.line(index);
    const double factor = line[leaving] * reciprocal;
    if (factor == 0) continue;
    add_multiple(line, rates, -factor, size);
    line[leaving] = factor;
  }
}

size_t index_among_free(const Basis& basis, int32_t level) {
  return std::find(basis.free_levels.begin(), basis.free_levels.end(), level) - basis.free_levels.begin();
}

}  // namespace

int32_t Basis::column_of(int32_t row) const {
  const int32_t level = Model::level_of(row);
  if (level < columns.size() && columns[level].row == row) return level;
  const auto found =
      std::find_if(free_levels.begin(), free_levels.end(), [&](int32_t free) { return columns[free].row == row; });
  assert(found != free_levels.end());
  return *found;
}

BasisSolver::BasisSolver(const Model& model)
    : model_(model),
      loads_(model.levels() * Model::kRowKinds),
      node_rates_(model.levels()),
      rates_(model.levels()),
      free_rates_(model.levels()),
      moves_(model.levels()),
      arrivals_(model.levels()),
      row_moves_(model.rows().size()) {}

// One past the deepest level that a row depends on.
int32_t BasisSolver::end_of(int32_t row) const { return std::min(Model::level_of(row) + 1, model_.levels()); }

int32_t BasisSolver::end_of_guests(const Basis& basis) const {
  int32_t deepest_row = 0;
  for (const int32_t level : basis.free_levels) deepest_row = std::max(deepest_row, basis.columns[level].row);
  return end_of(deepest_row);
}

// A window's row stands for its terms.
void BasisSolver::add_load(int32_t row, double factor) {
  if (row < loads_.size()) {
    loads_[row] += factor;
    return;
  }
  for (const Model::Term& term : model_.window_terms(row)) {
    if (term.level >= 0) loads_[Model::row_of(Model::kInnerSoFar, term.level)] += factor * term.factor;
  }
}

// Expresses the sum of the loaded rows, which lie above `end`, by the levels' own rows and the free levels' inner
// nodes. From the bottom up, a level's own row takes the rate that leaves nothing of the sum to the level's inner
// nodes.
template <bool kWantsRates>
void BasisSolver::sweep_up(const Basis& basis, int32_t end) {
  const Children children = model_.children();
  double* const node_rates = node_rates_.data();
  std::fill(node_rates + end, node_rates + model_.levels(), 0);
  double by_inner_so_far = 0;
  double by_leaves_so_far = 0;
  for (int32_t level = end - 1; level >= 0; --level) {
    const double* loads = &loads_[Model::row_of(Model::kInnerSoFar, level)];
    by_inner_so_far += loads[Model::kInnerSoFar];
    by_leaves_so_far += loads[Model::kLeavesSoFar];
    const double by_leaf = by_leaves_so_far + loads[Model::kLeaves];
    node_rates[level] = by_leaf;
    const uint8_t kind = basis.own_kinds[level];
    if (!kWantsRates && kind == Model::kInner) continue;

    // Extending a node turns a leaf into an inner node with children.
    const double by_extending = children.sum(level, node_rates) + (loads[Model::kInner] + by_inner_so_far - by_leaf);
    double rate = by_extending;
    if (kind != Model::kInner) {
      if (kind == Model::kLeaves || kind == Model::kLeavesSoFar) {
        rate = -by_extending;
        node_rates[level] += by_extending;
      }
      if (kind == Model::kLeavesSoFar) by_leaves_so_far += by_extending;
      if (kind == Model::kInnerSoFar) by_inner_so_far -= by_extending;
      if (kind == Basis::kFree) free_rates_[level] = by_extending;
    }
    if (kWantsRates) rates_[level] = rate;
  }
}

// How the rows of the levels from `begin` to `end` follow moves_, which stands for a free level's inner nodes here.
template <bool kAdds>
void BasisSolver::sweep_down(const Basis& basis, int32_t begin, int32_t end, double* values) {
  const Children children = model_.children();
  double* const arrivals = arrivals_.data();
  double inner_so_far = 0;
  double leaves_so_far = 0;
  for (int32_t level = begin; level < end; ++level) {
    const double nodes = arrivals[level];
    const uint8_t kind = basis.own_kinds[level];
    double inner = moves_[level];
    if (kind != Model::kInner) {
      if (kind == Model::kLeavesSoFar) inner = (nodes - inner) + leaves_so_far;
      if (kind == Model::kLeaves) inner = nodes - inner;
      if (kind == Model::kInnerSoFar) inner -= inner_so_far;
    }
    const double leaves = nodes - inner;
    leaves_so_far += leaves;
    if (inner != 0) {
      inner_so_far += inner;
      children.add(level, inner, arrivals);
    }
    double* const rows = values + Model::row_of(Model::kInnerSoFar, level);
    const Lanes first{inner_so_far, inner};
    const Lanes second{leaves, leaves_so_far};
    store(rows, kAdds ? load(rows) + first : first);
    store(rows + kLanes, kAdds ? load(rows + kLanes) + second : second);
  }
  std::fill(arrivals + begin, arrivals + model_.levels(), 0);
}

// The rates of the loaded rows' sum, by guest.
void BasisSolver::find_guest_rates(const Basis& basis, int32_t end, double* rates) {
  const size_t size = basis.free_levels.size();
  std::fill_n(rates, size, 0);
  if (size == 0) return;
  sweep_up<false>(basis, end);
  for (size_t index = 0; index < size; ++index) {
    const int32_t level = basis.free_levels[index];
    if (level < end && free_rates_[level] != 0) add_multiple(rates, basis.line(index), free_rates_[level], size);
  }
}

const std::vector<double>& BasisSolver::rates_of_loads(const Basis& basis, int32_t end) {
  const size_t size = basis.free_levels.size();
  by_guest_.resize(size);
  find_guest_rates(basis, end, by_guest_.data());
  for (size_t index = 0; index < size; ++index) {
    if (by_guest_[index] == 0) continue;
    const int32_t guest = basis.columns[basis.free_levels[index]].row;
    add_load(guest, -by_guest_[index]);
    end = std::max(end, end_of(guest));
  }
  sweep_up<true>(basis, end);
  std::fill(rates_.begin() + end, rates_.end(), 0);
  std::fill_n(loads_.begin(), end * Model::kRowKinds, 0);
  for (size_t index = 0; index < size; ++index) rates_[basis.free_levels[index]] = by_guest_[index];
  return rates_;
}

const std::vector<double>& BasisSolver::rates_of(const Basis& basis, int32_t row) {
  add_load(row, 1);
  return rates_of_loads(basis, end_of(row));
}

const std::vector<double>& BasisSolver::rates_of(const Basis& basis, const std::vector<Rounded>& factors) {
  for (int32_t level = 0; level < model_.levels(); ++level)
    add_load(Model::row_of(Model::kInnerSoFar, level), factors[level].value);
  return rates_of_loads(basis, model_.levels());
}

// How the free levels' inner nodes must move, so that the guests make their moves and no others. No own row above
// `begin` moves. Leaves moves_ at 0 for the free levels.
void BasisSolver::find_free_moves(const Basis& basis, int32_t begin) {
  const size_t size = basis.free_levels.size();
  by_guest_.resize(size);
  free_moves_.resize(size);
  if (size == 0) return;
  for (size_t index = 0; index < size; ++index) by_guest_[index] = std::exchange(moves_[basis.free_levels[index]], 0);
  const int32_t end = end_of_guests(basis);
  while (begin < end && moves_[begin] == 0) ++begin;
  if (begin < end) {
    sweep_down<false>(basis, begin, end, row_moves_.data());
    const auto move_of = [&](int32_t row) { return row < begin * Model::kRowKinds ? 0 : row_moves_[row]; };
    for (size_t index = 0; index < size; ++index) {
      const int32_t guest = basis.columns[basis.free_levels[index]].row;
      if (guest < loads_.size()) {
        by_guest_[index] -= move_of(guest);
        continue;
      }
      for (const Model::Term& term : model_.window_terms(guest)) {
        by_guest_[index] -= term.factor * move_of(Model::row_of(Model::kInnerSoFar, term.level));
      }
    }
  }
  for (size_t index = 0; index < size; ++index) free_moves_[index] = dot(basis.line(index), by_guest_.data(), size);
}

void BasisSolver::move(const Basis& basis, std::vector<double>& values) {
  find_free_moves(basis, 0);
  for (size_t index = 0; index < free_moves_.size(); ++index) moves_[basis.free_levels[index]] = free_moves_[index];
  int32_t begin = 0;
  while (begin < model_.levels() && moves_[begin] == 0) ++begin;
  sweep_down<true>(basis, begin, model_.levels(), values.data());
  std::fill(moves_.begin() + begin, moves_.end(), 0);
  model_.evaluate_windows(values);
}

// Treats a level's own row as a guest, which adds a line and an entry in each line to the inverse.
void BasisSolver::set_free(Basis& basis, int32_t level) {
  const size_t size = basis.free_levels.size();
  resize_inverse(basis, size + 1);
  moves_[level] = 1;
  find_free_moves(basis, level);
  moves_[level] = 0;
  for (size_t index = 0; index < size; ++index) basis.line(index)[size] = free_moves_[index];

  double* const line = basis.line(size);
  const uint8_t kind = basis.own_kinds[level];
  line[size] = kind == Model::kInner || kind == Model::kInnerSoFar ? 1 : -1;
  if (kind == Model::kInner) {
    std::fill_n(line, size, 0);
  } else {
    const int32_t inner = Model::row_of(Model::kInner, level);
    loads_[inner] = 1;
    find_guest_rates(basis, level + 1, line);
    loads_[inner] = 0;
    for (size_t index = 0; index < size; ++index) {
      if (basis.free_levels[index] < level) line[size] += free_rates_[basis.free_levels[index]] * free_moves_[index];
    }
  }
  basis.own_kinds[level] = Basis::kFree;
  basis.free_levels.push_back(level);
}

// If a free level has a row among the guests, makes that its own row, which shrinks the inverse.
void BasisSolver::send_home(Basis& basis, int32_t level) {
  if (level >= basis.columns.size() || basis.own_kinds[level] != Basis::kFree) return;
  std::vector<int32_t>& free_levels = basis.free_levels;
  const size_t last = free_levels.size() - 1;
  size_t host = 0;
  while (host <= last && Model::level_of(basis.columns[free_levels[host]].row) != level) ++host;
  if (host > last) return;
  const size_t home = index_among_free(basis, level);
  std::swap(basis.columns[level], basis.columns[free_levels[host]]);
  basis.own_kinds[level] = basis.columns[level].row % Model::kRowKinds;
  for (size_t index = 0; index <= last; ++index) {
    double* const line = basis.line(index);
    line[host] = line[home];
    line[home] = line[last];
  }
  if (home < last) std::copy_n(basis.line(last), last, basis.line(home));
  free_levels[home] = free_levels[last];
  free_levels.pop_back();
}

void BasisSolver::exchange(Basis& basis, int32_t column, const Column& entering) {
  assert(rates_[column] != 0);
  if (basis.own_kinds[column] != Basis::kFree) set_free(basis, column);
  by_guest_.clear();
  for (const int32_t level : basis.free_levels) by_guest_.push_back(rates_[level]);
  pivot(basis, index_among_free(basis, column), by_guest_.data());
  basis.columns[column] = entering;
  send_home(basis, Model::level_of(entering.row));
  send_home(basis, column);
}

// The guests enter one by one, each in place of the free level's inner nodes on which it depends most.
bool BasisSolver::factorise(Basis& basis, WorkClock& clock) {
  const int32_t levels = model_.levels();
  basis.own_kinds.assign(levels, Basis::kFree);
  std::vector<Column> guests;
  const std::vector<Column> columns = basis.columns;
  for (const Column& column : columns) {
    const int32_t level = Model::level_of(column.row);
    if (level >= levels || basis.own_kinds[level] != Basis::kFree) {
      guests.push_back(column);
      continue;
    }
    basis.columns[level] = column;
    basis.own_kinds[level] = column.row % Model::kRowKinds;
  }
  basis.free_levels.clear();
  if (guests.empty()) return true;
  for (int32_t level = 0; level < levels; ++level) {
    if (basis.own_kinds[level] == Basis::kFree) basis.free_levels.push_back(level);
  }

  const size_t size = guests.size();
  resize_inverse(basis, size);
  std::fill(basis.inverse.begin(), basis.inverse.end(), 0);
  for (size_t index = 0; index < size; ++index) basis.line(index)[index] = 1;
  std::vector<bool> is_taken(size);
  by_guest_.resize(size);
  compact_sort(guests.begin(), guests.end(), [](const Column& a, const Column& b) { return a.row < b.row; });
  for (const Column& guest : guests) {
    add_load(guest.row, 1);
    find_guest_rates(basis, end_of(guest.row), by_guest_.data());
    std::fill(loads_.begin(), loads_.end(), 0);
    size_t best = size;
    double best_rate = 0;
    for (size_t index = 0; index < size; ++index) {
      if (!is_taken[index] && std::abs(by_guest_[index]) > best_rate) {
        best = index;
        best_rate = std::abs(by_guest_[index]);
      }
    }
    if (best == size || !clock.spend(4 * levels + size * size / 2)) return false;
    pivot(basis, best, by_guest_.data());
    is_taken[best] = true;
    basis.columns[basis.free_levels[best]] = guest;
  }
  return true;
}

}  // namespace beadcode::ilp
