// A small solve takes microseconds, less than filling a JavaScript object field by field. So this binding, unlike the
// others, passes its numbers through a buffer; shell/api/solve/solve.ts is the other half.
#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>

#include "core/base/number_lists.h"
#include "core/solve/figures.h"
#include "core/solve/tree_solution.h"
#include "web/api/base/guarded.h"
#include "web/api/solve/problem_request.h"
#include "web/api/solve/rules_request.h"

namespace beadcode {
namespace {

std::vector<double> exchange_buffer;

uintptr_t reserve_numbers(size_t count) {
  exchange_buffer.resize(count);
  return reinterpret_cast<uintptr_t>(exchange_buffer.data());
}

val solver_names() {
  const auto names_of = [](const auto& entries) {
    val names = val::array();
    for (const auto& entry : entries) names.call<void>("push", val(entry.name));
    return names;
  };
  val names = val::object();
  names.set("methods", names_of(all_methods()));
  names.set("options", names_of(kMethodOptions));
  return names;
}

// The buffer holds these, then the methods' options, the costs and the counts. A method is its place in `solver_names`.
enum Setting { kMethod, kTimeLimitMs, kMaxLength, kLetters, kWantsCode, kWantsProgress, kHasRules, kSettings };

class SolveCall {
 public:
  explicit SolveCall(const val& call) : call_(call), control_{Deadline(exchange_buffer[kTimeLimitMs])} {
    const std::span<const double> numbers(exchange_buffer);
    const auto letters = static_cast<size_t>(numbers[kLetters]);
    options_.method = all_methods()[static_cast<size_t>(numbers[kMethod])].method;
    size_t at = kSettings;
    for (const NamedOption& option : kMethodOptions) options_.*option.value = numbers[at++];
    costs_ = exact_costs(numbers.subspan(at, letters));
    symbols_.counts = exact_counts(numbers.subspan(at + letters));
    const double max_length = numbers[kMaxLength];
    scaled_ =
        scale_problem(symbols_.counts, costs_, std::isinf(max_length) ? std::nullopt : exact_max_length(max_length));
    wants_code_ = numbers[kWantsCode] != 0;
    has_rules_ = numbers[kHasRules] != 0 || follows_default_rules(options_.method, scaled_.problem);
    if (numbers[kWantsProgress] != 0) control_.on_progress = [this](const Solution& best) { report(best); };
  }

  uintptr_t run() {
    Solution solution = solve(scaled_.problem, options_, control_);
    if (has_rules_) {
      name_symbols();
      const Method method = method_of(solution);
      solution =
          follow_rules(std::move(solution), method, rules_from_js(call_["rules"], costs_), scaled_, symbols_, costs_);
    }
    check_total(scaled_.total(solution.total));
    return publish(solution);
  }

 private:
  Method method_of(const Solution& solution) const {
    return solution.winner.value_or(chosen_method(scaled_.problem, options_));
  }

  // A report with a large table takes long, so reports get at most a tenth of the time.
  void report(const Solution& best) {
    constexpr double kShortestPauseMs = 20;
    const double start_ms = control_.deadline.elapsed_ms();
    if (start_ms < next_report_ms_ || control_.deadline.remaining_ms() < report_ms_) return;
    if (!call_.call<bool>("report", publish(best))) fail("stopped", "The search was stopped.");
    report_ms_ = control_.deadline.elapsed_ms() - start_ms;
    next_report_ms_ = start_ms + std::max(kShortestPauseMs, 10 * report_ms_);
  }

  void name_symbols() {
    if (!symbols_.names.empty()) return;
    const val packed = call_["symbols"];
    if (is_given(packed)) {
      symbols_ = symbols_from_js(packed);
      return;
    }
    symbols_.names.reserve(symbols_.size());
    for (size_t index = 0; index < symbols_.size(); ++index) symbols_.names.push_back(std::to_string(index));
  }

  // Sets what is not a number on the call object, and returns the address of the rest.
  uintptr_t publish(const Solution& solution) {
    const double solve_ms = control_.deadline.elapsed_ms();
    const Decimal total = scaled_.total(solution.total);
    const Decimal bound = scaled_.total(std::min(solution.lower_bound, solution.total));
    if (total.places > 0) {
      call_.set("exactTotal", to_string(total));
      call_.set("exactBound", to_string(bound));
    }
    if (!solution.notices.empty()) call_.set("notices", messages_to_js(solution.notices));
    if (wants_code_) {
      name_symbols();
      call_.set("code", code_to_js(make_code(symbols_, costs_, scaled_, solution)));
    }

    const Method method = method_of(solution);
    const Figures figures = figures_of(scaled_, solution);
    exchange_buffer = {static_cast<double>(&named_method(method) - all_methods().data()),
                       to_double(total),
                       to_double(bound),
                       solution.optimal() ? 0 : to_double({total.units - bound.units}) / to_double({total.units}),
                       figures.entropy_bound,
                       figures.mean_length,
                       figures.entropy,
                       figures.efficiency,
                       figures.redundancy,
                       figures.kraft_sum.value_or(NAN),
                       figures.variance.value_or(NAN),
                       solve_ms,
                       static_cast<double>(solution.levels.size()),
                       static_cast<double>(solution.statistics.size())};
    exchange_buffer.reserve(exchange_buffer.size() + 2 * (solution.levels.size() + solution.statistics.size()));
    append_levels(scaled_, solution.levels, exchange_buffer);
    for (const Statistic& statistic : solution.statistics) {
      exchange_buffer.push_back(static_cast<double>(reinterpret_cast<uintptr_t>(statistic.name)));
      exchange_buffer.push_back(statistic.value);
    }
    return reinterpret_cast<uintptr_t>(exchange_buffer.data());
  }

  val call_;
  SearchControl control_;
  Symbols symbols_;
  DecimalList costs_;
  ScaledProblem scaled_;
  SolveOptions options_;
  bool wants_code_ = false;
  bool has_rules_ = false;
  double next_report_ms_ = 0;
  double report_ms_ = 0;
};

val solve_buffer(const val& call) { return val(SolveCall(call).run()); }

val code_figures(const val& request) {
  const Code code = code_from_js(request["code"]);
  const Solution solution = solution_of_tree({code.symbols.counts.units, code.costs.units}, code.tree);
  val levels = val::array();
  for (const Level& level : solution.levels) {
    val entry = val::object();
    entry.set("length", to_double({level.length, code.costs.places}));
    entry.set("codewords", static_cast<double>(level.codewords));
    levels.call<void>("push", entry);
  }
  const Figures figures = figures_of(code);
  val answer = val::object();
  answer.set("exactTotal", to_string(code.total()));
  answer.set("meanLength", figures.mean_length);
  answer.set("efficiency", figures.efficiency);
  answer.set("redundancy", figures.redundancy);
  if (figures.kraft_sum) answer.set("kraftSum", *figures.kraft_sum);
  if (figures.variance) answer.set("variance", *figures.variance);
  answer.set("solutionVector", levels);
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(solve) {
  emscripten::function("reserveNumbers", &reserve_numbers);
  emscripten::function("solverNames", &solver_names);
  emscripten::function("codeFigures", &guarded<code_figures>);
  emscripten::function("solve", &guarded<solve_buffer>);
}

}  // namespace beadcode
