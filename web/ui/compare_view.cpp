// Every method on the current input, as a table and as charts.
#include <algorithm>
#include <optional>
#include <utility>

#include "border/calls/compare.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/session_access.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

using ComparedEntry = shell::ComparisonMethodsItem;

bool needs_initials(const shell::MethodEntry& method) {
  return method.initials() && is_narrow() && text_width(tr(method.title())) > 130;
}

std::string short_title(const shell::MethodEntry& method) {
  return needs_initials(method) ? *method.initials() : tr(method.title());
}

// A gap that is not zero never reads as 0 %.
std::string percent_text(double gap) { return gap < 1e-4 ? "< " + format_percent(1e-4, 2) : format_percent(gap, 2); }

std::string statistics_text(const shell::Statistics& statistics) {
  if (const auto states = statistics.states()) return tr("States: {0}", format_number(*states));
  if (const auto nodes = statistics.nodes()) return tr("Search nodes: {0}", format_number(*nodes));
  return statistics.chunks() > 0 ? tr("Chunk size: {0}", format_number(statistics.chunk_size().value_or(0))) : "";
}

// One method's entry in a comparison, which may still be running.
struct ComparedRow {
  shell::MethodEntry method;
  ComparedEntry entry;

  bool has_code() const { return entry && !entry.error(); }
  // These are for a row with a code.
  std::string gap_text() const { return entry.optimal() ? tr("optimal") : percent_text(*entry.gap()); }
  std::string total_text() const { return format_digits(*entry.exact_total()); }
};

class CompareView : public View {
 public:
  void draw(Model& model) override {
    if (compared_revision_ != model.problem_revision()) start(model);
    // A quick comparison replaces the last one in one step. Only a slow one clears the page.
    const auto latest = comparing_.done() ? comparing_.result() : comparing_.progress();
    if (comparing_.changed() && latest.best()) session().offer(latest.best(), *compared_revision_);
    if (!comparing_.running() || ImGui::GetTime() - started_at_ > kFlickerSeconds) shown_ = latest;
    const std::vector<ComparedRow> rows = rows_of(shown_);

    draw_overview(model, rows);
    if (shown_) draw_charts(model, rows);
    draw_summaries();
  }

 private:
  static constexpr double kFlickerSeconds = 0.3;

  void start(const Model& model) {
    compared_revision_ = model.problem_revision();
    started_at_ = ImGui::GetTime();
    comparing_.start_with_progress(
        model.with_problem(shell::CompareOptions::create()).set_with_best(!model.result().optimal()));
  }

  static std::vector<ComparedRow> rows_of(const shell::Comparison& comparison) {
    std::vector<ComparedRow> rows;
    for (const shell::MethodEntry& method : session().tables().methods()) {
      rows.push_back({method});
      for (const ComparedEntry& entry : comparison.methods()) {
        if (entry.method().name() == method.name()) rows.back().entry = entry;
      }
    }
    return rows;
  }

  void draw_overview(const Model& model, const std::vector<ComparedRow>& rows) {
    const Card card(tr("Every method on this input"),
                    tr("The gap is how much of a total could at most be saved, judged by the best lower bound."));
    if (shown_) {
      stat_tiles({{tr("Best lower bound"), model.format_length(shown_.lower_bound()), "", Tone::kPlain,
                   tr("It is proven that no prefix code has a smaller total.")},
                  {tr("Entropy bound"), model.with_unit(format_number(shown_.entropy_bound(), 2)), "", Tone::kPlain,
                   tr("The information in the message, measured in these beads. No prefix code gets below it.")}});
    }
    draw_table(rows);
    const std::string busy = tr("Running the methods…");
    const bool is_slow = job_status("compare.stop", comparing_, busy);
    if (std::exchange(is_slow_, is_slow) != is_slow) is_slow ? platform::announce(busy) : session().announce();
    if (comparing_.state() == platform::Job::State::kStopped && button("compare.again", tr("Run again"))) start(model);
    for (const ComparedRow& row : rows) {
      if (row.has_code()) {
        notices(row.entry.notices());
      } else if (row.entry) {
        notice(tr_message(row.entry.error()), Tone::kWarning);
      }
    }
  }

