#include <algorithm>
#include <utility>

#include "border/calls/check.h"
#include "core/base/symbol_label.h"
#include "web/platform/mirror.h"
#include "web/ui/coding/code_facts.h"
#include "web/ui/input/form_help.h"
#include "web/ui/kit/kit.h"
#include "web/ui/kit/shapes.h"
#include "web/ui/session_access.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

// Nobody fills in more by hand.
constexpr size_t kMostFilledRows = 5000;
constexpr shell::CheckOptions::Content kCheckContents[] = {"auto", "codewords", "lengths"};

// The label ␣ would be read as the sign itself where that is a symbol too.
std::string unmistakable_label(const std::string& name, const std::vector<std::string>& names) {
  std::string label = symbol_label(name);
  if (label == name || std::find(names.begin(), names.end(), label) == names.end()) return label;
  return name == "\n" ? "U+000A" : '"' + name + '"';
}

std::string filled_table(const CodeData& code, bool with_codewords) {
  std::vector<std::string> names(code.size());
  for (size_t symbol = 0; symbol < code.size(); ++symbol) names[symbol] = code.name(symbol);
  std::string table;
  for (size_t symbol = 0; symbol < code.size(); ++symbol) {
    table += unmistakable_label(names[symbol], names) + " = ";
    if (with_codewords) table += letter_indices(code.codeword(symbol), code.costs.size(), SIZE_MAX);
    table += '\n';
  }
  return table;
}

struct Finding {
  std::string answer;
  Tone tone = Tone::kMuted;
};

void draw_finding(const std::string& question, const Finding& finding) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float width = available_width();
  const ImVec2 mark(corner.x + 12, corner.y + 13);
  fill_circle(mark, 12, finding.tone == Tone::kMuted ? theme().sunken : wash(finding.tone));
  if (finding.tone == Tone::kMuted) {
    draw_text(mark, "?", theme().muted, Align::kCentre, FontRole::kStrong);
  } else {
    const Icon fault = finding.tone == Tone::kError ? Icon::kClose : Icon::kMinus;
    draw_icon(finding.tone == Tone::kGood ? Icon::kCheck : fault, mark, ink(finding.tone));
  }
  const float left = mark.x + 22;
  draw_text({left, mark.y}, question, theme().text, Align::kLeft, FontRole::kStrong);
  draw_text({corner.x + width, mark.y}, finding.answer, ink(finding.tone), Align::kRight, FontRole::kBody,
            corner.x + width - left - text_width(question, FontRole::kStrong) - kGap);
  ImGui::Dummy({width, 26});
}

class CheckView : public View {
 public:
  void draw(Model& model) override {
    bool is_new = kept_table_.text(table_);
    is_new |= kept_content_.choice(content_);
    if (is_new || revision_ != model.problem_revision() || bead_names_ != all_bead_names(model)) request(model);
    if (std::exchange(code_revision_, model.revision()) != model.revision()) compare_codes(model);
    {
      Columns columns({1, 1}, 330);
      draw_editor(model);
      columns.next();
      take_report(model);
      draw_verdict(model);
    }
    if (report_) draw_rows(model);
  }

 private:
  void request(const Model& model) {
    revision_ = model.problem_revision();
    bead_names_ = all_bead_names(model);
    if (table_.find_first_not_of(" \t\n") == std::string::npos) {
      job_.reset();
      report_ = {};
      return;
    }
    job_.start_with_progress(model.with_problem(shell::CheckOptions::create(table_))
                                 .set_content(kCheckContents[content_])
                                 .set_beads(model.bead_looks())
                                 .set_with_best(!model.result().optimal()));
  }

  void compare_codes(const Model& model) {
    is_current_ = report_.code() && have_same_words(CodeData(report_.code()), model.code());
  }

  void take_report(const Model& model) {
    if (!job_.changed()) return;
    if (job_.done()) {
      report_ = job_.result();
      const auto problems = report_.problems();
      platform::announce(tr_message(!problems.empty() ? problems[0] : report_.summary()));
    } else if (job_.failed()) {
      report_ = {};
      platform::announce(tr_message(job_.error()));
    } else if (job_.progress() || job_.state() == platform::Job::State::kStopped) {
      report_ = job_.progress();
      if (report_ && !job_.running()) platform::announce(tr_message(report_.summary()));
    }
    compare_codes(model);
    offer_findings();
    longest_ = 0;
    for (const auto& row : report_.table()) longest_ = std::max(longest_, row.length());
  }

