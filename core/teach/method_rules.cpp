#include "core/teach/method_rules.h"

#include <numeric>

#include "core/base/sort.h"
#include "core/solve/tree_solution.h"
#include "core/teach/huffman_steps.h"

namespace beadcode {
namespace {

// From the user's order of symbols and letters to the problem's; make_code goes the other way.
CodeTree in_problem_order(CodeTree tree, const std::vector<int64_t>& counts, const std::vector<Letter>& user_letters) {
  std::vector<int32_t> order(counts.size());
  std::iota(order.begin(), order.end(), 0);
  compact_sort(order.begin(), order.end(), [&](int32_t a, int32_t b) { return counts[a] > counts[b]; });
  for (int32_t& symbol : order) symbol = tree.leaves[symbol];
  tree.leaves = std::move(order);
  std::vector<Letter> problem_letters(user_letters.size());
  for (size_t letter = 0; letter < user_letters.size(); ++letter) problem_letters[user_letters[letter]] = letter;
  for (size_t node = 1; node < tree.letters.size(); ++node) tree.letters[node] = problem_letters[tree.letters[node]];
  return tree;
}

}  // namespace

bool follows_default_rules(Method asked_for, const Problem& problem) {
  return asked_for == Method::kHuffman && problem.weights.size() <= kMaxHuffmanStepSymbols &&
         problem.max_length == kNoLengthLimit;
}

Solution follow_rules(Solution solution, Method method, const MethodRules& rules, const ScaledProblem& scaled,
                      const Symbols& symbols, const DecimalList& costs) {
  const Problem& problem = scaled.problem;
  if (symbols.size() == 1) return solution;
  if (method == Method::kShannonFano && rules.cut_ties != CutTie::kEarlier) {
    return solve_shannon_fano(problem, Deadline(), rules.cut_ties);
  }
  if (method != Method::kHuffman) return solution;
  if (symbols.size() > kMaxHuffmanStepSymbols) {
    solution.notices.emplace_back("rules-unused",
                                  "The rules for ties and branches were not used: they hold for at most {0} symbols.",
                                  kMaxHuffmanStepSymbols);
    return solution;
  }
  Solution merged = solution_of_tree(problem, in_problem_order(merge_forest(symbols, costs, rules.huffman).code_tree(),
                                                               symbols.counts.units, scaled.user_letters));
  merged.lower_bound = solution.lower_bound;
  if (merged.levels.back().length <= problem.max_length) return merged;
  if (problem.costs.front() != problem.costs.back()) {
    fail("method-too-long",
         "Huffman's method makes a codeword longer than the maximum length. Choose auto, ilp or dp.");
  }
  solution.notices.emplace_back(
      "rules-unused",
      "Huffman's merges would make a codeword longer than the maximum length, so this code is another.");
  return solution;
}

}  // namespace beadcode
