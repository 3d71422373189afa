// The result of the main job: the total, the solution vector and the code table.
#include <algorithm>

#include "web/ui/frame/status.h"
#include "web/ui/input/method_settings.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"
#include "web/ui/solve/code_table.h"
#include "web/ui/solve/vector_card.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

bool shows_as_old(const Model& model) {
  if (!session_flag("old")) return false;
  return !model.solving() || platform::session()["busySeconds"].as<double>() >= kQuickWorkSeconds;
}

void draw_verdict(const Model& model) {
  const val& result = model.result();
  if (shows_as_old(model)) {
    badge(tr("old result"), Tone::kWarning);
  } else if (result["optimal"].as<bool>()) {
    badge(tr("proven optimal"), Tone::kGood);
    tooltip(tr("No prefix code for these beads and limits has a smaller total."));
  } else {
    badge(tr("gap {0}", session_text("gapText")), Tone::kWarning);
    tooltip(tr("Not proven optimal. The best code is shorter by at most this share."));
  }
}

void draw_total(const Model& model) {
  const bool old = shows_as_old(model);
  const std::string total = format_digits(model.result()["exactTotal"].as<std::string>());
  const FontRole role =
      text_width(total, FontRole::kFigure) <= available_width() ? FontRole::kFigure : FontRole::kHeading;
  const float left = ImGui::GetCursorScreenPos().x;
  caption(tr("Total length"));
  ImGui::SameLine();
  ImGui::SetCursorScreenPos({ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y - 3});
  draw_verdict(model);
  space(-kGap);
  text(total, old ? Tone::kMuted : Tone::kPlain, role);
  const ImVec2 end = ImGui::GetItemRectMax();
  const float room = left + available_width() - end.x - kGap;
  draw_text({end.x + kGap, end.y - (role == FontRole::kFigure ? 17 : 13)}, model.unit(), theme().muted, Align::kLeft,
            FontRole::kHeading, std::max(room, 1.0F));
}

// Short for a figure that is only an estimate or a mean, yet never rounded to nothing.
std::string rounded_figure(double number) {
  return format_number(number, number >= 1e5 ? 0 : number >= 100 ? 1 : number >= 0.1 || number == 0 ? 2 : 6);
}

std::vector<Stat> result_stats(const Model& model) {
  const val& result = model.result();
  const std::string per_symbol = model.unit().empty() ? tr("per symbol") : tr("{0} per symbol", model.unit());
  std::vector<Stat> stats;
  if (!result["optimal"].as<bool>()) {
    stats.push_back({tr("Lower bound"), format_number(result["lowerBound"].as<double>()), model.unit()});
  }
  stats.push_back({tr("Entropy bound"), rounded_figure(result["entropyBound"].as<double>()), model.unit()});
  stats.push_back({tr("Mean length"), rounded_figure(result["meanLength"].as<double>()), per_symbol});
  const val max_length = platform::session()["resultOptions"]["maxLength"];
  if (is_given(max_length)) stats.push_back({tr("Length limit"), format_number(max_length.as<double>()), model.unit()});
  const val states = result["statistics"]["states"];
  if (is_given(states)) stats.push_back({tr("States visited"), format_number(states.as<double>())});
  const auto method = result["method"].as<std::string>();
  if (method != "given")
    stats.push_back({tr("Time"), format_duration(result["solveMs"].as<double>()), method_title(method)});
  return stats;
}

void draw_headline(const Model& model) {
  const Card card;
  const std::string total = format_digits(model.result()["exactTotal"].as<std::string>());
  const float total_width = std::max(250.0F, text_width(total, FontRole::kFigure) +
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
}

class SolveView : public View {
 public:
  void draw(Model& model) override {
    draw_headline(model);
    const val messages = platform::session()["notices"];
    notices(messages);
    if (messages["length"].as<int>() > 0) space(kCardGap - kGap);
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
