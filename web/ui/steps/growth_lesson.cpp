#include <algorithm>
#include <utility>

#include "border/calls/growth_steps.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/steps/lesson_parts.h"
#include "web/ui/steps/lessons.h"
#include "web/ui/tree/tree_canvas.h"

namespace beadcode::ui {
namespace {

// A GrowthLevel of the API, with its figures ready to show.
struct LevelRow {
  explicit LevelRow(const shell::GrowthLevel& level)
      : depth(level.depth()),
        nodes(format_number(level.nodes())),
        codewords(format_number(level.codewords())),
        placed(format_number(level.placed())),
        waiting_weight(format_number(level.waiting_weight())),
        total(format_digits(level.exact_total())),
        signature(level.signature()),
        expanded(level.expanded()) {}

  double depth;
  std::string nodes, codewords, placed, waiting_weight, total, signature, expanded;
};

void draw_figure(const std::string& title, const std::string& value, const std::string& note) {
  caption(title);
  space(-kGap);
  text(value, Tone::kPlain,
       text_width(value, FontRole::kHeading) <= available_width() ? FontRole::kHeading : FontRole::kStrong);
  space(-kGap);
  caption(note);
}

class GrowthLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    if (draw_recording_status(job_)) request_steps(model);
    // The job may hold an answer that was never taken, so only the levels say whether there is anything to show.
    if (has_broken_off(job_) || levels_.empty()) return;
    if (!model.result().optimal() && !model.solving()) {
      notice(tr("This is the tree of the current code, which is not proven optimal."), Tone::kWarning);
    }
    const bool has_jumped = kept_step_.step(player_, levels_.size(), !job_.running());
    if (draw_narration(player_, sentences_) || has_jumped) follow_level();
    const float height = drawing_height(106, 330);
    const std::vector<Column> table_columns = level_columns();
    float table_width = 36;
    for (const Column& column : table_columns) table_width += column.width;
    table_width = std::min(table_width, available_width() / 2);
    if (available_width() < 640) {
      draw_tree(model, height);
      draw_explanations();
      draw_levels(table_columns, 260);
      return;
    }
    {
      Columns columns({available_width() - kCardGap - table_width, table_width}, 0);
      draw_tree(model, height);
      columns.next();
      draw_levels(table_columns, height);
    }
    if (!is_presenting()) draw_explanations();
  }

 private:
  const LevelRow& level() const { return levels_[player_.step()]; }

  void request_steps(const Model& model) {
    revision_ = model.revision();
    job_.start(shell::GrowthStepsOptions::create(model.packed_code()));
  }

  void keep_up(const Model& model) {
    if (revision_ != model.revision()) request_steps(model);
    const bool is_new = job_.take_result();
    if (!is_new && (language_ == language() || levels_.empty())) return;
    language_ = language();
    levels_.clear();
    sentences_.clear();
    for (const shell::GrowthLevel& recorded : job_.result().levels()) {
      levels_.emplace_back(recorded);
      sentences_.push_back(tr_message(recorded.sentence()));
    }
    shape_ = TreeShape(job_.result().layout());
    // A search that improves its code does not throw the reader back to the root.
    const bool is_same_problem = std::exchange(problem_revision_, model.problem_revision()) == model.problem_revision();
    player_.reset(is_same_problem ? std::min<int>(player_.step(), levels_.size() - 1) : 0);
    if (!is_same_problem) canvas_.fit();
  }

  void follow_level() {
    const auto found = std::find(shape_.depths.begin(), shape_.depths.end(), level().depth);
    if (found != shape_.depths.end()) canvas_.follow({shape_.x[found - shape_.depths.begin()], *found});
  }

  NodeLook look_of(int32_t place, int selected_symbol) const {
    const double depth = shape_.depths[place];
    const bool is_unused = shape_.is_end(place) && shape_.labels[place].empty();
    // A bead on an edge would be counted as a node of the level.
    NodeLook look{.form = shape_.is_end(place) ? NodeLook::Form::kFull : NodeLook::Form::kDot, .beaded = false};
    if (depth > level().depth || is_unused) {
      look.form = NodeLook::Form::kOpen;
      look.edge_alpha = depth > level().depth ? 0.55F : 0.2F;
      look.alpha = depth > level().depth ? 1 : 0.4F;
    } else if (selected_symbol >= 0 && shape_.symbols[place] == selected_symbol) {
      look.mark = Tone::kAccent;
      look.on_way = true;
    } else if (depth == level().depth) {
      look.mark = shape_.symbols[place] >= 0 ? Tone::kGood : Tone::kAccent;
    }
    if (place > 0 && shape_.depths[shape_.parents[place]] > levels_[player_.previous_step()].depth) {
      look.alpha *= player_.transition();
      look.edge_alpha *= player_.transition();
    }
    return look;
  }

