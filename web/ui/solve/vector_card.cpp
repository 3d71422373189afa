#include "web/ui/solve/vector_card.h"

#include <algorithm>
#include <cmath>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// Beyond this length, a_0 … a_k is mostly zeros.
constexpr double kLongestListedLength = 100;
constexpr size_t kShownVectorBytes = 330;

// To be pasted into a program, so in no language's format.
std::string machine_digits(double number) {
  const std::optional<Decimal> exact = to_decimal(number);
  return exact ? to_string(*exact) : shell::digits_of(number);
}

std::string subscript(int number) {
  constexpr const char* kDigits[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  return (number >= 10 ? subscript(number / 10) : std::string()) + kDigits[number % 10];
}

FontRole vector_font(std::string_view vector) {
  if (text_width(vector, FontRole::kHeading) <= available_width()) return FontRole::kHeading;
  return text_width(vector, FontRole::kStrong) <= 2 * available_width() ? FontRole::kStrong : FontRole::kBody;
}

}  // namespace

void VectorCard::refresh(const Model& model) {
  levels_.clear();
  for (const auto& level : model.result().solution_vector()) levels_.push_back({level.length(), level.codewords()});
  as_pairs_ = std::any_of(levels_.begin(), levels_.end(), [](const ChartPoint& level) {
    return level.x > kLongestListedLength || level.x != std::floor(level.x);
  });
  whole_text_.clear();
  int next_length = 0;
  for (const ChartPoint& level : levels_) {
    if (as_pairs_) whole_text_ += machine_digits(level.x) + ": ";
    while (!as_pairs_ && next_length++ < level.x) whole_text_ += "0, ";
    whole_text_ += machine_digits(level.y) + (&level == &levels_.back() ? "" : ", ");
  }

  shown_text_ = whole_text_;
  if (as_pairs_) {
    // A pair stays on one line.
    shown_text_.clear();
    for (const ChartPoint& level : levels_) {
      if (!shown_text_.empty()) shown_text_ += "  ·  ";
      if (shown_text_.size() > kShownVectorBytes * 2 / 3) {
        shown_text_ += "…";
        break;
      }
      shown_text_ += format_number(level.x) + ":\u00A0" + format_number(level.y);
    }
  }
}

void VectorCard::draw(const Model& model) {
  if (revision_ != model.revision() || language_ != language()) refresh(model);
  revision_ = model.revision();
  language_ = language();

  const Card card;
  {
    Columns columns({9, 8}, 280);
    {
      const Row row;
      subheading(tr("Solution vector"));
      if (icon_button("solve.copy-vector", Icon::kCopy, tr("Copy the solution vector")))
        platform::copy_text(whole_text_);
    }
    space(-6);
    if (as_pairs_) {
      caption(tr("Length: codewords, for each length that has any"));
    } else {
      caption(tr("{0}: the number of codewords of each length", "a₀ … a" + subscript(levels_.back().x)));
    }
    space(-2);
    text(shown_text_, Tone::kPlain, vector_font(shown_text_));
    columns.next();
    column_chart("solve.vector-chart", levels_, 112, [&](const ChartPoint& level) {
      return tr("Codewords of length {0}: {1}", model.format_length(level.x), format_number(level.y));
    });
  }
}

}  // namespace beadcode::ui
