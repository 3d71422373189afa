#include <algorithm>
#include <utility>

#include "border/calls/arithmetic_steps.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/own_text.h"
#include "web/ui/steps/interval_zoom.h"
#include "web/ui/steps/lesson_parts.h"
#include "web/ui/steps/lessons.h"

namespace beadcode::ui {
namespace {

// A message of up to so many characters is coded whole. Of a longer one only the start has fractions that one can read.
constexpr int kWholeMessageCharacters = 16;
constexpr int kMessageStartCharacters = 5;

class ArithmeticLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    if (!is_presenting()) draw_message_field(model);
    if (draw_recording_status(job_)) request_steps(model);
    if (has_broken_off(job_) || !record_) return;
    error_notice(record_.fault());
    notices(record_.notices());
    kept_step_.step(player_, sentences_.size(), !job_.running());
    draw_narration(player_, sentences_);
    zoom_.draw("steps.zoom", is_narrow() ? 310 : remaining_height(310 + 62) - 62, model, player_);
    draw_progress(model);
  }

 private:
  void request_steps(const Model& model) {
    if (!own_message_) {
      const bool is_short = model.code().count_sum <= kWholeMessageCharacters;
      message_ = model.message_start(is_short ? kWholeMessageCharacters : kMessageStartCharacters);
    }
    auto options = shell::MessageOptions::create(model.packed_code()).set_partial(true);
    if (!message_.empty()) options.set_message(message_);
    job_.start(options);
  }

  void keep_up(const Model& model) {
    const bool is_new_message = own_message_.follow(message_);
    if (std::exchange(revision_, model.revision()) != model.revision() || is_new_message) request_steps(model);
    const bool is_new = job_.take_result();
    if (!is_new && (language_ == language() || !record_)) return;
    language_ = language();
    record_ = job_.result();
    zoom_.set(record_);
    letters_ = record_.letters().to_vector();
    sentences_.clear();
    for (const shell::ArithmeticStep& step : record_.steps()) sentences_.push_back(tr_message(step.sentence()));
    if (!own_message_ && message_.empty()) message_ = record_.sample().value_or("");
    const bool is_same_problem = std::exchange(problem_revision_, model.problem_revision()) == model.problem_revision();
    player_.reset(is_same_problem ? std::min<int>(player_.step(), sentences_.size() - 1) : 0);
  }

  void draw_message_field(const Model& model) {
    const std::string label = tr("Message to code");
    const bool has_fault = record_ && record_.fault();
    const Row row;
    text(label, Tone::kMuted);
    if (!field("steps.message", {}, message_, {.invalid = has_fault, .spoken_label = label})) return;
    own_message_.take(message_);
    request_steps(model);
  }

  void draw_progress(const Model& model) const {
    const int strung = zoom_.beads_at(player_.step());
    if (strung < 0) {
      return text(tr("Symbols coded: {0} of {1}", player_.step(), record_.symbols().size()), Tone::kMuted);
    }
    if (const std::string interval = zoom_.message_interval(); !interval.empty()) {
      text(tr("The message: {0}", interval), Tone::kMuted);
    }
    const size_t end = player_.step() + 1 == sentences_.size() ? letters_.size() : strung;
    if (end > 0) chain(model.beads(), {letters_.data(), end});
  }

  std::string message_;
  OwnText own_message_{"arithmeticText"};
  platform::ApiJob<shell::call::ArithmeticSteps> job_;
  int revision_ = -1;
  int problem_revision_ = -1;
  std::string language_;
  shell::ArithmeticSteps record_;
  std::vector<Letter> letters_;
  std::vector<std::string> sentences_;
  IntervalZoom zoom_;
  StepPlayer player_;
  Kept kept_step_{"step"};
};

}  // namespace

std::unique_ptr<View> make_arithmetic_lesson() { return std::make_unique<ArithmeticLesson>(); }

}  // namespace beadcode::ui
