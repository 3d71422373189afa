#include "web/ui/steps/interval_zoom.h"

#include <algorithm>
#include <cmath>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"
#include "web/ui/kit/shapes.h"

namespace beadcode::ui {
namespace {

constexpr float kZoomBar = 32;
constexpr float kZoomPitch = 92;
constexpr float kZoomMargin = 14;
constexpr float kZoomTop = 26;
constexpr float kZoomTextLine = 15;
// Thinner parts are drawn as one.
constexpr float kThinnestPart = 3;

// "3/8 = 0.375", in as many lines as `room` demands.
std::vector<std::string> lines_of_end(const shell::IntervalEnd& end, float room) {
  const std::string fraction = end.fraction().value_or("");
  if (!end.decimal()) return {};
  const std::string decimal = (end.rounded() ? "≈ " : fraction.empty() ? "" : "= ") + format_digits(*end.decimal());
  if (fraction.empty()) return {decimal};
  const size_t slash = fraction.find('/');
  if (slash == std::string::npos) return {fraction};
  if (text_width(fraction + ' ' + decimal, FontRole::kSmall) <= room) return {fraction + ' ' + decimal};
  if (text_width(fraction, FontRole::kSmall) <= room) return {fraction, decimal};
  return {fraction.substr(0, slash + 1), fraction.substr(slash + 1), decimal};
}

void draw_end(const shell::IntervalEnd& end, ImVec2 corner, Align align, float room, ImU32 colour) {
  corner.y += 12;
  for (const std::string& line : lines_of_end(end, room)) {
    draw_text(corner, line, colour, align, FontRole::kSmall, room);
    corner.y += kZoomTextLine;
  }
}

void draw_funnel(float top, float from, float to, float bottom, float left, float right) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corners[] = {{from, top}, {std::max(to, from + 1), top}, {right, bottom}, {left, bottom}};
  list.AddQuadFilled(corners[0], corners[1], corners[2], corners[3], with_alpha(theme().accent, 0.1F));
  list.AddLine(corners[0], corners[3], with_alpha(theme().accent, 0.35F));
  list.AddLine(corners[1], corners[2], with_alpha(theme().accent, 0.35F));
}

}  // namespace

void IntervalZoom::set(const shell::ArithmeticSteps& record) {
  steps_ = record.steps();
  symbols_ = {record.symbol_parts().owners().to_vector(), record.symbol_parts().cuts().to_vector()};
  beads_ = {record.bead_parts().owners().to_vector(), record.bead_parts().cuts().to_vector()};
  first_bead_step_ = record.symbols().size() + 1;
}

int IntervalZoom::beads_at(int step) const { return std::max(-1, step - first_bead_step_); }

std::string IntervalZoom::message_interval() const {
  const shell::IntervalEnd low = steps_[first_bead_step_ - 1].low();
  const shell::IntervalEnd high = steps_[first_bead_step_ - 1].high();
  if (!low.decimal()) return "";
  // In the form that the beads' ends have, so that the two can be compared.
  const bool has_fractions = low.fraction() && steps_[first_bead_step_ + 1].low().fraction();
  if (has_fractions) return tr("[{0}, {1})", *low.fraction(), *high.fraction());
  return (low.rounded() || high.rounded() ? "≈ " : "") +
         tr("[{0}, {1})", format_digits(*low.decimal()), format_digits(*high.decimal()));
}

void IntervalZoom::draw_part(int step, size_t part, Box box, bool is_chosen, const Model& model) const {
  const size_t owner = division_at(step).owners[part];
  const bool is_bead = step >= first_bead_step_;
  // The model's code may be newer than the steps.
  if (owner >= (is_bead ? model.beads().size() : model.code().size())) return;
  const ImU32 strong = is_bead ? model.beads()[owner].colour : theme().accent;
  const ImU32 fill = is_chosen ? strong : is_bead ? mix(theme().surface, strong, 0.35F) : theme().surface;
  const ImVec2 min(box.left, box.top);
  const ImVec2 max(std::max(box.right, box.left + 2), box.top + kZoomBar);
  fill_box(min, max, fill);
  fill_box(min, {min.x + 1, max.y}, theme().strong_border);
  if (max.x - min.x < 11) return;
  draw_text({(min.x + max.x) / 2, box.top + kZoomBar / 2}, is_bead ? std::to_string(owner) : model.code().label(owner),
            ink_on(fill), Align::kCentre, is_chosen ? FontRole::kStrong : FontRole::kBody, max.x - min.x);
}

void IntervalZoom::draw_parts(int step, Box box, int chosen, const Model& model) const {
  const std::vector<double>& cuts = division_at(step).cuts;
  const auto draw_one = [&](size_t part, size_t next, bool is_chosen) {
    draw_part(step, part, {box.x_at(cuts[part]), box.x_at(cuts[next]), box.top}, is_chosen, model);
  };
  const double thinnest = kThinnestPart / std::max(1.0F, box.right - box.left);
  for (size_t part = 0; part + 1 < cuts.size();) {
    const size_t beyond = std::upper_bound(cuts.begin(), cuts.end(), cuts[part] + thinnest) - cuts.begin();
    const size_t next = std::max(part + 1, beyond - 1);
    draw_one(part, next, false);
    part = next;
  }
  stroke_box({box.left, box.top}, {box.right, box.top + kZoomBar}, theme().strong_border);
  if (chosen >= 0) draw_one(chosen, chosen + 1, true);
}

