// The result of the main job: the total, the solution vector and the code table.
#include <algorithm>

#include "web/ui/frame/status.h"
#include "web/ui/input/method_settings.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"
#include "web/ui/solve/block_card.h"
#include "web/ui/solve/code_table.h"
#include "web/ui/solve/proof_button.h"
#include "web/ui/solve/vector_card.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

bool shows_as_old(const Model& model) {
  if (!session().old()) return false;
  return !model.solving() || session().busy_seconds() >= kQuickWorkSeconds;
}

void draw_verdict(const Model& model) {
  const auto& result = model.result();
  if (shows_as_old(model)) {
    badge(tr("old result"), Tone::kWarning);
  } else if (result.optimal()) {
    badge(tr("proven optimal"), Tone::kGood);
    tooltip(tr("No prefix code for these beads and limits has a smaller total."));
  } else {
    badge(tr("gap {0}", session().gap_text()), Tone::kWarning);
    tooltip(tr("Not proven optimal. The best code is shorter by at most this share."));
  }
}

void draw_total(const Model& model) {
  const bool old = shows_as_old(model);
  const std::string total = format_digits(model.result().exact_total());
  const FontRole role =
      text_width(total, FontRole::kFigure) <= available_width() ? FontRole::kFigure : FontRole::kHeading;
  const float left = ImGui::GetCursorScreenPos().x;
  caption(tr("Total length"));
  ImGui::SameLine();
  ImGui::SetCursorScreenPos({ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y - 3});
  draw_verdict(model);
  if (!old) {
    ImGui::SameLine(0, kGap / 2);
    ImGui::SetCursorScreenPos({ImGui::GetCursorScreenPos().x, ImGui::GetItemRectMin().y});
    proof_button();
  }
  space(-kGap);
  text(total, old ? Tone::kMuted : Tone::kPlain, role);
  explain_item("solve.total", model.result().block()
                                  ? tr("The sum of weight × length over all blocks. A block weighs the product of the "
                                       "counts of its symbols.")
                                  : tr("The sum of count × length over all symbols: the length of the whole chain."));
  const ImVec2 end = ImGui::GetItemRectMax();
  const float room = left + available_width() - end.x - kGap;
  draw_text({end.x + kGap, end.y - (role == FontRole::kFigure ? 17 : 13)}, model.unit(), theme().muted, Align::kLeft,
            FontRole::kHeading, std::max(room, 1.0F));
}

std::vector<Stat> figure_stats(shell::ResultFigure::About about) {
  std::vector<Stat> stats;
  for (const shell::ResultFigure& figure : session().figures()) {
    if (figure.about() != about) continue;
    stats.push_back({figure.label(), figure.value(), figure.unit(), Tone::kPlain, figure.explanation()});
  }
  return stats;
}

std::vector<Stat> result_stats(const Model& model) {
  const auto& result = model.result();
  std::vector<Stat> stats = figure_stats("total");
  if (const auto max_length = session().result_options().max_length()) {
    stats.push_back({tr("Length limit"), format_number(*max_length), model.unit(), Tone::kPlain,
                     tr("No codeword may be longer. Without this limit the total could be smaller.")});
  }
  if (const auto states = result.statistics().states()) {
    stats.push_back({tr("States visited"), format_number(*states), "", Tone::kPlain,
                     tr("How many shapes of the tree's lower edge the dynamic program has looked at.")});
  }
  if (const auto method = result.method(); method != "given") {
    stats.push_back({tr("Time"), format_duration(result.solve_ms()), method_title(method.name()), Tone::kPlain,
                     tr("How long the method took on this device, without reading the input.")});
  }
  return stats;
}

void draw_other_reading() {
  const shell::OtherReading other = session().other_reading();
  if (!other) return;
  const std::string action = other.action();
  const Panel panel(wash(other.is_doubt() ? Tone::kWarning : Tone::kAccent), 0, {12, 10}, 9);
  const float beside = available_width() - button_width(action) - 2 * kGap;
  const bool fits_beside = beside >= 260;
  {
    const Block block(fits_beside ? beside : available_width());
    const Row row;
    text(other.sentence());
  }
  if (fits_beside) ImGui::SameLine(0, 2 * kGap);
  if (button("solve.switch-reading", action)) session().switch_reading();
}

void draw_headline(const Model& model) {
  const Card card;
  const std::string total = format_digits(model.result().exact_total());
  const float verdict_width = text_width(tr("Total length"), FontRole::kSmall) + badge_width(tr("proven optimal")) +
                              proof_button_width() + 3 * kGap;
  const float total_width =
      std::max(verdict_width, text_width(total, FontRole::kFigure) +
                                  std::min(text_width(model.unit(), FontRole::kHeading), 120.0F) + 32);
  const std::vector<Stat> stats = result_stats(model);
  const bool side_by_side = available_width() - total_width >= 120.0F * stats.size();
  {
    const Block block(side_by_side ? total_width : available_width());
    draw_total(model);
  }
  if (side_by_side) {
    ImGui::SameLine();
    space(3);
  }
  stat_tiles(stats);
  draw_other_reading();
  divider();
  stat_tiles(figure_stats("symbol"));
}

// For a first visit, which starts on an example. It stays while that is edited, so that nothing jumps.
void draw_introduction() {
  if (!session().example()) return;
  notice(
      tr("Each symbol of a message gets a codeword of beads, and each kind of bead has a cost, such as its length. "
         "Beadcode finds the code whose chain costs least and can still be read without gaps."));
  space(kCardGap - kGap);
}

class SolveView : public View {
 public:
  void draw(Model& model) override {
    if (!is_presenting()) draw_introduction();
    draw_headline(model);
    proof_remark();
    const auto messages = session().notices();
    notices(messages);
    if (!messages.empty()) space(kCardGap - kGap);
    draw_block_card(model);
    vector_.draw(model);
    table_.draw(model);
  }

 private:
  VectorCard vector_;
  CodeTable table_;
};

}  // namespace

std::unique_ptr<View> make_solve_view() { return std::make_unique<SolveView>(); }

}  // namespace beadcode::ui
