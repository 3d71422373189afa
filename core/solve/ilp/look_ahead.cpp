#include "core/solve/ilp/look_ahead.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <utility>

namespace beadcode::ilp {
namespace {

// Together about as much work as solving a node. From 2 to 5 trials of 3 to 8 steps do about equally well.
constexpr int kTrials = 3;
constexpr int kStepsPerSide = 4;

// A few steps show little of a wide spread's rise, so the promise keeps a say. At 0 some searches never branch on such
// a spread; from 0.3 to 1 there is little difference.
constexpr double kPromiseExponent = 0.4;

// A side that does not rise counts with this share of the room, so that the other side still decides.
constexpr double kLeastRiseShare = 1e-4;

// Inner nodes whose numbers differ by this share a record, which at worst wastes a trial.
constexpr int64_t kRecords = 4096;
constexpr int32_t kTrialsRemembered = 8;

// The share of a very deep level may round to 0.
double log_promise(const Candidate& candidate) { return std::log(candidate.promise + 1e-300); }

}  // namespace

void LookAhead::Surprise::add(double value, int32_t memory) {
  trials = std::min(trials + 1, memory);
  mean += (value - mean) / trials;
}

LookAhead::Surprise& LookAhead::surprise_of(const Candidate& candidate) {
  by_inner_node_.resize(kRecords);
  return by_inner_node_[static_cast<size_t>(std::fmod(std::abs(candidate.branch.below), kRecords))];
}

Candidate LookAhead::take_most_hopeful(std::vector<Candidate>& candidates) {
  Candidate* best = candidates.data();
  double best_hope = -kInfinity;
  for (Candidate& candidate : candidates) {
    const Surprise& own = surprise_of(candidate);
    const double hope = log_promise(candidate) + (own.trials > 0 ? own : overall_).mean;
    if (hope <= best_hope) continue;
    best_hope = hope;
    best = &candidate;
  }
  const Candidate taken = std::exchange(*best, candidates.back());
  candidates.pop_back();
  return taken;
}

Branch LookAhead::choose(const Model& model, Simplex& simplex, double room) {
  std::vector<Candidate> candidates = branch_candidates(model, simplex);
  assert(!candidates.empty());
  Branch best = candidates[0].branch;
  if (candidates.size() == 1) return best;
  saved_ = simplex.state();
  double best_score = -kInfinity;
  for (int trial = 0; trial < kTrials && !candidates.empty(); ++trial) {
    Candidate candidate = take_most_hopeful(candidates);
    std::array<double, 2> rises{};
    for (const bool up : {false, true}) {
      candidate.branch.take_side(up, simplex);
      rises[up ? 1 : 0] = simplex.rise_within(kStepsPerSide, room);
      simplex.restore(saved_);
    }
    const double least = kLeastRiseShare * (room + 1);
    const double log_rise = std::log((rises[0] + least) * (rises[1] + least)) / 2;
    if (!std::isfinite(log_rise)) continue;
    surprise_of(candidate).add(log_rise - log_promise(candidate), kTrialsRemembered);
    overall_.add(log_rise - log_promise(candidate), kRecords);

    candidate.branch.up_first = rises[1] < rises[0];
    // With one side pruned, the branch does not widen the search.
    if (std::max(rises[0], rises[1]) >= room) return candidate.branch;
    const double score = log_rise + kPromiseExponent * log_promise(candidate);
    if (score <= best_score) continue;
    best_score = score;
    best = candidate.branch;
  }
  return best;
}

}  // namespace beadcode::ilp
