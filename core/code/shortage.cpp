#include "core/code/shortage.h"

#include <algorithm>
#include <map>

#include "core/base/limits.h"
#include "core/base/message.h"

namespace beadcode {
namespace {

// About a second's work. Only lengths of millions of beads, or many unrelated decimal costs, need more.
constexpr int64_t kMostShortageSteps = 5'000'000;

}  // namespace

Int128 in_millionths(Decimal number) { return number.units * power_of_ten(kMaxDecimalPlaces - number.places); }

std::optional<Shortage> find_shortage(const std::vector<Decimal>& lengths, const DecimalList& costs) {
  std::map<int64_t, int64_t> wanted_by_length;
  for (const Decimal& length : lengths) ++wanted_by_length[static_cast<int64_t>(in_millionths(length))];
  std::map<int64_t, int64_t> letters_by_cost;
  for (size_t letter = 0; letter < costs.size(); ++letter)
    ++letters_by_cost[static_cast<int64_t>(in_millionths(costs[letter]))];

  const auto most_needed = static_cast<int64_t>(lengths.size());
  std::map<int64_t, int64_t> free_nodes{{0, 1}};  // by depth
  int64_t steps = 0;
  for (const auto& [length, wanted] : wanted_by_length) {
    while (!free_nodes.empty() && free_nodes.begin()->first < length) {
      const auto [depth, nodes] = *free_nodes.begin();
      free_nodes.erase(free_nodes.begin());
      for (const auto& [cost, letters] : letters_by_cost) {
        if (nodes == 0 || depth + cost > wanted_by_length.rbegin()->first) break;
        if (++steps > kMostShortageSteps) {
          fail("lengths-too-large", "These lengths are too large to be checked. Give the codewords instead.");
        }
        int64_t& children = free_nodes[depth + cost];
        children = std::min(most_needed, children + nodes * letters);
      }
    }
    int64_t& room = free_nodes[length];
    if (room < wanted) return Shortage{{length, kMaxDecimalPlaces}, wanted, room};
    room -= wanted;
  }
  return std::nullopt;
}

}  // namespace beadcode
