#include <algorithm>
#include <optional>

#include "border/calls/greedy_trap.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/session_access.h"
#include "web/ui/steps/lessons.h"
#include "web/ui/tree/tree_canvas.h"

namespace beadcode::ui {
namespace {

// One of the two codes of greedyTrap.
struct TrapSide {
  TrapSide() = default;
  explicit TrapSide(const shell::GreedyTrap::Huffman& side)
      : code(side.code()), shape(side.layout()), total(side.total()) {}

  // "2×1 + 1×3 = 5": counts times lengths.
  std::string sum() const {
    std::string terms;
    for (size_t symbol = 0; symbol < code.size(); ++symbol) {
      terms +=
          (symbol > 0 ? " + " : "") + format_number(code.counts[symbol]) + "×" + format_number(code.lengths[symbol]);
    }
    return terms + " = " + format_number(total);
  }

  CodeData code;
  TreeShape shape;
  double total = 0;
  TreeCanvas canvas;
};

class TrapLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    job_status("steps.searching", job_, tr("Looking for a small example…"));
    if (huffman_.code.size() == 0) return;
    const auto sentences = job_.result().sentences();
    notice(tr_message(sentences[0]));
    const float height = is_narrow() ? 260 : std::max(remaining_height(0) - (is_presenting() ? 210 : 256), 200.0F);
    {
      Columns columns({1, 1});
      draw_side("steps.greedy", model, huffman_, tr("Merging the lightest"), Tone::kWarning, height);
      text(tr_message(sentences[1]), Tone::kMuted);
      columns.next();
      draw_side("steps.optimal", model, optimal_, tr("The optimal tree"), Tone::kGood, height);
      text(tr_message(sentences[2]), Tone::kMuted);
    }
    caption(tr("Each sum multiplies count by length, for a, b, c, … in turn."));
    divider();
    text(tr_message(sentences[3]));
    if (is_presenting()) return;
    const Row row;
    if (button("steps.try", tr("Replace the input with this example"))) use_as_input();
    present_button("steps.present");
  }

 private:
  void keep_up(const Model& model) {
    if (costs_ != model.code().costs) {
      costs_ = model.code().costs;
      job_.start(shell::GreedyTrapOptions::create().set_costs(costs_));
    }
    if (!job_.take_result()) return;
    huffman_ = TrapSide(job_.result().huffman());
    optimal_ = TrapSide(job_.result().optimal());
  }

  void draw_side(const char* id, const Model& model, TrapSide& side, const std::string& title, Tone tone,
                 float height) {
    const bool has_own_beads = side.code.costs == model.code().costs;
    {
      std::optional<Row> row;
      if (!is_narrow()) row.emplace();
      text(title, Tone::kPlain, FontRole::kStrong);
      badge(side.sum(), tone);
    }
    const Beads beads = has_own_beads ? model.beads() : default_beads(side.code.costs);
    // Marks the symbols on which the optimal tree saves.
    const TreeScene scene{side.shape, beads, [&](int32_t place) {
                            const int32_t symbol = side.shape.symbols[place];
                            const bool is_saving =
                                symbol >= 0 && huffman_.code.lengths[symbol] > optimal_.code.lengths[symbol];
                            return NodeLook{.mark = is_saving ? tone : Tone::kPlain};
                          }};
    side.canvas.draw(id, {0, height}, scene,
                     {.unit = has_own_beads ? std::string_view(model.unit()) : "",
                      .least_height = std::max(huffman_.shape.height, optimal_.shape.height),
                      .movable = false});
  }

  void use_as_input() const {
    const CodeData& code = optimal_.code;
    std::string message;
    for (size_t symbol = 0; symbol < code.size(); ++symbol) {
      message.append(static_cast<size_t>(code.counts[symbol]), code.name(symbol)[0]);
    }
    std::string costs;
    for (const double cost : code.costs) costs += (costs.empty() ? "" : " ") + to_string(*to_decimal(cost));
    session().set_input(message, costs);
  }

  platform::ApiJob<shell::call::GreedyTrap> job_;
  std::vector<double> costs_;
  TrapSide huffman_;
  TrapSide optimal_;
};

}  // namespace

std::unique_ptr<View> make_trap_lesson() { return std::make_unique<TrapLesson>(); }

}  // namespace beadcode::ui
