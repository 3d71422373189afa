// The whole job: from counts and costs in the user's order and scale to a code.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/code/code.h"
#include "core/solve/problem.h"

namespace beadcode {

// A checked request in the solvers' form, with the way back to the user's scale and order of letters.
struct ScaledProblem {
  Problem problem;
  std::vector<Letter> user_letters;  // by the problem's letter
  int64_t cost_divisor = 1;
  int cost_places = 0;
  int weight_places = 0;

  Decimal length(int64_t scaled) const { return {wide_product(scaled, cost_divisor), cost_places}; }
  Decimal total(Int128 scaled) const { return {scaled * cost_divisor, cost_places + weight_places}; }
};

// Appends each level's length, on the user's scale, and its number of codewords.
void append_levels(const ScaledProblem& scaled, const SolutionVector& levels, std::vector<double>& numbers);

// Refuses a total beyond the limit.
void check_total(Decimal total);

// Refuses what has no code or lies beyond the limits.
ScaledProblem scale_problem(const DecimalList& counts, const DecimalList& costs,
                            std::optional<Decimal> max_length = {});

// The numbers' meanings, ranges and defaults are in shell/api/options.ts.
struct SolveOptions {
  Method method = Method::kAuto;
  double cut_off = 0;
  double chunk_size = 0;
};

struct NamedOption {
  const char* name;  // in the API
  double SolveOptions::*value;
};

constexpr NamedOption kMethodOptions[] = {{"cutOff", &SolveOptions::cut_off}, {"chunkSize", &SolveOptions::chunk_size}};

struct NamedMethod {
  Method method;
  const char* name;  // in the API; shell/api/methods.ts has its title and summary
  Solution (*solve)(const Problem&, const SolveOptions&, const SearchControl&);
  bool (*covers)(const Problem&) = nullptr;  // set if it takes only some costs; a comparison then leaves it out
};

// The quickest first.
std::span<const NamedMethod> all_methods();
const NamedMethod& named_method(Method method);

// The method that `options` comes to for this problem, unless the solution names a winner: never kAuto.
Method chosen_method(const Problem& problem, const SolveOptions& options);

Solution solve(const Problem& problem, const SolveOptions& options = {},
               const SearchControl& control = SearchControl());

// The code of a solution, with the heaviest symbol first and equal counts in their given order.
Code make_code(const Symbols& symbols, const DecimalList& costs, const ScaledProblem& scaled, const Solution& solution);

}  // namespace beadcode
