#include "web/ui/coding/chain_comparison.h"

#include <algorithm>
#include <cmath>

#include "web/ui/kit/kit.h"
#include "web/ui/kit/shapes.h"

namespace beadcode::ui {
namespace {

constexpr float kComparedTitle = 21;
constexpr float kComparedLine = kComparedTitle + kBeadHeight + 7;
constexpr float kStripeWidth = 2;
// Thinner beads are plain boxes, since an outline would hide their colour.
constexpr float kThinnestOutlinedBead = 12;
// Below this mean width, beads give way to stripes.
constexpr float kThinnestSingleBead = 3;

}  // namespace

void ChainComparison::set(const shell::EncodeResult& prefix, const shell::EncodeResult& arithmetic) {
  const auto line_of = [](const shell::EncodeResult& result) {
    return Line{result.letters().to_vector(), result.length(), result.exact_length()};
  };
  lines_ = {line_of(prefix), line_of(arithmetic)};
  figures_ = arithmetic.arithmetic();
  scale_ = 0;
}

void ChainComparison::sample_stripes(const Beads& beads, double scale) {
  scale_ = scale;
  for (Line& line : lines_) {
    line.stripes.clear();
    if (line.length * scale >= kThinnestSingleBead * line.letters.size()) continue;
    double end = 0;
    for (const Letter letter : line.letters) {
      if (letter >= beads.size()) continue;
      end += beads[letter].cost * scale;
      while (kStripeWidth * line.stripes.size() < std::min(end, line.length * scale)) line.stripes.push_back(letter);
    }
  }
}

void ChainComparison::draw_beads(const Line& line, const Beads& beads, ImVec2 corner) const {
  const float bottom = corner.y + kBeadHeight;
  const float end = corner.x + line.length * scale_;
  float left = corner.x;
  for (const Letter letter : line.stripes.empty() ? line.letters : line.stripes) {
    if (letter >= beads.size()) continue;
    const float right =
        std::min<float>(end, left + (line.stripes.empty() ? beads[letter].cost * scale_ : kStripeWidth));
    if (right - left >= kThinnestOutlinedBead) {
      draw_bead(beads, letter, {left, corner.y}, {right, bottom});
    } else {
      const float gap = line.stripes.empty() ? std::min(0.8F, (right - left) / 4) : 0;
      fill_box({left, corner.y}, {right - gap, bottom}, beads[letter].colour);
    }
    left = right;
  }
}

std::string ChainComparison::verdict(const Model& model) const {
  const double saving = figures_.saving();
  const std::string length = model.format_length(std::abs(saving));
  const std::string share = format_percent(std::abs(figures_.saving_share()));
  if (saving > 0) return tr("Arithmetic coding saves {0}, or {1}.", length, share);
  if (saving < 0) return tr("Arithmetic coding is longer here, by {0}, or {1}.", length, share);
  return tr("Both chains are equally long.");
}

void ChainComparison::draw(const Model& model, bool marks_arithmetic) {
  if (!figures_) return;
  const Panel panel(theme().sunken, 0, {14, 10}, 9);
  const float width = available_width();
  const double bound = figures_.entropy_bound();
  const double longest = std::max({lines_[0].length, lines_[1].length, bound});
  const double scale = std::min<double>(1.5 * bead_scale(model.beads()), width / longest);
  if (scale != scale_) sample_stripes(model.beads(), scale);

  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::Dummy({width, 2 * kComparedLine - 6});
  platform::probe("encode.comparison");
  for (const bool is_arithmetic : {false, true}) {
    const Line& line = lines_[is_arithmetic ? 1 : 0];
    const float top = corner.y + (is_arithmetic ? kComparedLine : 0);
    const ImU32 colour = is_arithmetic == marks_arithmetic ? theme().accent : theme().muted;
    const std::string title = is_arithmetic ? tr("Arithmetic coding") : tr("Prefix code");
    draw_text({corner.x, top + 9}, title, colour, Align::kLeft, FontRole::kStrong);
    draw_text({corner.x + text_width(title, FontRole::kStrong) + kGap, top + 9},
              model.with_unit(format_digits(line.exact_length)), theme().text);
    const ImVec2 start(corner.x, top + kComparedTitle);
    const float end = start.x + line.length * scale;
    if (is_arithmetic && figures_.saving() > 0) {
      const ImVec2 far_corner(start.x + lines_[0].length * scale, start.y + kBeadHeight);
      fill_box({end, start.y}, far_corner, wash(Tone::kGood));
      stroke_box({end, start.y}, far_corner, ink(Tone::kGood));
    }
    draw_beads(line, model.beads(), start);
    const float mark = start.x + bound * scale;
    fill_box({mark - 1, start.y - 3}, {mark + 1, start.y + kBeadHeight + 3}, theme().text);
  }
  text(verdict(model), figures_.saving() > 0 ? Tone::kGood : Tone::kPlain, FontRole::kStrong);
  space(-kGap);
  const int places = to_decimal(model.beads()[0].cost).value_or(Decimal{}).places + 1;
  std::string note =
      tr("The mark is the entropy bound for this text, {0}. Arithmetic coding is no prefix code, so it does "
         "not count for the total.",
         model.with_unit(format_number(bound, places)));
  if (std::min(lines_[0].length, lines_[1].length) < bound) {
    note += ' ' + tr("A single chain can stay below the bound, which holds on average.");
  }
  if (figures_.label()) note += ' ' + tr("This is not the counted message, so its length travels in a label.");
  caption(note);
}

}  // namespace beadcode::ui
