// Every method on the current input, as a table and as charts.
#include <algorithm>
#include <optional>

#include "web/js/values.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

struct ComparedMethod {
  const char* id;
  const char* title;
  const char* summary;
  const char* initials = nullptr;  // for a title that a phone would cut short
};

constexpr ComparedMethod kComparedMethods[] = {
    {"ilp", translatable("Integer program"),
     translatable("Counts the nodes at each depth and finds the best counts by branch and bound. Exact."), "ILP"},
    {"dp", translatable("Dynamic program"),
     translatable("Golin and Rote's shortest path through the shapes of a tree's lower edge. Exact, but slow when the "
                  "costs are large numbers."),
     "DP"},
    {"chunks", translatable("Chunk heuristic"),
     translatable("Splits the rare symbols into chunks that all get the same subtree. Mostly close, rarely optimal.")},
    {"huffman", translatable("Huffman"),
     translatable("Merges the lightest trees again and again. Sure to be optimal only when all beads cost the same.")},
    {"fixed", translatable("Fixed length"),
     translatable("Gives every symbol the same number of beads, and the cheapest such words to the most frequent.")},
};

bool needs_initials(const ComparedMethod& method) {
  return method.initials != nullptr && is_narrow() && text_width(tr(method.title)) > 130;
}

std::string short_title(const ComparedMethod& method) {
  return needs_initials(method) ? method.initials : tr(method.title);
}

// A gap that is not zero never reads as 0 %.
std::string percent_text(double gap) { return gap < 1e-4 ? "< " + format_percent(1e-4, 2) : format_percent(gap, 2); }

std::string statistics_text(const val& statistics) {
  const auto figure = [&](const char* name) { return format_number(statistics[name].as<double>()); };
  if (is_given(statistics["states"])) return tr("States: {0}", figure("states"));
  if (is_given(statistics["nodes"])) return tr("Search nodes: {0}", figure("nodes"));
  if (is_given(statistics["chunkSize"]) && statistics["chunks"].as<double>() > 0) {
    return tr("Chunk size: {0}", figure("chunkSize"));
  }
  return {};
}

// One method's entry in a comparison, which may still be running.
struct ComparedRow {
  const ComparedMethod& method;
  val entry = val::undefined();

  bool has_run() const { return is_given(entry); }
  bool has_code() const { return has_run() && !is_given(entry["error"]); }
  bool optimal() const { return entry["optimal"].as<bool>(); }
  double number(const char* name) const { return entry[name].as<double>(); }
  std::string gap_text() const { return optimal() ? tr("optimal") : percent_text(number("gap")); }
  std::string total_text() const { return format_digits(entry["exactTotal"].as<std::string>()); }
};

class CompareView : public View {
 public:
  void draw(Model& model) override {
    if (compared_revision_ != model.problem_revision()) start(model);
    // A quick comparison replaces the last one in one step. Only a slow one clears the page.
    const bool is_done = comparing_.state() == platform::Job::State::kDone;
    const val latest = is_done ? comparing_.result() : comparing_.progress();
    if (is_done || !comparing_.running() || ImGui::GetTime() - started_at_ > kFlickerSeconds) shown_ = latest;
    const std::vector<ComparedRow> rows = rows_of(shown_);

    draw_overview(model, rows);
    if (is_given(shown_)) draw_charts(model, rows);
    draw_summaries();
  }

 private:
  static constexpr double kFlickerSeconds = 0.3;

  void start(const Model& model) {
    compared_revision_ = model.problem_revision();
    started_at_ = ImGui::GetTime();
    val options = val::global("Object").call<val>("assign", model.problem_options(), model.solver_options());
    options.set("onProgress", true);
    comparing_.start("compare", options);
  }

  static std::vector<ComparedRow> rows_of(const val& comparison) {
    std::vector<ComparedRow> rows;
    const val entries = is_given(comparison) ? comparison["methods"] : val::array();
    for (const ComparedMethod& method : kComparedMethods) {
      rows.push_back({method});
      for (int index = 0; index < entries["length"].as<int>(); ++index) {
        if (entries[index]["method"].as<std::string>() == method.id) rows.back().entry = entries[index];
      }
    }
    return rows;
  }

  void draw_overview(const Model& model, const std::vector<ComparedRow>& rows) {
    const Card card(tr("Every method on this input"),
                    tr("The gap is how much of a total could at most be saved, judged by the best lower bound."));
    if (is_given(shown_)) {
      stat_tiles({{tr("Best lower bound"), model.format_length(shown_["lowerBound"].as<double>())},
                  {tr("Entropy bound"), model.with_unit(format_number(shown_["entropyBound"].as<double>(), 2))}});
    }
    draw_table(rows);
    job_status("compare.stop", comparing_, tr("Running the methods…"));
    if (comparing_.state() == platform::Job::State::kStopped && button("compare.again", tr("Run again"))) start(model);
    for (const ComparedRow& row : rows) {
      if (row.has_code()) {
        notices(row.entry["notices"]);
      } else if (row.has_run()) {
        notice(tr_message(row.entry["error"]), Tone::kWarning);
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
        {tr("Method"), 146, 2}, {tr("Total"), total_width, 1, Align::kRight}, {tr("Gap"), 76, 1, Align::kRight}};
    if (is_wide) {
      columns.insert(columns.end(), {{tr("Time"), 84, 1, Align::kRight}, {tr("Details"), 150, 2, Align::kRight}});
    }
    Table table("compare.table", std::move(columns), rows.size());
    while (table.next_row()) {
      const ComparedRow& row = rows[table.row()];
      table.text(short_title(row.method));
      if (!row.has_code()) {
        table.text(!row.has_run() && comparing_.running() ? "…" : "–", Tone::kMuted);
        continue;
      }
      table.text(row.total_text());
      table.text(row.gap_text(), row.optimal() ? Tone::kGood : Tone::kPlain);
      if (!is_wide) continue;
      table.text(format_duration(row.number("solveMs")));
      table.text(statistics_text(row.entry["statistics"]), Tone::kMuted);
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
          {title, row.number("total"), model.with_unit(row.total_text()), row.optimal() ? theme().good : 0});
      gaps.push_back({title, row.number("gap"), row.gap_text()});
      times.push_back({title, row.number("solveMs"), format_duration(row.number("solveMs"))});
    }
    {
      const Card card(tr("Total"), tr("Green is proven optimal. No code gets below the entropy bound."));
      const Marker entropy{tr("Entropy bound"), shown_["entropyBound"].as<double>()};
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
    for (const ComparedMethod& method : kComparedMethods) {
      subheading(needs_initials(method) ? tr(method.title) + " (" + method.initials + ")" : tr(method.title));
      text(tr(method.summary), Tone::kMuted);
    }
  }

  platform::Job comparing_;
  std::optional<int> compared_revision_;
  double started_at_ = 0;
  val shown_ = val::undefined();
};

}  // namespace

std::unique_ptr<View> make_compare_view() { return std::make_unique<CompareView>(); }

}  // namespace beadcode::ui
