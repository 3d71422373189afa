// Lets a solver's answer be the very code that the lesson on its method builds.
#pragma once

#include "core/solve/shannon_fano.h"
#include "core/solve/solve.h"
#include "core/teach/huffman_forest.h"

namespace beadcode {

struct MethodRules {
  HuffmanRules huffman;
  CutTie cut_ties = CutTie::kEarlier;
};

// `solution` is what `method` found. Methods without rules keep theirs. So does Huffman's, with a notice, for more
// symbols than its lesson takes, and where equal costs have met the maximum length.
Solution follow_rules(Solution solution, Method method, const MethodRules& rules, const ScaledProblem& scaled,
                      const Symbols& symbols, const DecimalList& costs);

// Whoever asks for Huffman's method by name gets the lesson's code even without a rule, as far as rules can hold.
bool follows_default_rules(Method asked_for, const Problem& problem);

}  // namespace beadcode
