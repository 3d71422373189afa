// A small solve takes microseconds, less than filling a JavaScript object field by field. So this binding, unlike the
// others, passes its numbers through a buffer; shell/api/solve.ts is the other half.
#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/number_lists.h"
#include "core/solvers/entropy.h"
#include "web/api/guarded.h"
#include "web/api/problem_request.h"

namespace beadcode {
namespace {

std::vector<double> exchange_buffer;

uintptr_t reserve_numbers(size_t count) {
  exchange_buffer.resize(count);
  return reinterpret_cast<uintptr_t>(exchange_buffer.data());
}

// The buffer holds these, then the costs, then the counts.
enum Setting {
  kMethod,
  kTimeLimitMs,
  kMaxLength,
  kCutOff,
  kChunkSize,
  kLetters,
  kWantsCode,
  kWantsProgress,
  kSettings
};

class SolveCall {
 public:
  explicit SolveCall(const val& call) : call_(call), control_{Deadline(exchange_buffer[kTimeLimitMs])} {
    const std::span<const double> numbers(exchange_buffer);
    const auto letters = static_cast<size_t>(numbers[kLetters]);
    costs_ = exact_costs(numbers.subspan(kSettings, letters));
    symbols_.counts = exact_counts(numbers.subspan(kSettings + letters));
    const double max_length = numbers[kMaxLength];
    scaled_ =
        scale_problem(symbols_.counts, costs_, std::isinf(max_length) ? std::nullopt : exact_max_length(max_length));
    options_ = {static_cast<Method>(numbers[kMethod]), numbers[kCutOff], static_cast<int64_t>(numbers[kChunkSize])};
    wants_code_ = numbers[kWantsCode] != 0;
    if (numbers[kWantsProgress] != 0) control_.on_progress = [this](const Solution& best) { report(best); };
  }

  uintptr_t run() {
    const Solution solution = solve(scaled_.problem, options_, control_);
    check_total(scaled_.total(solution.total));
    return publish(solution);
  }

 private:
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

    const std::vector<int64_t>& weights = scaled_.problem.weights;
    const int64_t weight = std::accumulate(weights.begin(), weights.end(), int64_t{0});
    exchange_buffer = {static_cast<double>(solution.winner.value_or(chosen_method(scaled_.problem, options_))),
                       to_double(total),
                       to_double(bound),
                       solution.optimal() ? 0 : to_double({total.units - bound.units}) / to_double({total.units}),
                       entropy_bound(scaled_.problem) * to_double(scaled_.total(1)),
                       weight > 0 ? to_double(total) / to_double({weight, scaled_.weight_places}) : 0,
                       solve_ms,
                       static_cast<double>(solution.levels.size()),
                       static_cast<double>(solution.statistics.size())};
    for (const Level& level : solution.levels) {
      exchange_buffer.push_back(to_double(scaled_.length(level.length)));
      exchange_buffer.push_back(static_cast<double>(level.codewords));
    }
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
  double next_report_ms_ = 0;
  double report_ms_ = 0;
};

val solve_buffer(const val& call) { return val(SolveCall(call).run()); }

}  // namespace

EMSCRIPTEN_BINDINGS(solve) {
  emscripten::function("reserveNumbers", &reserve_numbers);
  emscripten::function("solve", &guarded<solve_buffer>);
}

}  // namespace beadcode
