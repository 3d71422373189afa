#include "web/ui/practice/teacher_panel.h"

#include <utility>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

void draw_exercise_plan(shell::Teaching& teaching, shell::TeachingPlan& plan) {
  caption(tr("The kinds that you choose take turns."));
  {
    const Row row;
    for (const shell::OfferedKind kind : teaching.kinds()) {
      const std::string id = "teachers.kind." + std::string(kind.name().name());
      bool is_chosen = kind.is_chosen();
      if (checkbox(id.c_str(), kind.title(), is_chosen)) teaching.toggle_kind(kind.name());
    }
  }
  const Row row;
  int level = plan.level<int>() - 1;
  if (segmented("teachers.level", tr("Level"), {"1", "2", "3"}, level)) plan.set_level(level + 1);
  int count = plan.count<int>();
  if (number_field("teachers.count", tr("Exercises"), count, 1, 100, 70)) {
    plan.set_count(count);
    teaching.keep_count();
  }
  int seed = plan.seed<int>();
  if (number_field("teachers.seed", tr("Seed"), seed, 0, 999'999'999, 120)) plan.set_seed(seed);
  std::string title = plan.title();
  if (field("teachers.title", tr("Title of the files"), title, {.hint = tr("Exercises on coding"), .width = 280})
          .changed) {
    plan.set_title(title);
  }
  bool hints = plan.hints();
  if (checkbox("teachers.hints", tr("Offer hints"), hints)) plan.set_hints(hints);
  bool solutions = plan.solutions();
  if (checkbox("teachers.solutions", tr("Offer solutions"), solutions)) plan.set_solutions(solutions);
}

void draw_link_offer(shell::Teaching& teaching, shell::TeachingPlan& plan) {
  subheading(tr("Link"));
  caption(tr("Opens these exercises and no other view. The marks stay with the student."));
  bool is_endless = plan.is_endless();
  if (checkbox("teachers.endless", tr("Go on without end"), is_endless)) plan.set_is_endless(is_endless);
  bool is_random = plan.is_random();
  if (checkbox("teachers.random", tr("A random seed each time"), is_random)) plan.set_is_random(is_random);
  std::string link = teaching.link();
  field("teachers.link", {}, link, {.read_only = true, .spoken_label = tr("Link")});
  {
    const Row row;
    if (button("teachers.copy-link", tr("Copy link"), {.icon = Icon::kCopy})) platform::copy_text(link);
    if (button("teachers.copy-snippet", tr("Copy iframe snippet"), {.icon = Icon::kCopy})) {
      platform::copy_text(teaching.snippet());
    }
  }
  if (link.starts_with("file:")) {
    caption(tr("This page is a file on your computer. Put it on a website first, so that others can open the link."));
  }
}

void draw_worksheet_offer(shell::Teaching& teaching, shell::TeachingPlan& plan) {
  subheading(tr("Worksheet"));
  caption(tr("Each variant has exercises of its own. To print, open the downloaded HTML file."));
  {
    const Row row;
    int variants = plan.variants<int>();
    if (number_field("teachers.variants", tr("Variants"), variants, 1, 100, 90)) plan.set_variants(variants);
    int format = plan.is_latex() ? 1 : 0;
    if (segmented("teachers.format", tr("Format"), {"HTML", "LaTeX"}, format)) plan.set_is_latex(format == 1);
  }
  bool steps = plan.steps();
  if (checkbox("teachers.steps", tr("Worked solutions in the key"), steps)) plan.set_steps(steps);
  const Row row;
  if (button("teachers.sheet", tr("Worksheet"), {.icon = Icon::kDownload})) teaching.download("sheet");
  if (button("teachers.key", tr("Answer key"), {.icon = Icon::kDownload})) teaching.download("key");
}

void draw_scorm_offer(shell::Teaching& teaching, shell::TeachingPlan& plan) {
  subheading(tr("For Moodle or ILIAS"));
  caption(
      tr("Each learner gets exercises of their own, and the platform keeps the score. Marks made in the browser suit "
         "practice, not exams."));
  int pass_mark = plan.pass_mark<int>();
  if (number_field("teachers.pass-mark", tr("Pass mark in %, or 0 for none"), pass_mark, 0, 100, 90)) {
    plan.set_pass_mark(pass_mark);
  }
  if (button("teachers.scorm", tr("SCORM 1.2 package"), {.icon = Icon::kDownload})) teaching.download("scorm");
}

}  // namespace

void draw_teacher_panel() {
  static bool is_open = false;
  static bool was_opened = false;
  // It would hand out the key.
  if (!session().practice().series().solutions()) return;
  if (!disclosure("teachers.fold", tr("For teachers"), is_open)) return;
  shell::Teaching teaching = session().teaching();
  shell::TeachingPlan plan = teaching.plan();
  if (!std::exchange(was_opened, true)) teaching.start_from_series();

  const Card card;
  draw_exercise_plan(teaching, plan);
  const size_t kinds = teaching.chosen_kinds<size_t>();
  if (kinds == 0) return notice(tr("Choose at least one kind of exercise."), Tone::kWarning);
  if (plan.count<size_t>() < kinds) {
    notice(tr("There are fewer exercises than kinds, so the last kinds get no turn."), Tone::kWarning);
  }
  divider();
  {
    Columns columns({1, 1, 1});
    draw_link_offer(teaching, plan);
    columns.next();
    if (columns.stacked()) divider();
    draw_worksheet_offer(teaching, plan);
    columns.next();
    if (columns.stacked()) divider();
    draw_scorm_offer(teaching, plan);
  }
  if (teaching.running() && progress_row("teachers.stop", tr("Making the file…"))) teaching.stop();
  if (const std::string problem = teaching.problem(); !problem.empty()) notice(problem, Tone::kError);
}

}  // namespace beadcode::ui
