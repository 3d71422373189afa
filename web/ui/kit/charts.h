// Charts take the available width, and show a value's details under the pointer.
#pragma once

#include <imgui.h>

#include <functional>
#include <span>
#include <string>
#include <vector>

namespace beadcode::ui {

// A colour of 0 is the theme's.
struct Bar {
  std::string label;
  double value = 0;
  std::string value_text;  // the default is the formatted value
  ImU32 colour = 0;
};

// A dashed line across the chart, such as a bound.
struct Marker {
  std::string label;
  double value = 0;
};

// Lying bars from zero, a line each, with the label on the left and the value on the right.
void bar_chart(const char* id, std::span<const Bar> bars, std::span<const Marker> markers = {});

struct ChartPoint {
  double x = 0;
  double y = 0;
};

// Standing bars on a number line, sorted by x; any number of them. `describe` gives a point's tooltip.
void column_chart(const char* id, std::span<const ChartPoint> points, float height,
                  const std::function<std::string(const ChartPoint&)>& describe);

struct Series {
  std::string name;
  std::vector<ChartPoint> points;
  ImU32 colour = 0;
};

struct LineChartOptions {
  std::string x_title;
  std::string y_title;
  bool log_x = false;
  float height = 240;
};

void line_chart(const char* id, std::span<const Series> series, const LineChartOptions& options = {});

}  // namespace beadcode::ui
