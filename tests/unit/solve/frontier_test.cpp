#include "core/solve/frontier.h"

#include "tests/unit/solve/method_checks.h"

namespace beadcode {
namespace {

TEST(Frontier, CountsNodesAsAMapByDepthDoes) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    const std::vector<int64_t> costs = seeded_problem(seed, 2, 1000).costs;
    const int64_t enough = seed % 2 == 0 ? 1'000'000 : 3;
    std::mt19937_64 random(seed);
    Frontier frontier(costs, enough);
    std::map<int64_t, int64_t> open;
    for (const int64_t cost : costs) ++open[cost];
    for (int step = 0; step < 60; ++step) {
      const auto [depth, nodes] = *open.begin();
      open.erase(open.begin());
      int64_t near_nodes = 0;
      for (const auto& [other, count] : open) near_nodes += other <= depth + costs[1] ? count : 0;
      ASSERT_EQ(frontier.depth(), depth) << seed;
      ASSERT_EQ(frontier.nodes(), nodes) << seed;
      ASSERT_EQ(std::min(frontier.near_nodes(), enough), std::min(near_nodes, enough)) << seed;
      const int64_t inner_nodes = open.empty() ? 1 : std::min<int64_t>(nodes, static_cast<int64_t>(random() % 3));
      for (const int64_t cost : costs) {
        if (inner_nodes > 0) open[depth + cost] += inner_nodes;
      }
      frontier.advance(inner_nodes);
    }
  }
}

}  // namespace
}  // namespace beadcode