void IntervalZoom::draw_message_mark(int step, Box box) const {
  const auto place = steps_[step].message();
  const float from = box.x_at(std::clamp(place.from(), 0.0, 1.0));
  const float to = std::max(from + 2, box.x_at(std::clamp(place.to(), 0.0, 1.0)));
  fill_box({from, box.top - 7}, {to, box.top - 2}, theme().text, 1);
  if (place.from() >= 0) fill_box({from, box.top - 2}, {from + 1, box.top + kZoomBar}, theme().text);
  if (place.to() <= 1) fill_box({to - 1, box.top - 2}, {to, box.top + kZoomBar}, theme().text);
  const std::string label = tr("the message");
  const float half = std::min(text_width(label, FontRole::kSmall), box.right - box.left) / 2;
  const float middle = std::max(box.left + half, std::min((from + to) / 2, box.right - half));
  draw_text({middle, box.top - 16}, label, theme().text, Align::kCentre, FontRole::kSmall);
}

void IntervalZoom::draw(const char* id, float height, const Model& model, const StepPlayer& player) const {
  const ImVec2 min = ImGui::GetCursorScreenPos();
  const ImVec2 max(min.x + available_width(), min.y + height);
  ImGui::Dummy({max.x - min.x, height});
  platform::probe(id);
  // The step's sentence says what the picture shows.
  const platform::Unmirrored unmirrored;
  fill_box(min, max, theme().sunken, 9);

  // The closing step keeps the picture of the one before.
  const int last_bar = steps_.size() - 2;
  const int step = std::min(player.step(), last_bar);
  const int before = std::min(player.previous_step(), last_bar);
  const int first = step < first_bead_step_ ? 0 : first_bead_step_;
  const bool glides = std::abs(step - before) == 1 && (before < first_bead_step_) == (step < first_bead_step_);
  const float reached = (glides ? before + (step - before) * player.transition() : step) - first;
  const float lowest_top = height - kZoomTop - kZoomBar - (is_narrow() ? 3 : 1) * kZoomTextLine - kGap;
  const float scrolled = std::max(0.0F, reached - std::floor(lowest_top / kZoomPitch));

  ImGui::PushClipRect(min, max, true);
  const int bars = static_cast<int>(std::ceil(reached)) + 1;
  const auto full_box = [&](int row) {
    return Box{min.x + kZoomMargin, max.x - kZoomMargin, min.y + kZoomTop + (row - scrolled) * kZoomPitch};
  };
  const auto part_box = [&](int row) {
    const int part = *steps_[first + row].part<int>();
    const Box above = full_box(row - 1);
    const std::vector<double>& cuts = division_at(first).cuts;
    return Box{above.x_at(cuts[part]), above.x_at(cuts[part + 1]), above.top};
  };
  // A new bar grows out of its part in the bar above.
  const auto box_of = [&](int row) {
    const Box full = full_box(row);
    if (row <= reached) return full;
    const Box part = part_box(row);
    const float way = reached - (row - 1);
    return Box{std::lerp(part.left, full.left, way), std::lerp(part.right, full.right, way),
               std::lerp(part.top, full.top, way)};
  };
  for (int row = std::max(1, static_cast<int>(scrolled)); row < bars; ++row) {
    const Box part = part_box(row);
    const Box box = box_of(row);
    if (box.top > part.top + kZoomBar)
      draw_funnel(part.top + kZoomBar, part.left, part.right, box.top, box.left, box.right);
  }
  for (int row = static_cast<int>(scrolled); row < bars; ++row) {
    const int at = first + row;
    const Box box = box_of(row);
    if (at + 1 == first_bead_step_) {
      fill_box({box.left, box.top}, {box.right, box.top + kZoomBar}, theme().accent);
      draw_text({box.x_at(0.5), box.top + kZoomBar / 2}, tr("the message"), theme().on_accent, Align::kCentre,
                FontRole::kStrong, std::max(1.0F, box.right - box.left));
    } else {
      draw_parts(at, box, row + 1 < bars ? *steps_[at + 1].part<int>() : -1, model);
    }
    if (row > reached) continue;
    if (at >= first_bead_step_) draw_message_mark(at, box);
    const float room = (box.right - box.left - kGap) / 2;
    const ImU32 colour = at == step ? theme().text : theme().muted;
    draw_end(steps_[at].low(), {box.left, box.top + kZoomBar}, Align::kLeft, room, colour);
    draw_end(steps_[at].high(), {box.right, box.top + kZoomBar}, Align::kRight, room, colour);
    if (at == last_bar && steps_[at].message().from() <= 0) {
      fill_circle({box.left, box.top + kZoomBar / 2}, 7, theme().surface);
      fill_circle({box.left, box.top + kZoomBar / 2}, 5, theme().text);
    }
  }
  ImGui::PopClipRect();
}

}  // namespace beadcode::ui
