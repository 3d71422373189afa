// Number the inner nodes from the top. While a variable lies between k and k + 1, the relaxation has made only that
// fraction of node k + 1, which is thus spread over several depths. The branch asks whether it lies above its mean
// depth or below. A node promises more the more of the total its spread hides.
#include "core/solve/ilp/branching.h"

#include <algorithm>
#include <cmath>

namespace beadcode::ilp {
namespace {

// Ten times the simplex's tolerance, so that a row which has just been limited never looks fractional again.
constexpr double kWholeTolerance = 1e-6;

// A spread counts down to where nodes have e^(−this) of the share of its first level. The last inner node is often
// spread down to the horizon, and a branch far down there would gain nothing on its upper side.
constexpr double kLongestSpread = 3;

// Moving a node by the distance d costs about d² times the weight of the symbols at its depth, which goes with the
// level's share. With the exponent 1 the search gets to the obstacles at the bottom too late, and then meets them again
// in every subtree. Values from 0.5 to 0.8 do about equally well.
constexpr double kShareExponent = 0.7;

struct Split {
  int32_t level;
  double distance;  // by which the node must move on average, on the side where that is less
};

// Of the node whose fraction begins at level `first` and is whole from `end` on.
Split best_split(const Model& model, const std::vector<double>& variables, int32_t first, int32_t end) {
  const double below = std::floor(variables[first]);
  const double longest = kLongestSpread / model.instance().greedy.growth_rate();
  const auto width = [&](int32_t level) {
    return std::clamp(static_cast<double>(model.width(level)), 1.0, 1 + longest);
  };
  while (static_cast<double>(model.depth(end - 1) - model.depth(first)) > longest) --end;

  double way_up = 0;
  for (int32_t level = first; level < end; ++level) way_up += (below + 1 - variables[level]) * width(level);
  double way_down = 0;
  Split best{first, 0};
  for (int32_t level = first; level < end; ++level) {
    way_down += (variables[level] - below) * width(level);
    if (std::min(way_down, way_up) > best.distance) best = {level, std::min(way_down, way_up)};
    way_up -= (below + 1 - variables[level]) * width(level);
  }
  return best;
}

}  // namespace

std::vector<Candidate> branch_candidates(const Model& model, const Simplex& simplex) {
  const std::vector<double>& variables = simplex.state().variables;
  std::vector<Candidate> candidates;
  for (int32_t first = 0; first < model.levels();) {
    const double below = std::floor(variables[first]);
    const auto is_open = [&](int32_t level) {
      const RowState& row = simplex.state().rows[Model::row_of(Model::kInnerSoFar, level)];
      const double fraction = variables[level] - below;
      return fraction > kWholeTolerance && fraction < 1 - kWholeTolerance && row.lower <= below && row.upper > below;
    };
    int32_t end = first;
    while (end < model.levels() && is_open(end)) ++end;
    if (end > first) {
      const Split split = best_split(model, variables, first, end);
      candidates.push_back(
          {{Model::row_of(Model::kInnerSoFar, split.level), below, variables[split.level] - below > 0.5},
           split.distance * split.distance * std::pow(model.share(first), kShareExponent)});
    }
    first = std::max(end, first + 1);
  }
  return candidates;
}

std::optional<Branch> choose_branch(const Model& model, const Simplex& simplex) {
  const std::vector<Candidate> candidates = branch_candidates(model, simplex);
  if (candidates.empty()) return std::nullopt;
  const auto promises_less = [](const Candidate& a, const Candidate& b) { return a.promise < b.promise; };
  return std::max_element(candidates.begin(), candidates.end(), promises_less)->branch;
}

}  // namespace beadcode::ilp
