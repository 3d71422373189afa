#include "core/write/chart_svg.h"

#include <iterator>

#include "core/base/decimal.h"
#include "core/base/escape.h"
#include "core/base/utf8.h"
#include "core/write/scale.h"

namespace beadcode {
namespace {

constexpr double kChartWidth = 760;
constexpr double kChartMargin = 20;
constexpr double kChartTop = 52;
constexpr double kLegendLine = 20;
constexpr const char* kSeriesColours[] = {"#4a6bd0", "#dd8a2e", "#2e9a78", "#b65a9b", "#7e8694", "#cc5548"};
// Lines differ by these once the colours are used up.
constexpr const char* kSeriesDashes[] = {"none", "7 4", "2 3"};
constexpr const char* kGridStroke = R"(stroke="#d9dce1")";
constexpr const char* kMarkStroke = R"(stroke="#1d2330" stroke-width="1.5" stroke-dasharray="4 3")";

std::string rounded_digits(double value, int places) {
  return to_string(Decimal{std::llround(value * power_of_ten(places)), places});
}

std::string attribute(const char* name, double value) {
  return std::string(" ") + name + "=\"" + rounded_digits(value, 1) + '"';
}

// A guess, since the viewer chooses the font.
double character_width(char32_t code_point) { return code_point >= 0x2E80 ? 12.5 : 7; }

struct FittedLabel {
  FittedLabel(std::string_view whole, double room) {
    size_t end = 0;
    while (end < whole.size() && width < room - 20) width += character_width(next_code_point(whole, end));
    text = std::string(whole.substr(0, end)) + (end < whole.size() ? "…" : "");
  }

  std::string text;
  double width = 0;
};

std::string series_fill(size_t index) {
  return std::string("fill=\"") + kSeriesColours[index % std::size(kSeriesColours)] + '"';
}

std::string series_stroke(size_t index) {
  return std::string("stroke=\"") + kSeriesColours[index % std::size(kSeriesColours)] +
         R"(" stroke-width="2" stroke-dasharray=")" +
         kSeriesDashes[index / std::size(kSeriesColours) % std::size(kSeriesDashes)] + '"';
}

class ChartPainter {
 public:
  explicit ChartPainter(const Chart& chart) : chart_(chart), scale_(highest_value(chart), 6) {}

  std::string bars() {
    constexpr double kBar = 16;
    double left = kChartMargin;
    for (const std::string& name : chart_.categories)
      left = std::max(left, kChartMargin + FittedLabel(name, 220).width + 20);
    const auto x_of = [&](double value) { return left + scale_.share(value) * (kChartWidth - 80 - left); };
    const double group_height = kBar * chart_.series.size();
    const double foot = kChartTop + (group_height + kBar) * chart_.categories.size();
    for (int tick = 0; tick <= scale_.steps; ++tick) {
      line(x_of(tick * scale_.step), kChartTop, x_of(tick * scale_.step), foot, kGridStroke);
      label(x_of(tick * scale_.step), foot + 12, number(tick * scale_.step, 6), "middle");
    }
    label((left + x_of(scale_.steps * scale_.step)) / 2, foot + 32, chart_.value_title, "middle");

    for (size_t category = 0; category < chart_.categories.size(); ++category) {
      const double top = kChartTop + kBar / 2 + (group_height + kBar) * category;
      label(left - 8, top + group_height / 2, FittedLabel(chart_.categories[category], 220).text, "end");
      const double mark = chart_.marks.values.empty() ? NAN : x_of(chart_.marks.values[category]);
      for (size_t index = 0; index < chart_.series.size(); ++index) {
        const double value = chart_.series[index].values[category];
        if (std::isnan(value)) continue;
        box(left, top + kBar * index + 1, x_of(value) - left, kBar - 2, series_fill(index));
        const bool mark_in_the_way = mark > x_of(value) && mark < x_of(value) + 42;
        label((mark_in_the_way ? mark : x_of(value)) + 5, top + kBar * (index + 0.5), number(value, chart_.places));
      }
      if (!std::isnan(mark)) line(mark, top - 3, mark, top + group_height + 3, kMarkStroke);
    }

    legend_y_ = foot + 60;
    for (size_t index = 0; index < chart_.series.size(); ++index) {
      const double x = legend_entry(chart_.series[index].name);
      box(x + 6, legend_y_ - 6, 14, 12, series_fill(index));
    }
    if (!chart_.marks.values.empty()) legend_line(chart_.marks.name, kMarkStroke);
    return document();
  }