  // The search for the optimum, or the table itself, may be better than the current code.
  void offer_findings() const {
    const auto latest = job_.done() ? job_.result() : job_.progress();
    if (!latest.best()) return;
    shell::Finding found = copy_of(latest.best());
    if (*latest.total() < found.total() && latest.extra().empty()) {
      found.set_method("given")
          .set_code(latest.code())
          .set_total(*latest.total())
          .set_exact_total(*latest.exact_total());
      found.set_optimal(latest.optimal()).set_statistics(shell::Statistics::create());
    }
    session().offer(found, revision_);
  }

  void draw_editor(const Model& model) {
    const Card card(tr("Your code"),
                    tr("A symbol and its codeword on each line, or only its length. Write a space as ␣ or \"space\"."));
    const std::string label = tr("Your code");
    const FieldOptions options{.hint = "e = 11\nr = 00\nm = 011", .lines = is_narrow() ? 7 : 10, .spoken_label = label};
    bool changed = field("check.table", {}, table_, options).changed;
    {
      const Row row;
      changed |= dropdown("check.content", {}, {tr("Codewords or lengths"), tr("Codewords"), tr("Lengths")}, content_);
      platform::mirror_hint(tr("What the table holds"));
      if (Menu menu{"check.fill", tr("Fill in"), {.enabled = model.code().size() <= kMostFilledRows}}) {
        const bool lists = menu.item("check.fill.symbols", tr("The symbols of the message"));
        const bool copies = menu.item("check.fill.code", tr("The current code"));
        if (lists || copies) {
          session().replace_in_view(
              shell::PartialViewSettings::create().set_check_table(filled_table(model.code(), copies)));
        }
      }
      help_.draw("check.forms");
    }
    if (changed) request(model);
  }

  std::string title(const Model& model) const {
    if (!report_) return tr("Result");
    if (!report_.prefix_free() && report_.uniquely_decodable()) return tr("Decodable, but no prefix code");
    if (report_.verdict() == "invalid") return tr("Not a valid code");
    if (report_.verdict() == "optimal") return tr("Proven optimal");
    if (report_.verdict() == "undecided") return tr("Valid, but not proven optimal");
    return tr("Valid, but {0} too long", model.format_length(*report_.excess()));
  }

  void draw_verdict(Model& model) {
    const bool is_unfilled = job_.error().code() == "empty-code";
    const Card card(title(model), report_ ? tr_message(report_.summary())
                                          : tr("Your table is checked against the current message and beads."));
    const std::string busy = tr("Searching for the optimum…");
    const bool is_slow = !is_unfilled && job_status("check.stop", job_, busy);
    if (!std::exchange(is_slow_, is_slow) && is_slow) platform::announce(busy);
    draw_findings();
    if (!report_) return;
    for (const shell::Message& problem : report_.problems()) error_notice(problem);
    if (report_.decodability())
      notice(tr_message(report_.decodability()), report_.ambiguity() ? Tone::kError : Tone::kAccent);
    draw_figures(model);
    notices(report_.hints());
    if (!report_.code()) return;
    if (is_current_) {
      const Row row;
      badge(tr("This is the current code"), Tone::kGood);
    } else if (button("check.adopt", tr("Use as the current code"),
                      {.kind = ButtonKind::kPrimary, .enabled = !job_.running()})) {
      session().adopt_code(report_.code());
    }
  }

  Finding decodability_finding() const {
    if (report_.ambiguity()) return {tr("a chain has two readings"), Tone::kError};
    if (report_.uniquely_decodable()) return {tr("each chain has one reading"), Tone::kGood};
    return {tr("not known")};
  }

