// Shannon–Fano and Shannon's method: a table that fills, beside the tree that grows with it.
#include <type_traits>
#include <utility>

#include "border/calls/shannon_fano_steps.h"
#include "border/calls/shannon_steps.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/session_access.h"
#include "web/ui/steps/lesson_parts.h"
#include "web/ui/steps/lessons.h"
#include "web/ui/steps/worksheet_board.h"

namespace beadcode::ui {
namespace {

constexpr shell::ShannonFanoStepsOptions::CutTies kCutTies[] = {"earlier", "later"};

template <typename Call>
class WorksheetLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    if (draw_recording_status(job_)) request_steps(model);
    const std::string refusal = job_.error().code();
    if ((refusal == "unequal-costs" || refusal == "not-binary") && button("steps.bits", tr("Use the costs 1, 1"))) {
      change_setting("costs", "1, 1");
    }
    if (has_broken_off(job_) || board_.sentences().empty()) return;
    const bool has_jumped = kept_step_.step(player_, board_.sentences().size(), !job_.running());
    if (draw_narration(player_, board_.sentences()) || has_jumped) board_.follow(player_.step());
    board_.draw(model, player_);
    if (is_presenting()) return;
    const Row row;
    if (kHasCuts && dropdown("steps.cut-ties", tr("Of two equally even cuts, take"),
                             {tr("The earlier"), tr("The later")}, cut_ties_)) {
      request_steps(model);
    }
    draw_adoption(model, board_.code(), job_.result().code(), !job_.running());
  }

 private:
  static constexpr bool kHasCuts = std::is_same_v<Call, shell::call::ShannonFanoSteps>;

  void request_steps(const Model& model) {
    auto options = model.with_problem(Call::Options::create());
    if constexpr (kHasCuts) options = options.set_cut_ties(kCutTies[cut_ties_]);
    job_.start(options);
  }

  void keep_up(const Model& model) {
    const bool is_new_rule = kHasCuts && kept_cut_ties_.choice(cut_ties_);
    if (std::exchange(problem_revision_, model.problem_revision()) != model.problem_revision() || is_new_rule) {
      request_steps(model);
    }
    if (!job_.take_result() && (language_ == language() || board_.sentences().empty())) return;
    language_ = language();
    // Another rule for the same symbols keeps the step, so that its effect can be seen.
    const bool is_same_input = board_.take(job_.result());
    player_.reset(is_same_input ? player_.step() : 0);
  }

  platform::ApiJob<Call> job_;
  int problem_revision_ = -1;
  std::string language_;
  int cut_ties_ = 0;
  WorksheetBoard board_;
  StepPlayer player_;
  Kept kept_cut_ties_{"cutTies"};
  Kept kept_step_{"step"};
};

}  // namespace

std::unique_ptr<View> make_shannon_fano_lesson() {
  return std::make_unique<WorksheetLesson<shell::call::ShannonFanoSteps>>();
}

std::unique_ptr<View> make_shannon_lesson() { return std::make_unique<WorksheetLesson<shell::call::ShannonSteps>>(); }

}  // namespace beadcode::ui
