#include "core/solvers/ilp/probing.h"

#include <algorithm>
#include <utility>

namespace beadcode::ilp {
namespace {

constexpr size_t kProbedCandidates = 8;

// Solving each side to its end takes twice as long overall.
constexpr int64_t kStepsPerProbe = 10;

// Lets the other side decide when one side gains nothing.
constexpr double kLeastGain = 1e-6;

double penalty_of(const Branch& branch, bool up) { return up ? branch.up_penalty : branch.down_penalty; }

}  // namespace

// A side cannot do better than to close.
double Prober::expected_gain(const Branch& branch, bool up) const {
  return std::min(room_ + 1, penalty_of(branch, up) + later_gains_[branch.row][up].value_or(0));
}

double Prober::expected_score(const Branch& branch) const {
  return std::max(kLeastGain, expected_gain(branch, false)) * std::max(kLeastGain, expected_gain(branch, true));
}

void Prober::probe(const Branch& branch, bool up, Simplex& simplex, Int128 cutoff) {
  branch.take_side(up, simplex);
  double gain = room_ + 1;
  const Simplex::Outcome outcome = simplex.solve(room_, kStepsPerProbe);
  if (outcome == Simplex::Outcome::kOptimal || outcome == Simplex::Outcome::kStalled) {
    gain = std::min(gain, room_ - certifier_.bound(simplex.state().rows, simplex.state().variables).room_below(cutoff));
  }
  later_gains_[branch.row][up] = std::max(0.0, gain - penalty_of(branch, up));
  simplex.restore(node_);
  timer_.spend(int64_t{model_.levels()} * model_.levels());
}

Branch Prober::choose(std::vector<Branch> candidates, Simplex& simplex, const Bound& bound, Int128 cutoff) {
  room_ = std::max(0.0, bound.room_below(cutoff));
  later_gains_.resize(model_.rows().size());
  const auto is_better = [&](const Branch& a, const Branch& b) {
    return std::pair(-expected_score(a), a.row) < std::pair(-expected_score(b), b.row);
  };
  const size_t count = std::min(kProbedCandidates, candidates.size());
  std::partial_sort(candidates.begin(), candidates.begin() + count, candidates.end(), is_better);
  candidates.resize(count);

  bool is_saved = false;
  for (const Branch& branch : candidates) {
    if (!later_gains_[branch.row][0] && !timer_.expired()) {
      if (!std::exchange(is_saved, true)) node_ = simplex.state();
      for (const bool up : {false, true}) probe(branch, up, simplex, cutoff);
    }
    if (expected_gain(branch, false) > room_ && expected_gain(branch, true) > room_) break;
  }
  Branch best = *std::min_element(candidates.begin(), candidates.end(), is_better);
  best.up_first = expected_gain(best, true) < expected_gain(best, false);
  return best;
}

}  // namespace beadcode::ilp