  std::string lines() {
    constexpr double kLeft = 60;
    constexpr double kRight = kChartWidth - 2 * kChartMargin;
    constexpr double kTop = kChartTop + 22;
    constexpr double kFoot = kTop + 300;
    const std::vector<double>& positions = chart_.positions;
    const auto y_of = [&](double value) { return kFoot - scale_.share(value) * (kFoot - kTop); };
    const auto x_of = [&](size_t category) {
      const double range = positions.back() - positions.front();
      return kLeft + (range > 0 ? (positions[category] - positions.front()) / range : 0.5) * (kRight - kLeft);
    };
    label(kChartMargin, kChartTop, chart_.value_title);
    for (int tick = 0; tick <= scale_.steps; ++tick) {
      line(kLeft, y_of(tick * scale_.step), kRight, y_of(tick * scale_.step), kGridStroke);
      label(kLeft - 10, y_of(tick * scale_.step), number(tick * scale_.step, 6), "end");
    }
    double free_from = 0;
    for (size_t category = 0; category < positions.size(); ++category) {
      if (x_of(category) < free_from) continue;
      label(x_of(category), kFoot + 14, chart_.categories[category], "middle");
      free_from = x_of(category) + 42;
    }
    label((kLeft + kRight) / 2, kFoot + 36, chart_.category_title, "middle");

    legend_y_ = kFoot + 64;
    for (size_t index = 0; index < chart_.series.size(); ++index) {
      std::string points;
      for (size_t category = 0; category < positions.size(); ++category) {
        const double y = y_of(chart_.series[index].values[category]);
        if (std::isnan(y)) continue;
        points += rounded_digits(x_of(category), 1) + ',' + rounded_digits(y, 1) + ' ';
        body_ += "<circle" + attribute("cx", x_of(category)) + attribute("cy", y) + " r=\"3\" " + series_fill(index) +
                 "/>\n";
      }
      body_ += "<polyline points=\"" + points + R"(" fill="none" )" + series_stroke(index) + "/>\n";
      legend_line(chart_.series[index].name, series_stroke(index));
    }
    return document();
  }

 private:
  // A NaN loses every comparison, so it is passed over.
  static double highest_value(const Chart& chart) {
    double highest = 0;
    for (const ChartSeries& series : chart.series) {
      for (const double value : series.values) highest = std::max(highest, value);
    }
    for (const double value : chart.marks.values) highest = std::max(highest, value);
    return highest;
  }

  std::string number(double value, int places) const {
    std::string text = rounded_digits(value, places);
    if (chart_.decimal_comma) std::replace(text.begin(), text.end(), '.', ',');
    return text;
  }

  // `y` is the middle of the line. Word ignores dominant-baseline.
  void label(double x, double y, std::string_view text, const char* anchor = "start") {
    body_ += "<text" + attribute("x", x) + attribute("y", y + 4) + " text-anchor=\"" + anchor + "\">" +
             xml_escaped(text) + "</text>\n";
  }

  void line(double x1, double y1, double x2, double y2, const std::string& stroke) {
    body_ += "<line" + attribute("x1", x1) + attribute("y1", y1) + attribute("x2", x2) + attribute("y2", y2) + ' ' +
             stroke + "/>\n";
  }

  void box(double x, double y, double width, double height, const std::string& fill) {
    body_ += "<rect" + attribute("x", x) + attribute("y", y) + attribute("width", width) + attribute("height", height) +
             ' ' + fill + "/>\n";
  }

  // Writes the name, and returns where its sample goes.
  double legend_entry(std::string_view name) {
    const FittedLabel fitted(name, 330);
    if (legend_x_ + fitted.width + 26 > kChartWidth - kChartMargin) {
      legend_x_ = kChartMargin;
      legend_y_ += kLegendLine;
    }
    const double x = legend_x_;
    label(x + 26, legend_y_, fitted.text);
    legend_x_ += fitted.width + 44;
    return x;
  }

  void legend_line(std::string_view name, const std::string& stroke) {
    const double x = legend_entry(name);
    line(x, legend_y_, x + 20, legend_y_, stroke);
  }

  std::string document() const {
    const double height = legend_y_ + kLegendLine;
    const std::string title = xml_escaped(chart_.title);
    return R"(<svg xmlns="http://www.w3.org/2000/svg")" + attribute("width", kChartWidth) +
           attribute("height", height) + " viewBox=\"0 0 " + rounded_digits(kChartWidth, 0) + ' ' +
           rounded_digits(height, 1) +
           R"(" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1d2330" role="img">)" + "\n<title>" +
           title + R"(</title><rect width="100%" height="100%" fill="#fff"/>)" + "\n<text" +
           attribute("x", kChartMargin) + R"( y="30" font-size="16" font-weight="bold">)" + title + "</text>\n" +
           body_ + "</svg>\n";
  }

  const Chart& chart_;
  ValueScale scale_;
  std::string body_;
  double legend_x_ = kChartMargin;
  double legend_y_ = 0;
};

}  // namespace

std::string bar_chart_svg(const Chart& chart) { return ChartPainter(chart).bars(); }

std::string line_chart_svg(const Chart& chart) { return ChartPainter(chart).lines(); }

}  // namespace beadcode
