// The whole job: from counts and costs in the user's order and scale to a code.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "core/codes/code.h"
#include "core/solvers/problem.h"

namespace beadcode {

const char* method_name(Method method);
Method method_named(std::string_view name);

// A checked request in the solvers' form, with the way back to the user's scale and order of letters.
struct ScaledProblem {
  Problem problem;
  std::vector<Letter> user_letters;  // by the problem's letter
  int64_t cost_divisor = 1;
  int cost_places = 0;
  int weight_places = 0;

  Decimal length(int64_t scaled) const { return {Int128{scaled} * cost_divisor, cost_places}; }
  Decimal total(Int128 scaled) const { return {scaled * cost_divisor, cost_places + weight_places}; }
};

// Refuses a total beyond the limit.
void check_total(Decimal total);

// Refuses what has no code or lies beyond the limits.
ScaledProblem scale_problem(const DecimalList& counts, const DecimalList& costs,
                            std::optional<Decimal> max_length = {});

struct SolveOptions {
  Method method = Method::kAuto;
  double cut_off = 0.05;   // chunks: symbols with a smaller probability are rare
  int64_t chunk_size = 0;  // chunks: 0 tries a range of sizes
};

// The method that `options` comes to for this problem, unless the solution names a winner: never kAuto.
Method chosen_method(const Problem& problem, const SolveOptions& options);

Solution solve(const Problem& problem, const SolveOptions& options = {},
               const SearchControl& control = SearchControl());

// The code of a solution, with the heaviest symbol first and equal counts in their given order.
Code make_code(const Symbols& symbols, const DecimalList& costs, const ScaledProblem& scaled, const Solution& solution);

}  // namespace beadcode