  // A phone has room for three columns; the times are in their chart.
  void draw_table(const std::vector<ComparedRow>& rows) const {
    const bool is_wide = available_width() > 620;
    float total_width = 56;
    for (const ComparedRow& row : rows) {
      if (row.has_code()) total_width = std::max(total_width, text_width(row.total_text()) + 20);
    }
    std::vector<Column> columns{
        {tr("Method"), 146, 2},
        explained({tr("Total"), total_width, 1, Align::kRight},
                  tr("The sum of count × length over all symbols: the length of the whole chain.")),
        explained({tr("Gap"), 76, 1, Align::kRight}, tr("The best code is shorter by at most this share."))};
    if (is_wide) {
      columns.insert(columns.end(),
                     {explained({tr("Time"), 84, 1, Align::kRight},
                                tr("How long the method took on this device, without reading the input.")),
                      {tr("Details"), 150, 2, Align::kRight}});
    }
    Table table("compare.table", std::move(columns), rows.size());
    while (table.next_row()) {
      const ComparedRow& row = rows[table.row()];
      table.text(short_title(row.method));
      if (!row.has_code()) {
        table.text(!row.entry && comparing_.running() ? "…" : "–", Tone::kMuted);
        if (is_wide && !row.entry && comparing_.done()) {
          table.text("");
          table.text("");
          table.text(tr("not for these beads"), Tone::kMuted);
        }
        continue;
      }
      table.text(row.total_text());
      table.text(row.gap_text(), row.entry.optimal() ? Tone::kGood : Tone::kPlain);
      if (!is_wide) continue;
      table.text(format_duration(*row.entry.solve_ms()));
      table.text(statistics_text(row.entry.statistics()), Tone::kMuted);
    }
  }

  void draw_charts(const Model& model, const std::vector<ComparedRow>& rows) const {
    std::vector<Bar> totals;
    std::vector<Bar> gaps;
    std::vector<Bar> times;
    for (const ComparedRow& row : rows) {
      if (!row.has_code()) continue;
      const std::string title = short_title(row.method);
      totals.push_back(
          {title, *row.entry.total(), model.with_unit(row.total_text()), row.entry.optimal() ? theme().good : 0});
      gaps.push_back({title, *row.entry.gap(), row.gap_text()});
      times.push_back({title, *row.entry.solve_ms(), format_duration(*row.entry.solve_ms())});
    }
    {
      const Card card(tr("Total"), tr("Green is proven optimal. No code gets below the entropy bound."));
      const Marker entropy{tr("Entropy bound"), shown_.entropy_bound()};
      bar_chart("compare.totals", totals, {&entropy, 1});
    }
    Columns columns({1, 1}, 400);
    {
      const Card card(tr("Gap"), tr("To the best lower bound."));
      bar_chart("compare.gaps", gaps);
    }
    columns.next();
    const Card card(tr("Time"), tr("Browsers round very short times."));
    bar_chart("compare.times", times);
  }

  static void draw_summaries() {
    const Card card(tr("How they work"));
    for (const shell::MethodEntry& method : session().tables().methods()) {
      subheading(needs_initials(method) ? tr(method.title()) + " (" + *method.initials() + ")" : tr(method.title()));
      text(tr(method.summary()), Tone::kMuted);
    }
  }

  platform::ApiJob<shell::call::Compare> comparing_;
  std::optional<int> compared_revision_;
  double started_at_ = 0;
  bool is_slow_ = false;
  shell::Comparison shown_;
};

}  // namespace

std::unique_ptr<View> make_compare_view() { return std::make_unique<CompareView>(); }

}  // namespace beadcode::ui
