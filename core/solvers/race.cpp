#include "core/solvers/race.h"

#include <algorithm>

#include "core/solvers/dp/dp.h"
#include "core/solvers/ilp/ilp.h"

namespace beadcode {
namespace {

// Nearly every problem is solved within this much of ilp's work.
constexpr int64_t kHeadStart = 4'000'000;

// With more symbols dp has no chance.
constexpr size_t kMostSymbols = 1024;

// Gives dp between a fifth and a half of the time.
constexpr int64_t kIlpStepsPerDpStep = 16;

// Turns are measured in work and not by the clock, so that the same method wins every time.
class Race {
 public:
  Race(const Problem& problem, const SearchControl& control) : problem_(problem), control_(control) {}

  Solution run() {
    SearchControl ilp_control = control_for(Method::kIlp);
    ilp_control.on_work = [this](int64_t work) { return give_dp_a_turn(work); };
    Solution by_ilp = solve_ilp(problem_, ilp_control);
    if (by_ilp.optimal()) return by_ilp;
    take(std::move(by_ilp), Method::kIlp);
    if (dp_ || !control_.deadline.passed()) {
      dp().advance_to(DpSearch::kEnd);
      take(dp().result(), Method::kDp);
    }
    return std::move(*best_);
  }

 private:
  SearchControl control_for(Method method) {
    SearchControl control{control_.deadline};
    if (control_.on_progress) {
      control.on_progress = [this, method](const Solution& news) {
        if (take(news, method) && !best_->optimal()) control_.on_progress(*best_);
      };
    }
    return control;
  }

  DpSearch& dp() {
    if (!dp_) dp_ = start_dp(problem_, dp_control_ = control_for(Method::kDp));
    return *dp_;
  }

  // False once dp has won.
  bool give_dp_a_turn(int64_t work) {
    ilp_work_ += work;
    if (ilp_work_ < kHeadStart || dp_has_ended_) return true;
    dp_has_ended_ = !dp().advance_to(ilp_work_ / kIlpStepsPerDpStep);
    return !dp_has_ended_ || !dp().result().optimal();
  }

  // Keeps the better code and the better bound; a proof's own code goes before an equal one. True if either is new.
  bool take(Solution news, Method method) {
    const bool is_shorter = !best_ || news.total < best_->total;
    const bool is_tighter = !best_ || news.lower_bound > best_->lower_bound;
    const Int128 bound = is_tighter ? news.lower_bound : best_->lower_bound;
    if (is_shorter || news.optimal() || (best_->winner == method && news.total == best_->total)) {
      best_ = std::move(news);
      best_->winner = method;
      best_->notices.clear();
    }
    best_->lower_bound = bound;
    return is_shorter || is_tighter;
  }

  const Problem& problem_;
  const SearchControl& control_;
  SearchControl dp_control_;
  std::unique_ptr<DpSearch> dp_;
  std::optional<Solution> best_;
  int64_t ilp_work_ = 0;
  bool dp_has_ended_ = false;
};

}  // namespace

Solution solve_by_race(const Problem& problem, const SearchControl& control) {
  return problem.weights.size() <= kMostSymbols ? Race(problem, control).run() : solve_ilp(problem, control);
}

}  // namespace beadcode
