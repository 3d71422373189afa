#include "core/solve/fixed_length.h"

#include <algorithm>
#include <queue>

#include "core/solve/solution_vector.h"

namespace beadcode {
namespace {

// The `wanted` cheapest words that are one of `words` followed by one of `letters`.
SolutionVector lengthened(const SolutionVector& words, const SolutionVector& letters, int64_t wanted) {
  struct Pairing {
    int64_t length;
    size_t word;
    size_t letter;
    bool operator<(const Pairing& other) const { return length > other.length; }
  };
  std::priority_queue<Pairing> next;
  for (size_t letter = 0; letter < letters.size(); ++letter) {
    next.push({words[0].length + letters[letter].length, 0, letter});
  }
  SolutionVector longer;
  while (wanted > 0 && !next.empty()) {
    const auto [length, word, letter] = next.top();
    next.pop();
    const int64_t taken = std::min(wanted, words[word].codewords * letters[letter].codewords);
    if (longer.empty() || longer.back().length != length) longer.push_back({length, 0});
    longer.back().codewords += taken;
    wanted -= taken;
    if (word + 1 < words.size()) next.push({words[word + 1].length + letters[letter].length, word + 1, letter});
  }
  return longer;
}

}  // namespace

Solution fixed_length_solution(const Problem& problem) {
  const auto symbols = static_cast<int64_t>(problem.weights.size());
  const SolutionVector letters = vector_of_lengths(problem.costs);
  Solution solution{{{0, 1}}};
  int64_t words = 1;
  do {
    solution.levels = lengthened(solution.levels, letters, symbols);
    words *= static_cast<int64_t>(problem.costs.size());
  } while (words < symbols);
  if (solution.levels.back().length > problem.max_length) {
    fail("method-too-long", "A fixed-length code has a codeword longer than the maximum length.");
  }
  solution.total = total_of(problem.weights, solution.levels);
  return solution;
}

}  // namespace beadcode
