#include "core/teach/greedy_trap.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/solve/solve.h"
#include "core/teach/huffman_forest.h"

namespace beadcode {
namespace {

// The search solves every list of counts within these limits: at most 456 tiny problems.
constexpr size_t kMaxTrapSymbols = 6;
constexpr int64_t kMaxTrapCount = 5;
constexpr size_t kMaxTrapLetters = 6;
// Beyond this ratio of costs the two trees cannot be drawn to scale and still be read.
constexpr int64_t kMaxTrapCostRatio = 12;

// Whether some merge had to choose between a tree and something equally heavy. A choice between symbols changes
// nothing.
bool shape_depends_on_ties(const HuffmanForest& forest, size_t arity) {
  for (const std::vector<int32_t>& queue : forest.queues) {
    if (queue.size() <= arity) continue;
    const int64_t tied = forest.nodes[queue[arity - 1]].weight;
    const auto is_tied_tree = [&](int32_t node) {
      return node >= forest.first_tree() && forest.nodes[node].weight == tied;
    };
    if (forest.nodes[queue[arity]].weight == tied && std::any_of(queue.begin(), queue.end(), is_tied_tree)) return true;
  }
  return false;
}

std::optional<GreedyTrap> trap_with(const Symbols& symbols, const DecimalList& costs) {
  const HuffmanForest forest = merge_forest(symbols, costs, {TieRule::kOldest, true, BranchOrder::kHeavierOnCheaper});
  if (shape_depends_on_ties(forest, costs.size())) return std::nullopt;
  Code huffman{symbols, costs, forest.code_tree()};
  const ScaledProblem scaled = scale_problem(symbols.counts, costs);
  const Solution best = solve(scaled.problem);
  if (!best.optimal() || scaled.total(best.total).units >= huffman.total().units) return std::nullopt;
  return GreedyTrap{std::move(huffman), make_code(symbols, costs, scaled, best)};
}

// Steps through all falling lists of counts, small ones first.
bool next_counts(std::vector<int64_t>& counts) {
  size_t place = counts.size() - 1;
  while (place > 0 && counts[place] == counts[place - 1]) counts[place--] = 1;
  return ++counts[place] <= kMaxTrapCount;
}

std::optional<GreedyTrap> smallest_trap(const DecimalList& costs) {
  const auto [cheapest, dearest] = std::minmax_element(costs.units.begin(), costs.units.end());
  if (*cheapest == *dearest || *dearest > *cheapest * kMaxTrapCostRatio || costs.size() > kMaxTrapLetters) return {};
  Symbols symbols{SymbolKind::kCharacter, {"a", "b"}};
  while (symbols.names.size() < kMaxTrapSymbols) {
    symbols.names.emplace_back(1, static_cast<char>('a' + symbols.names.size()));
    symbols.counts.units.assign(symbols.names.size(), 1);
    do {
      if (std::optional<GreedyTrap> trap = trap_with(symbols, costs)) return trap;
    } while (next_counts(symbols.counts.units));
  }
  return std::nullopt;
}

std::string list_of(const DecimalList& numbers) {
  std::string list;
  for (size_t index = 0; index < numbers.size(); ++index) list += (index > 0 ? ", " : "") + to_string(numbers[index]);
  return list;
}

// Names the symbol on which the optimal code saves the most.
Message saving_sentence(const GreedyTrap& trap) {
  const Symbols& symbols = trap.huffman.symbols;
  const DecimalList& costs = trap.huffman.costs;
  const DecimalList greedy{trap.huffman.tree.codeword_lengths(costs.units), costs.places};
  const DecimalList best{trap.optimal.tree.codeword_lengths(costs.units), costs.places};
  const auto saving = [&](size_t symbol) {
    return symbols.counts.units[symbol] * (greedy.units[symbol] - best.units[symbol]);
  };
  size_t most = 0;
  for (size_t symbol = 1; symbol < symbols.size(); ++symbol) most = saving(symbol) >= saving(most) ? symbol : most;
  return Message("trap-optimal",
                 "The optimal tree groups the symbols differently: it shortens the codeword of {0} from {1} to {2}, "
                 "and its total is only {3}.",
                 "'" + symbols.names[most] + "'", greedy[most], best[most], trap.optimal.total());
}

Message input_sentence(const DecimalList& given_costs, const Code& example) {
  const Symbols& symbols = example.symbols;
  if (given_costs.units == example.costs.units && given_costs.places == example.costs.places) {
    return Message("trap-input",
                   "With your letters, {0} symbols with the counts {1} are enough to mislead Huffman's method.",
                   symbols.size(), list_of(symbols.counts));
  }
  const auto [cheapest, dearest] = std::minmax_element(given_costs.units.begin(), given_costs.units.end());
  if (*cheapest == *dearest) {
    return Message("trap-other-costs",
                   "With equal costs merging never loses, so take letters that cost {2} and {3}, and {0} symbols with "
                   "the counts {1}.",
                   symbols.size(), list_of(symbols.counts), example.costs[0], example.costs[1]);
  }
  return Message("trap-other-costs",
                 "Your costs give no small example to draw, so take letters that cost {2} and {3}, and {0} symbols "
                 "with the counts {1}.",
                 symbols.size(), list_of(symbols.counts), example.costs[0], example.costs[1]);
}

}  // namespace

GreedyTrap find_greedy_trap(const DecimalList& costs) {
  std::optional<GreedyTrap> found = smallest_trap(costs);
  GreedyTrap trap = found ? std::move(*found) : smallest_trap({{1, 3}}).value();
  trap.sentences = {
      input_sentence(costs, trap.huffman),
      Message("trap-huffman",
              "Merging the lightest gives a total of {0}, even when the heavier branch always gets the cheaper letter.",
              trap.huffman.total()),
      saving_sentence(trap),
      Message("trap-reason",
              "Huffman's method assumes that the lightest entries are siblings at the bottom of an optimal tree. With "
              "unequal costs, siblings lie at different depths, so the deepest places need not be siblings, and a "
              "merge can be a mistake that no labelling mends.")};
  return trap;
}

}  // namespace beadcode