  void draw_tree(Model& model, float height) {
    const int selected = model.selected_symbol();
    const TreeScene scene{shape_, model.beads(), [&](int32_t place) { return look_of(place, selected); },
                          level().depth};
    const double before = levels_[player_.previous_step()].depth;
    const double line = before + (level().depth - before) * player_.transition();
    const double dearest = *std::max_element(model.code().costs.begin(), model.code().costs.end());
    using Sample = KeyEntry::Sample;
    const TreeKey key{{tr("codeword"), Sample::kBox, Tone::kGood},
                      {tr("open"), Sample::kOpen},
                      {tr("extended"), Sample::kDot, Tone::kAccent}};
    const int32_t clicked = canvas_.draw(
        "steps.tree", {0, height}, scene,
        {.unit = model.unit(), .level = line, .height = std::min(line + dearest, shape_.height), .key = key});
    if (clicked == kNoPlace || job_.running() || shape_.symbols[clicked] < 0 || shape_.depths[clicked] > line) return;
    model.select_symbol(shape_.symbols[clicked] == selected ? kNoSymbol : shape_.symbols[clicked]);
    platform::request_frame();
  }

  std::vector<Column> level_columns() const {
    const auto room_for = [&](std::string LevelRow::*figure, float least) {
      const auto longest = std::max_element(levels_.begin(), levels_.end(), [&](const auto& left, const auto& right) {
        return (left.*figure).size() < (right.*figure).size();
      });
      return std::max(least, text_width((*longest).*figure) + 20);
    };
    return {
        {"t",
         text_width(format_number(levels_.back().depth, to_decimal(shape_.level_height).value_or(Decimal{1}).places)) +
             20,
         0, Align::kRight},
        {"bₜ", room_for(&LevelRow::nodes, 32), 0, Align::kRight},
        {"aₜ", room_for(&LevelRow::codewords, 32), 0, Align::kRight},
        {tr("Signature"), std::min(room_for(&LevelRow::signature, 80), is_narrow() ? 130.0F : 170.0F), 1},
        {tr("So far"), room_for(&LevelRow::total, 60), 0, Align::kRight}};
  }

  void draw_levels(const std::vector<Column>& columns, float height) {
    Table table("steps.levels", columns, levels_.size(),
                {.max_height = height, .selectable = true, .selected = player_.step()});
    while (table.next_row()) {
      const LevelRow& row = levels_[table.row()];
      const bool is_reached = table.row() <= player_.step();
      table.text(format_number(row.depth), is_reached ? Tone::kPlain : Tone::kMuted);
      for (const std::string* figure : {&row.nodes, &row.codewords, &row.signature, &row.total}) {
        table.text(is_reached ? *figure : "");
      }
    }
    if (table.picked() < 0) return;
    player_.reset(table.picked());
    follow_level();
    platform::request_frame();
  }

  std::string signature_note() const {
    const LevelRow& now = level();
    if (now.signature != now.expanded)
      return tr("Reduced from {0}: no more nodes than symbols can be used.", now.expanded);
    if (now.signature.find('=') == std::string::npos)
      return tr("The codewords so far; then the open nodes on each next level.");
    return tr("The codewords so far; l₅=2 means two open nodes 5 × {0} further down.",
              format_number(shape_.level_height));
  }

  void draw_explanations() const {
    const LevelRow& now = level();
    Columns columns({1, 1, 1}, 190);
    draw_figure(tr("At depth t = {0}", format_number(now.depth)), "bₜ = " + now.nodes + "   aₜ = " + now.codewords,
                tr("Of the bₜ nodes on this level, aₜ become codewords."));
    columns.next();
    draw_figure(tr("Golin–Rote signature"), now.signature, signature_note());
    columns.next();
    if (player_.step() == 0) {
      return draw_figure(tr("Total so far"), now.total,
                         tr("Each level that a symbol waits for its codeword adds its count to the total."));
    }
    const LevelRow& before = levels_[player_.step() - 1];
    const std::string drop = format_number(now.depth - before.depth);
    draw_figure(
        tr("Total so far"), before.total + " + " + before.waiting_weight + " × " + drop + " = " + now.total,
        tr("Symbols whose counts add up to {0} had no codeword yet, and sank by {1}.", before.waiting_weight, drop));
  }

  platform::ApiJob<shell::call::GrowthSteps> job_;
  int revision_ = -1;
  int problem_revision_ = -1;
  std::string language_;
  std::vector<LevelRow> levels_;
  std::vector<std::string> sentences_;
  TreeShape shape_;
  StepPlayer player_;
  Kept kept_step_{"step"};
  TreeCanvas canvas_;
};

}  // namespace

std::unique_ptr<View> make_growth_lesson() { return std::make_unique<GrowthLesson>(); }

}  // namespace beadcode::ui
