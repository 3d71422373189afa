#include <algorithm>
#include <utility>

#include "core/codes/symbol_label.h"
#include "web/ui/coding/code_facts.h"
#include "web/ui/kit/kit.h"
#include "web/ui/kit/shapes.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

// Nobody fills in more by hand.
constexpr size_t kMostFilledRows = 5000;
constexpr const char* kCheckContents[] = {"auto", "codewords", "lengths"};

size_t list_size(const val& list) { return list["length"].as<size_t>(); }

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
    if (revision_ != model.problem_revision() || bead_names_ != all_bead_names(model)) request(model);
    if (std::exchange(code_revision_, model.revision()) != model.revision()) compare_codes(model);
    {
      Columns columns({1, 1}, 330);
      draw_editor(model);
      columns.next();
      take_report(model);
      draw_verdict(model);
    }
    if (is_given(report_)) draw_rows(model);
  }

 private:
  void request(const Model& model) {
    revision_ = model.problem_revision();
    bead_names_ = all_bead_names(model);
    if (table_.find_first_not_of(" \t\n") == std::string::npos) {
      job_.reset();
      report_ = val::undefined();
      return;
    }
    val options = model.problem_options();
    options.set("timeLimit", model.solver_options()["timeLimit"]);
    options.set("code", string_to_js(table_));
    options.set("content", val(kCheckContents[content_]));
    options.set("beads", model.beads_to_js());
    options.set("onProgress", true);
    job_.start("check", options);
  }

  void compare_codes(const Model& model) {
    is_current_ =
        is_given(report_) && is_given(report_["code"]) && have_same_words(CodeData(report_["code"]), model.code());
  }

  void take_report(const Model& model) {
    if (!job_.changed()) return;
    using State = platform::Job::State;
    if (job_.state() == State::kDone) {
      report_ = job_.result();
      const val problems = report_["problems"];
      platform::announce(tr_message(list_size(problems) > 0 ? problems[0] : report_["summary"]));
    } else if (job_.state() == State::kFailed) {
      report_ = val::undefined();
      platform::announce(tr_message(job_.error()));
    } else if (is_given(job_.progress()) || job_.state() == State::kStopped) {
      report_ = job_.progress();
    }
    compare_codes(model);
    longest_ = 0;
    if (!is_given(report_)) return;
    const val rows = report_["table"];
    for (size_t row = 0, end = list_size(rows); row < end; ++row) {
      longest_ = std::max(longest_, rows[row]["length"].as<double>());
    }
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
      if (Menu menu{"check.fill", tr("Fill in"), {.enabled = model.code().size() <= kMostFilledRows}}) {
        const bool lists = menu.item("check.fill.symbols", tr("The symbols of the message"));
        const bool copies = menu.item("check.fill.code", tr("The current code"));
        if (lists || copies) table_ = filled_table(model.code(), copies);
        changed |= lists || copies;
      }
    }
    if (changed) request(model);
  }

  std::string verdict() const { return report_["verdict"].as<std::string>(); }

  std::string title(const Model& model) const {
    if (!is_given(report_)) return tr("Result");
    if (verdict() == "invalid") return tr("Not a valid code");
    if (verdict() == "optimal") return tr("Proven optimal");
    if (verdict() == "undecided") return tr("Valid, but not proven optimal");
    return tr("Valid, but {0} too long", model.format_length(report_["excess"].as<double>()));
  }

  void draw_verdict(Model& model) {
    const bool is_unfilled =
        job_.state() == platform::Job::State::kFailed && job_.error()["code"].as<std::string>() == "empty-code";
    const Card card(title(model), is_given(report_)
                                      ? tr_message(report_["summary"])
                                      : tr("Your table is checked against the current message and beads."));
    if (!is_unfilled) job_status("check.stop", job_, tr("Searching for the optimum…"));
    draw_findings();
    if (!is_given(report_)) return;
    for (size_t at = 0; at < list_size(report_["problems"]); ++at) error_notice(report_["problems"][at]);
    draw_figures(model);
    notices(report_["hints"]);
    if (!is_given(report_["code"])) return;
    if (is_current_) {
      const Row row;
      badge(tr("This is the current code"), Tone::kGood);
    } else if (button("check.adopt", tr("Use as the current code"),
                      {.kind = ButtonKind::kPrimary, .enabled = !job_.running()})) {
      model.adopt_code(report_["code"]);
    }
  }

  void draw_findings() const {
    Finding prefix_free{tr("no codeword starts another")};
    Finding complete{tr("each has a codeword")};
    Finding optimal{tr("no code is shorter")};
    if (is_given(report_)) {
      const bool has_lengths = report_["content"].as<std::string>() == "lengths";
      const size_t missing = list_size(report_["missing"]);
      prefix_free.tone = complete.tone = optimal.tone = Tone::kGood;
      if (!report_["prefixFree"].as<bool>()) {
        prefix_free = {has_lengths ? tr("not with these lengths") : tr("one codeword starts another"), Tone::kError};
      }
      if (missing > 0) complete = {tr("symbols missing: {0}", missing), Tone::kError};
      if (verdict() == "invalid") optimal = {tr("needs a valid code")};
      if (verdict() == "undecided") optimal = {tr("not proven")};
      if (verdict() == "not-optimal") optimal = {tr("a shorter code exists"), Tone::kWarning};
    }
    draw_finding(tr("Prefix-free"), prefix_free);
    draw_finding(tr("All symbols"), complete);
    draw_finding(tr("Optimal"), optimal);
  }

  void draw_figures(const Model& model) const {
    std::vector<Stat> stats;
    if (is_given(report_["exactTotal"])) {
      stats.push_back({tr("Your total"), model.with_unit(format_digits(report_["exactTotal"].as<std::string>()))});
    }
    if (is_given(report_["bestTotal"])) {
      const auto best = report_["bestTotal"].as<double>();
      const auto bound = report_["lowerBound"].as<double>();
      const bool is_proven = bound >= best && verdict() != "undecided";
      stats.push_back({is_proven ? tr("Optimum") : tr("Lower bound"), model.format_length(bound)});
    }
    if (is_given(report_["kraftSum"])) {
      stats.push_back({tr("Kraft sum"), format_number(report_["kraftSum"].as<double>())});
    }
    if (stats.empty()) return;
    divider();
    stat_tiles(stats);
  }

  void draw_rows(const Model& model) const {
    const bool has_lengths = report_["content"].as<std::string>() == "lengths";
    const Card card(has_lengths ? tr("Read as lengths") : tr("Read as codewords"),
                    has_lengths && report_["prefixFree"].as<bool>() ? tr("These codewords have your lengths.") : "");
    notices(report_["notices"]);
    const val rows = report_["table"];
    const bool narrow = is_narrow();
    std::vector<Column> columns{{tr("Symbol"), 64}, {tr("Count"), 56, 0, Align::kRight}, {tr("Codeword"), 100, 2}};
    if (!narrow) columns.push_back({tr("Indices"), 100, 1});
    columns.push_back({tr("Length"), 60, 0, Align::kRight});
    Table table("check.rows", std::move(columns), list_size(rows), {.max_height = 560});
    const float scale = bead_scale(model.beads(), longest_, table.cell_width(2));
    while (table.next_row()) {
      const val row = rows[table.row()];
      const bool is_faulty = is_given(row["faulty"]);
      const Codeword word = numbers_from_js<Letter>(row["codeword"]);
      const std::string indices = letter_indices(word, model.beads().size());
      if (is_faulty) table.highlight(Tone::kError);
      table.text(symbol_label(row["symbol"].as<std::string>()) + (is_faulty ? "  ✗" : ""),
                 is_faulty ? Tone::kError : Tone::kPlain, FontRole::kStrong);
      table.text(format_number(row["count"].as<double>()));
      if (narrow && scale < 0.6F * bead_scale(model.beads())) {
        table.text(indices);
      } else {
        table.chain(model.beads(), word, scale);
      }
      if (!narrow) table.text(indices, Tone::kMuted);
      table.text(format_number(row["length"].as<double>()));
    }
  }

  int revision_ = -1;
  int code_revision_ = -1;
  std::string bead_names_;
  std::string table_;
  int content_ = 0;
  platform::Job job_;
  val report_ = val::undefined();
  double longest_ = 0;
  bool is_current_ = false;
};

}  // namespace

std::unique_ptr<View> make_check_view() { return std::make_unique<CheckView>(); }

}  // namespace beadcode::ui
