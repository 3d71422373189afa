#include <algorithm>

#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/steps/lesson_parts.h"
#include "web/ui/steps/lessons.h"
#include "web/ui/tree/tree_canvas.h"

namespace beadcode::ui {
namespace {

// A GrowthLevel of the API, with its figures ready to show.
struct LevelRow {
  explicit LevelRow(const val& level)
      : depth(level["depth"].as<double>()),
        nodes(format_number(level["nodes"].as<double>())),
        codewords(format_number(level["codewords"].as<double>())),
        placed(format_number(level["placed"].as<double>())),
        waiting_weight(format_number(level["waitingWeight"].as<double>())),
        total(format_digits(level["exactTotal"].as<std::string>())),
        signature(level["signature"].as<std::string>()),
        expanded(level["expanded"].as<std::string>()) {}

  double depth;
  std::string nodes, codewords, placed, waiting_weight, total, signature, expanded;
};

class GrowthLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    if (draw_recording_status(job_)) request_steps(model);
    if (!has_recording(job_)) return;
    if (!model.result()["optimal"].isTrue() && !model.solving()) {
      notice(tr("This is the tree of the current code, which is not proven optimal."), Tone::kWarning);
    }
    if (draw_narration(player_, sentences_)) follow_level();
    const float height = is_narrow() ? 320 : remaining_height(400) - 104;
    {
      Columns columns({3, 2}, 300);
      draw_tree(model, height);
      columns.next();
      draw_levels(columns.stacked() ? 220 : height);
    }
    draw_explanations();
  }

 private:
  const LevelRow& level() const { return levels_[player_.step()]; }

  void request_steps(const Model& model) {
    revision_ = model.revision();
    val options = val::object();
    options.set("code", model.packed_code());
    job_.start("growthSteps", options);
  }

  void keep_up(const Model& model) {
    if (revision_ != model.revision()) request_steps(model);
    const bool is_new = job_.take_result();
    if (!is_new && (language_ == language() || levels_.empty())) return;
    language_ = language();
    const val recorded = job_.result()["levels"];
    levels_.clear();
    sentences_.clear();
    for (int index = 0; index < recorded["length"].as<int>(); ++index) {
      levels_.emplace_back(recorded[index]);
      sentences_.push_back(tr_message(recorded[index]["sentence"]));
    }
    if (!is_new) return;
    shape_ = TreeShape(job_.result()["layout"]);
    player_.reset();
    canvas_.fit();
  }

  void follow_level() {
    const auto found = std::find(shape_.depths.begin(), shape_.depths.end(), level().depth);
    if (found != shape_.depths.end()) canvas_.follow({shape_.x[found - shape_.depths.begin()], *found});
  }

  NodeLook look_of(int32_t place, int selected_symbol) const {
    const double depth = shape_.depths[place];
    const bool is_unused = shape_.is_end(place) && shape_.labels[place].empty();
    NodeLook look{.form = shape_.is_end(place) ? NodeLook::Form::kFull : NodeLook::Form::kDot};
    if (depth > level().depth || is_unused) {
      look.form = NodeLook::Form::kOpen;
      look.edge_alpha = depth > level().depth ? 0.55F : 0.2F;
      look.alpha = depth > level().depth ? 1 : 0.4F;
    } else if (selected_symbol >= 0 && shape_.symbols[place] == selected_symbol) {
      look.ring = theme().accent;
      look.on_way = true;
    } else if (depth == level().depth) {
      look.ring = shape_.symbols[place] >= 0 ? theme().good : theme().accent;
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
    const int32_t clicked = canvas_.draw("steps.tree", {0, height}, scene, {.unit = model.unit(), .level = line});
    if (clicked == kNoPlace || job_.running() || shape_.symbols[clicked] < 0 || shape_.depths[clicked] > line) return;
    model.select_symbol(shape_.symbols[clicked] == selected ? kNoSymbol : shape_.symbols[clicked]);
    platform::request_frame();
  }

  void draw_levels(float height) {
    const auto room_for = [&](std::string LevelRow::*figure) {
      const auto longest = std::max_element(levels_.begin(), levels_.end(), [&](const auto& left, const auto& right) {
        return (left.*figure).size() < (right.*figure).size();
      });
      return text_width((*longest).*figure, FontRole::kStrong) + 20;
    };
    Table table("steps.levels",
                {{"t", text_width(format_number(levels_.back().depth)) + 24, 0, Align::kRight},
                 {"bₜ", room_for(&LevelRow::nodes), 0, Align::kRight},
                 {"aₜ", room_for(&LevelRow::codewords), 0, Align::kRight},
                 {tr("Signature"), room_for(&LevelRow::signature), 1},
                 {tr("So far"), room_for(&LevelRow::total), 0, Align::kRight}},
                levels_.size(), {.max_height = height, .selectable = true, .selected = player_.step()});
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

  void draw_explanations() const {
    const LevelRow& now = level();
    text(tr("At depth t = {0} there are bₜ = {1} nodes, and aₜ = {2} of them are codewords.", format_number(now.depth),
            now.nodes, now.codewords),
         Tone::kMuted);
    text(now.signature == now.expanded
             ? tr("The Golin–Rote signature {0} counts the codewords so far, then the open nodes (○) on each next "
                  "level.",
                  now.signature)
             : tr("The Golin–Rote signature {0} is reduced to {1}, since no more nodes than symbols can be used.",
                  now.expanded, now.signature),
         Tone::kMuted);
    if (player_.step() == 0) {
      text(tr("Each level that a symbol waits for its codeword adds its count to the total."), Tone::kMuted);
      return;
    }
    const LevelRow& before = levels_[player_.step() - 1];
    text(tr("Symbols of weight {0} have waited and sunk by {1}, so the total grows to {2} + {0} × {1} = {3}.",
            before.waiting_weight, format_number(now.depth - before.depth), before.total, now.total),
         Tone::kMuted);
  }

  platform::Job job_;
  int revision_ = -1;
  std::string language_;
  std::vector<LevelRow> levels_;
  std::vector<std::string> sentences_;
  TreeShape shape_;
  StepPlayer player_;
  TreeCanvas canvas_;
};

}  // namespace

std::unique_ptr<View> make_growth_lesson() { return std::make_unique<GrowthLesson>(); }

}  // namespace beadcode::ui
