// Draws shell/page/session/practice.ts, which holds the exercise and all that the student does.
#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "border/Practice.h"
#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"
#include "web/ui/practice/forest_board.h"
#include "web/ui/practice/givens.h"
#include "web/ui/practice/series_bar.h"
#include "web/ui/practice/teacher_panel.h"
#include "web/ui/session_access.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

constexpr float kWidestPractice = 1120;

// Scrolls a group into sight when it appears or when its `content` changes, since on a phone it lies below the button
// that brought it.
class Revealed : Scope {
 public:
  Revealed(std::string& seen, const std::string& content)
      : is_new_(std::exchange(seen, content) != content && !content.empty()), top_(ImGui::GetCursorScreenPos().y) {}

  ~Revealed() {
    const float window_top = ImGui::GetWindowPos().y;
    const float hidden = ImGui::GetCursorScreenPos().y - window_top - ImGui::GetWindowHeight();
    if (!is_new_ || hidden <= 0) return;
    ImGui::SetScrollY(ImGui::GetScrollY() + std::min(hidden, top_ - window_top - kGap));
    platform::request_frame();
  }

 private:
  bool is_new_;
  float top_;
};

class PracticeView : public View {
 public:
  void draw(Model& /*model*/) override {
    practice_ = session().practice();
    exercise_ = practice_.exercise();
    const bool is_alone = session().views().size() == 1;
    const float spare = std::max(0.0F, available_width() - kWidestPractice);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::floor(spare / 2));
    const Block page(std::min(available_width(), kWidestPractice));
    for (const std::string& problem : practice_.problems().to_vector()) notice(problem, Tone::kWarning);
    const bool presents_solution = is_presenting() && practice_.shows_solution();
    if (!presents_solution) draw_series_bar(practice_, !is_alone);
    if (!exercise_) return;
    follow_exercise();
    if (presents_solution) return present_solution();
    draw_cards();
    if (!is_alone && !is_presenting()) draw_teacher_panel();
  }

 private:
  void follow_exercise() {
    const std::string name = practice_.exercise_name();
    if (std::exchange(exercise_name_, name) == name) return;
    beads_ = default_beads(exercise_.data().costs() ? exercise_.data().costs().to_vector() : std::vector<double>());
    strip_ = {};
    board_.reset();
    solution_board_.reset();
    player_.reset();
    seen_help_ = practice_.work().shows_hint() ? "hint" : "";
    shows_marking_ = false;
    ImGui::SetScrollY(0);
    takes_focus_ = std::exchange(went_on_by_key_, false);
  }

  // The solution lies under the task where there are two columns, but follows the answer for the Tab key.
  void draw_cards() {
    ImVec2 under_task;
    float width = 0;
    {
      Columns columns({1, 1}, 380);
      width = available_width();
      draw_task();
      under_task = ImGui::GetCursorScreenPos();
      columns.next();
      draw_answer();
      if (columns.stacked() || !practice_.shows_solution()) return draw_solution();
    }
    const ImVec2 under_both = ImGui::GetCursorScreenPos();
    ImGui::SetCursorScreenPos(under_task);
    {
      const Block block(width);
      draw_solution();
    }
    ImGui::SetCursorScreenPos({under_both.x, std::max(under_both.y, ImGui::GetCursorScreenPos().y + kGap)});
    ImGui::Dummy({1, 0});
  }

  void draw_task() {
    const int number = practice_.index<int>() + 1;
    const auto count = practice_.series().count();
    const Card card(exercise_.title());
    space(-kGap);
    const std::string origin =
        tr("level {0}, no. {1}", exercise_.level<int>(), std::to_string(exercise_.seed<int64_t>()));
    caption((count ? tr("Exercise {0} of {1}", number, static_cast<int>(*count)) : tr("Exercise {0}", number)) + " · " +
            origin);
    text(exercise_.task());
    draw_exercise_table(exercise_);
    if (!exercise_.given()) return;
    caption(exercise_.given().label());
    strip_.draw(exercise_.given().text());
    const platform::Unmirrored unmirrored;
    caption(tr("If it helps, press a place to draw a stroke after it."));
  }

  void draw_answer() {
    const Card card;
    const shell::PracticeWork work = practice_.work();
    const shell::PracticeMark mark = practice_.mark();
    {
      Row row;
      subheading(tr("Your answer"));
      if (mark.attempts() > 0) {
        const std::string best = tr("Your mark: {0} %", mark.percent<int>());
        row.align_right(badge_width(best));
        badge(best, mark.percent() == 100 ? Tone::kGood : Tone::kWarning);
      }
    }
    if (practice_.forest()) {
      int mode = work.is_typing() ? 1 : 0;
      if (segmented("practice.mode", {}, {tr("Build the tree"), tr("Type the table")}, mode))
        practice_.set_typing(mode == 1);
    }
    if (practice_.forest() && !work.is_typing()) {
      draw_tree_building(practice_.forest());
    } else if (exercise_.kind() == "figures") {
      draw_figure_fields();
    } else {
      draw_answer_field(work.typed());
    }
    draw_verdict(mark);
    draw_help(work.shows_hint());
  }

  // After "Next exercise" by keyboard, the work goes on at the next item.
  void offer_focus() {
    if (std::exchange(takes_focus_, false)) ImGui::SetKeyboardFocusHere();
  }

  void draw_tree_building(const shell::Forest& forest) {
    const std::vector<int> chosen = practice_.chosen().to_vector<int>();
    const int total = forest.total<int>();
    const bool is_whole = forest.roots().size() == 1;
    // One line in each state, so that the roots stay where they are.
    text(is_whole             ? tr("The tree is complete.")
         : chosen.empty()     ? tr("Join trees: choose one for bead 0.")
         : chosen.size() == 1 ? tr("Now choose one for bead 1.")
                              : tr("Choose a third, or join these two."),
         Tone::kMuted);
    offer_focus();
    if (const auto node = board_.draw(forest, beads_, &chosen)) practice_.pick(*node);
    {
      const Row row;
      if (button("practice.undo", tr("Undo"), {.icon = Icon::kBack})) practice_.undo();
      if (chosen.size() < 2 || beads_.size() < 3) {
        text(is_whole ? tr("Total: {0}", total) : tr("Total so far: {0}", total), Tone::kMuted);
      } else if (button("practice.join", tr("Join these two"))) {
        practice_.join();
      }
    }
    const shell::Message remark = forest.mistake() ? forest.mistake() : forest.remark();
    const std::string sentence = remark ? tr_message(remark) : "";
    const Revealed revealed(seen_remark_, sentence);
    if (remark) notice(sentence, forest.mistake() ? Tone::kWarning : Tone::kAccent);
    if (is_whole) draw_codewords(forest.answer().value_or(""));
  }

  static void draw_codewords(std::string table) {
    for (size_t at = 0; (at = table.find_first_of(" \n", at)) != std::string::npos;) {
      // A symbol stays on the line of its codeword.
      const std::string_view between = table[at] == ' ' ? "\u00A0" : ",  ";
      table.replace(at, 1, between);
      at += between.size();
    }
    text(table);
  }

  void draw_figure_fields() {
    const std::string labels[] = {tr("Entropy H"), tr("Mean length L"), tr("Efficiency E")};
    const float width = std::floor((available_width() - 2 * kGap) / 3);
    const Row row;
    offer_focus();
    for (int at = 0; at < 3; ++at) {
      std::string figure = practice_.figure(at);
      const std::string id = "practice.figure." + std::to_string(at);
      const platform::TextFieldState state = field(id.c_str(), labels[at], figure, {.width = width, .numeric = true});
      if (state.changed) practice_.type_figure(at, figure);
      if (state.entered) practice_.check();
    }
  }

  void draw_answer_field(std::string typed) {
    const bool is_table = !exercise_.given();
    const std::string format = exercise_.answer_format();
    text(format, Tone::kMuted);
    offer_focus();
    const std::string label = tr("Your answer");
    const int lines = is_table ? static_cast<int>(exercise_.data().symbols().size()) : 1;
    const platform::TextFieldState state = field("practice.answer", {}, typed, {.lines = lines, .spoken_label = label});
    if (state.changed) practice_.type(typed);
    if (state.entered) practice_.check();
  }

  void draw_verdict(const shell::PracticeMark& mark) {
    const bool is_done = mark.percent() == 100 || mark.is_fixed();
    space(2);
    {
      const Row row;
      const auto kind = [](bool is_due) { return is_due ? ButtonKind::kPrimary : ButtonKind::kNormal; };
      if (button("practice.check", tr("Check the answer"), {.kind = kind(!is_done)})) practice_.check();
      if (practice_.has_next() && button("practice.next", tr("Next exercise"), {.kind = kind(is_done)})) {
        went_on_by_key_ = ImGui::GetIO().NavVisible;
        practice_.next();
      }
    }
    const shell::Grade grade = practice_.grade();
    const Revealed revealed(seen_verdict_, grade ? format_number(practice_.checks()) : "");
    if (grade && !(grade.correct() && practice_.is_grade_old())) {
      notice(practice_.verdict(), practice_.is_grade_old() ? Tone::kMuted
                                  : grade.correct()        ? Tone::kGood
                                  : grade.readable()       ? Tone::kWarning
                                                           : Tone::kAccent);
      for (const std::string& remark : grade.notices().to_vector()) caption(remark);
    }
    if (const std::string summary = practice_.summary(); !summary.empty()) notice(summary);
  }

  void draw_help(bool shows_hint) {
    const shell::PracticeSeries series = practice_.series();
    divider();
    {
      const Row row;
      const bool was_shown = practice_.shows_solution();
      bool is_shown = was_shown;
      bool is_hinted = shows_hint;
      if (series.hints() && disclosure("practice.hint", tr("Hint"), is_hinted) != shows_hint) practice_.toggle_hint();
      if (series.solutions() && disclosure("practice.solution", tr("Solution"), is_shown) != was_shown) {
        practice_.toggle_solution();
      }
      disclosure("practice.marking", tr("Marking"), shows_marking_);
    }
    if (const std::string note = practice_.solution_note(); !note.empty()) caption(note);
    const Revealed revealed(seen_help_, std::string(shows_hint ? "hint" : "") + (shows_marking_ ? "marking" : ""));
    if (series.hints() && shows_hint) notice(exercise_.hint());
    if (shows_marking_) text(exercise_.marking() + " " + tr("Your best attempt counts."), Tone::kMuted);
  }

  void draw_solution() {
    const Revealed revealed(seen_solution_, practice_.shows_solution() ? exercise_name_ : "");
    if (!practice_.shows_solution()) return;
    const Card card(tr("Worked solution"));
    const std::string sentence = draw_player();
    const float foot = ImGui::GetCursorScreenPos().y + solution_height();
    text(sentence);
    draw_solution_state();
    ImGui::Dummy({1, std::max(0.0F, foot - ImGui::GetCursorScreenPos().y)});
  }

  // Trees get a column to themselves, so that the highest still fit the screen.
  void present_solution() {
    Columns columns({1, 1}, 380);
    draw_task();
    if (!practice_.forest()) columns.next();
    std::optional<Card> card(std::in_place, tr("Worked solution"));
    text(draw_player(), Tone::kPlain, FontRole::kStrong);
    if (practice_.forest()) {
      card.reset();
      columns.next();
      card.emplace();
    }
    draw_solution_state();
    if (practice_.has_next() && button("practice.next", tr("Next exercise"))) practice_.next();
  }

  // Returns the step's sentence.
  std::string draw_player() {
    const std::vector<std::string> sentences = exercise_.solution().to_vector();
    if (player_.draw("practice.player", sentences.size())) platform::announce(sentences[player_.step()]);
    return sentences[player_.step()];
  }

  void draw_solution_state() {
    const shell::SolutionState state = exercise_.states()[player_.step()];
    if (practice_.forest()) {
      solution_board_.draw(practice_.solution_forests()[state.joins<size_t>()], beads_, nullptr);
      if (!state.so_far().empty()) draw_codewords(state.so_far());
    } else if (!state.so_far().empty()) {
      const Panel paper(theme().sunken, 0, {12, 9}, 9);
      text(state.so_far(), Tone::kPlain, FontRole::kStrong);
    }
  }

  // About that of the last step, so that one scroll brings all steps into sight.
  float solution_height() const {
    constexpr float kSentenceRoom = 90;
    const auto forests = practice_.solution_forests();
    if (!forests.empty()) return kSentenceRoom + ForestBoard::height(forests[forests.size() - 1]);
    const std::string last = exercise_.states()[exercise_.states().size() - 1].so_far();
    return kSentenceRoom + Font(FontRole::kStrong).measure(last).y;
  }

  shell::Practice practice_;
  shell::Exercise exercise_;
  std::string exercise_name_;
  Beads beads_;
  PencilStrip strip_;
  ForestBoard board_;
  ForestBoard solution_board_;
  StepPlayer player_;
  std::string seen_remark_;
  std::string seen_verdict_;
  std::string seen_help_;
  std::string seen_solution_;
  bool shows_marking_ = false;
  bool went_on_by_key_ = false;
  bool takes_focus_ = false;
};

}  // namespace

std::unique_ptr<View> make_practice_view() { return std::make_unique<PracticeView>(); }

}  // namespace beadcode::ui
