#pragma once

#include "core/teach/method_rules.h"
#include "web/js/values.h"

namespace beadcode {

// From an object with the options METHOD_RULES of shell/api/options.ts.
inline MethodRules rules_from_js(const val& request, const DecimalList& costs) {
  const auto is = [&request](const char* option, const char* choice) {
    return request[option].strictlyEquals(val(choice));
  };
  HuffmanRules rules{.branches = usual_branch_order(costs)};
  if (is("ties", "newest")) rules.ties = TieRule::kNewest;
  if (is("ties", "alphabetical")) rules.ties = TieRule::kAlphabetical;
  rules.symbols_descending = is("symbolOrder", "descending");
  if (is("branches", "lighter")) rules.branches = BranchOrder::kLighterFirst;
  if (is("branches", "heavier")) rules.branches = BranchOrder::kHeavierFirst;
  if (is("branches", "cheaper")) rules.branches = BranchOrder::kHeavierOnCheaper;
  return {rules, is("cutTies", "later") ? CutTie::kLater : CutTie::kEarlier};
}

}  // namespace beadcode