  void draw_findings() const {
    Finding prefix_free{tr("not checked")};
    Finding complete = prefix_free;
    Finding optimal = prefix_free;
    if (report_) {
      const bool has_lengths = report_.content() == "lengths";
      const size_t missing = report_.missing().size();
      prefix_free = {tr("no codeword starts another"), Tone::kGood};
      complete = {tr("each has a codeword"), Tone::kGood};
      optimal = {tr("no code is shorter"), Tone::kGood};
      if (!report_.prefix_free()) {
        prefix_free = {has_lengths ? tr("not with these lengths") : tr("one codeword starts another"), Tone::kError};
      }
      if (missing > 0) complete = {tr("symbols missing: {0}", missing), Tone::kError};
      if (report_.verdict() == "invalid") optimal = {tr("needs a valid code")};
      if (report_.verdict() == "undecided") optimal = {tr("not proven")};
      if (report_.verdict() == "not-optimal") optimal = {tr("a shorter code exists"), Tone::kWarning};
    }
    draw_finding(tr("Prefix-free"), prefix_free);
    if (report_.decodability()) draw_finding(tr("Decodable"), decodability_finding());
    draw_finding(tr("All symbols"), complete);
    draw_finding(tr("Optimal"), optimal);
  }

  void draw_figures(const Model& model) const {
    std::vector<Stat> stats;
    if (const auto total = report_.exact_total())
      stats.push_back({tr("Your total"), model.with_unit(format_digits(*total)), "", Tone::kPlain,
                       tr("The sum of count × length over all symbols: the length of the whole chain.")});
    if (const auto best = report_.best_total()) {
      const double bound = report_.lower_bound().value_or(0);
      const bool is_proven = bound >= *best && report_.verdict() != "undecided";
      stats.push_back({is_proven ? tr("Optimum") : tr("Lower bound"), model.format_length(bound), "", Tone::kPlain,
                       tr("It is proven that no prefix code has a smaller total.")});
    }
    if (const auto sum = report_.kraft_sum())
      stats.push_back({tr("Kraft sum"), format_number(*sum), "", Tone::kPlain,
                       tr("Σ 1/{0}ⁿ over the codewords, where n counts the beads. A prefix code has at most 1, and "
                          "exactly 1 if no branch of its tree is unused.",
                          model.beads().size())});
    if (stats.empty()) return;
    divider();
    stat_tiles(stats);
  }

  void draw_rows(const Model& model) const {
    const bool has_lengths = report_.content() == "lengths";
    const Card card(has_lengths ? tr("Read as lengths") : tr("Read as codewords"),
                    has_lengths && report_.prefix_free() ? tr("These codewords have your lengths.") : "");
    notices(report_.notices());
    const auto rows = report_.table();
    const bool narrow = is_narrow();
    std::vector<Column> columns{{tr("Symbol"), 64}, {tr("Count"), 56, 0, Align::kRight}, {tr("Codeword"), 100, 2}};
    if (!narrow) columns.push_back({tr("Indices"), 100, 1});
    columns.push_back({tr("Length"), 60, 0, Align::kRight});
    Table table("check.rows", std::move(columns), rows.size(), {.max_height = 560});
    const float scale = bead_scale(model.beads(), longest_, table.cell_width(2));
    while (table.next_row()) {
      const auto row = rows[table.row()];
      const bool is_faulty = row.faulty();
      const Codeword word = row.codeword().to_vector<Letter>();
      const std::string indices = letter_indices(word, model.beads().size());
      if (is_faulty) table.highlight(Tone::kError);
      table.text(symbol_label(row.symbol()) + (is_faulty ? "  ✗" : ""), is_faulty ? Tone::kError : Tone::kPlain,
                 FontRole::kStrong);
      table.text(format_number(row.count()));
      if (narrow && scale < 0.6F * bead_scale(model.beads())) {
        table.text(indices);
      } else {
        table.chain(model.beads(), word, scale);
      }
      if (!narrow) table.text(indices, Tone::kMuted);
      table.text(format_number(row.length()));
    }
  }

  int revision_ = -1;
  int code_revision_ = -1;
  std::string bead_names_;
  FormHelp help_{FormHelp::Subject::kCode};
  std::string table_;
  int content_ = 0;
  Kept kept_table_{"checkTable"};
  Kept kept_content_{"checkContent"};
  platform::ApiJob<shell::call::Check> job_;
  shell::CheckResult report_;
  double longest_ = 0;
  bool is_current_ = false;
  bool is_slow_ = false;
};

}  // namespace

std::unique_ptr<View> make_check_view() { return std::make_unique<CheckView>(); }

}  // namespace beadcode::ui
