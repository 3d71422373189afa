#include "core/solve/race.h"

#include <algorithm>

#include "core/solve/dp/dp.h"
#include "core/solve/ilp/ilp.h"

namespace beadcode {
namespace {

// Nearly every problem is solved within this much of ilp's work. With less, easy problems would pay for dp's start.
constexpr int64_t kHeadStart = 4'000'000;

// With more symbols dp has no chance, and its turns would only slow ilp down.
constexpr size_t kMostSymbols = 1024;

// Where dp wins it mostly does so at once. So it gets a fifth to a half of the time at first, and from about 50 ms on
// under a tenth. More would slow down the long searches, which ilp wins.
int64_t dp_steps_after(int64_t ilp_steps) { return std::min(ilp_steps / 4, 10'000'000 + ilp_steps / 32); }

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
    dp_has_ended_ = !dp().advance_to(dp_steps_after(ilp_work_));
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
