// Charts as SVG files for a lab report: dark on white, and with nothing to load.
#pragma once

#include <string>
#include <vector>

namespace beadcode {

struct ChartSeries {
  std::string name;
  // By category; NaN where there is none.
  std::vector<double> values;
};

struct Chart {
  std::string title;
  std::string value_title;
  std::string category_title;
  std::vector<std::string> categories;
  std::vector<ChartSeries> series;
  // For bars: a dashed line across each category's group, if it has values.
  ChartSeries marks;
  // For lines: where each category lies on the axis, ascending.
  std::vector<double> positions;
  int places = 1;
  bool decimal_comma = false;
};

// A group of lying bars for each category.
std::string bar_chart_svg(const Chart& chart);

// A line for each series.
std::string line_chart_svg(const Chart& chart);

}  // namespace beadcode
