#include <algorithm>
#include <cmath>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

#include "core/base/sort.h"

namespace beadcode::ui {
namespace {

// 1, 2 or 5 times a power of ten, so that about `ticks` of them cover `range`.
double tick_step(double range, double ticks) {
  const double rough = std::max(range, 1e-6) / std::max(ticks, 1.0);
  const double power = std::pow(10, std::floor(std::log10(rough)));
  const double factor = rough / power;
  return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
}

struct Axis {
  double least = 0;
  double most = 1;
  float from = 0;  // where `least` is on the screen
  float to = 1;
  bool logarithmic = false;

  float at(double value) const {
    if (most <= least) return (from + to) / 2;
    const double share =
        logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
    return from + (to - from) * share;
  }
};

std::vector<double> ticks_between(double least, double most, double step) {
  std::vector<double> ticks;
  const double first = std::ceil(least / step - 1e-9);
  for (int index = 0; index < 100 && (first + index) * step <= most + step * 1e-9; ++index) {
    ticks.push_back((first + index) * step + 0.0);
  }
  return ticks;
}

// Draws the grid with its labels, and returns where the plot starts.
float draw_value_grid(const Axis& axis, double step, float left, float right) {
  const std::vector<double> ticks = ticks_between(axis.least, axis.most, step);
  float label_width = 0;
  for (const double tick : ticks)
    label_width = std::max(label_width, text_width(format_number(tick), FontRole::kSmall));
  for (const double tick : ticks) {
    const float y = std::round(axis.at(tick));
    draw_text({left + label_width, y}, format_number(tick), theme().muted, Align::kRight, FontRole::kSmall);
    fill_box({left + label_width + kGap, y}, {right, y + 1}, tick == ticks[0] ? theme().strong_border : theme().border);
  }
  return left + label_width + kGap;
}

// Leaves out the labels that would touch their neighbour or pass the right edge.
void draw_tick_labels(const Axis& axis, const std::vector<double>& ticks, float y, float right) {
  float free_from = -FLT_MAX;
  for (const double tick : ticks) {
    const std::string label = format_number(tick);
    const float half = text_width(label, FontRole::kSmall) / 2;
    const float x = std::min(axis.at(tick), right - half);
    if (x - half < free_from) continue;
    draw_text({x, y}, label, theme().muted, Align::kCentre, FontRole::kSmall);
    free_from = x + half + 6;
  }
}

struct ChartArea {
  ImVec2 min, max;
  bool pointed;
};

ChartArea reserve_chart(const char* id, float height) {
  const ImVec2 size(line_width(), height);
  place_item(size.x, size.y);
  ImGui::Dummy(size);
  platform::probe(id);
  return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ImGui::IsItemHovered()};
}

// A screen reader gets the values in place of the axes' labels. More points would take it minutes.
void mirror_points(std::span<const ChartPoint> points, std::string sentence,
                   const std::function<std::string(const ChartPoint&)>& describe) {
  constexpr size_t kMostSpokenPoints = 60;
  for (const ChartPoint& point : points.first(std::min(points.size(), kMostSpokenPoints)))
    sentence += " " + describe(point) + ";";
  platform::mirror(platform::Role::kPicture, sentence + (points.size() > kMostSpokenPoints ? " …" : ""));
}

ImU32 series_colour(const Series& series, size_t index) {
  return series.colour != 0 ? series.colour : theme().series[index % theme().series.size()];
}

void draw_legend_entry(std::string_view name, ImU32 colour, bool dashed) {
  const ImVec2 size(std::min(text_width(name, FontRole::kSmall) + 30, line_width()), 18);
  place_item(size.x, size.y);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  if (dashed) {
    dashed_line({corner.x, corner.y + 9}, {corner.x + 18, corner.y + 9}, colour);
  } else {
    fill_box({corner.x, corner.y + 7}, {corner.x + 16, corner.y + 11}, colour, 2);
  }
  draw_text({corner.x + 22, corner.y + 9}, name, theme().muted, Align::kLeft, FontRole::kSmall, size.x - 22);
  ImGui::Dummy(size);
}

ImU32 marker_colour(size_t index) { return index == 0 ? theme().text : theme().series[index % theme().series.size()]; }

}  // namespace

void bar_chart(const char* id, std::span<const Bar> bars, std::span<const Marker> markers) {
  constexpr float kLine = 28;
  const Block block(line_width());
  const auto value_text = [](const Bar& bar) {
    return bar.value_text.empty() ? format_number(bar.value) : bar.value_text;
  };
  double most = 0;
  float label_width = 0;
  float value_width = 0;
  for (const Bar& bar : bars) {
    most = std::max(most, bar.value);
    label_width = std::max(label_width, text_width(bar.label));
    value_width = std::max(value_width, text_width(value_text(bar), FontRole::kSmall));
  }
  for (const Marker& marker : markers) most = std::max(most, marker.value);

  const ChartArea area = reserve_chart(id, kLine * bars.size());
  label_width = std::min(label_width, (area.max.x - area.min.x) * 0.4F);
  const Axis axis{0, most > 0 ? most : 1, area.min.x + label_width + 12, area.max.x - value_width - 12};
  float middle = area.min.y + kLine / 2;
  for (const Bar& bar : bars) {
    draw_text({area.min.x, middle}, bar.label, theme().text, Align::kLeft, FontRole::kBody, label_width);
    if (bar.value > 0) {
      fill_box({axis.from, middle - 8}, {std::max(axis.from + 2, axis.at(bar.value)), middle + 8},
               bar.colour != 0 ? bar.colour : theme().series[0], 3);
    }
    draw_text({area.max.x, middle}, value_text(bar), theme().muted, Align::kRight, FontRole::kSmall);
    if (area.pointed && std::abs(ImGui::GetMousePos().y - middle) < kLine / 2) {
      show_tooltip(bar.label + ": " + value_text(bar));
    }
    middle += kLine;
  }
  if (markers.empty()) return;
  const Row legend;
  for (size_t index = 0; index < markers.size(); ++index) {
    const float x = std::round(axis.at(markers[index].value));
    dashed_line({x, area.min.y}, {x, area.max.y}, marker_colour(index));
    draw_legend_entry(markers[index].label, marker_colour(index), true);
  }
}

void column_chart(const char* id, std::span<const ChartPoint> points, float height,
                  const std::function<std::string(const ChartPoint&)>& describe) {
  const ChartArea area = reserve_chart(id, height);
  if (platform::is_mirroring()) mirror_points(points, tr("Chart:"), describe);
  const platform::Unmirrored unmirrored;
  if (points.empty() || !ImGui::IsItemVisible()) return;
  double highest = 0;
  double spacing = points.size() > 1 ? INFINITY : 1;
  for (size_t index = 0; index < points.size(); ++index) {
    highest = std::max(highest, points[index].y);
    if (index > 0) spacing = std::min(spacing, points[index].x - points[index - 1].x);
  }
  const double value_step = std::max(highest >= 1 ? 1.0 : 0.0, tick_step(highest, (height - 28) / 24));
  // Where there is room, each bar bears its value and the grid is not needed.
  const double slots = (points.back().x - points.front().x) / spacing + 1.2;
  const bool labelled = (area.max.x - area.min.x) / slots >= text_width(format_number(highest), FontRole::kSmall) + 4;
  const Axis values{0, highest > 0 ? highest : 1, area.max.y - 21, area.min.y + (labelled ? 18 : 8)};
  const float left = labelled ? area.min.x : draw_value_grid(values, value_step, area.min.x, area.max.x);
  if (labelled) fill_box({left, values.from}, {area.max.x, values.from + 1}, theme().strong_border);
  const Axis line{points.front().x - spacing * 0.6, points.back().x + spacing * 0.6, left + 2, area.max.x - 2};
  const float half = std::clamp((line.at(points[0].x + spacing) - line.at(points[0].x)) * 0.38F, 1.0F, 22.0F);

  const ChartPoint* pointed = nullptr;
  float nearest = half + 12;
  for (size_t index = 0; area.pointed && index < points.size(); ++index) {
    const float distance = std::abs(line.at(points[index].x) - ImGui::GetMousePos().x);
    if (distance >= nearest) continue;
    nearest = distance;
    pointed = &points[index];
  }
  // Of the bars on one pixel, only those that add to its height are drawn.
  float drawn_x = -1;
  double drawn_y = 0;
  for (const ChartPoint& point : points) {
    const float x = std::round(line.at(point.x));
    if (point.y <= 0 || (x == drawn_x && point.y <= drawn_y)) continue;
    drawn_x = x;
    drawn_y = point.y;
    const float top = std::min(values.at(point.y), values.from - 2);
    fill_box({x - std::round(half), std::round(top)}, {x + std::round(half), std::round(values.from)},
             &point == pointed ? mix(theme().series[0], theme().text, 0.35F) : theme().series[0], half > 3 ? 2 : 0);
    if (labelled) draw_text({x, top - 10}, format_number(point.y), theme().text, Align::kCentre, FontRole::kSmall);
  }
  const float label_room = text_width(format_number(points.back().x), FontRole::kSmall) + 8;
  const double step = tick_step(line.most - line.least, (line.to - line.from) / label_room);
  std::vector<double> ticks = ticks_between(line.least, line.most, std::max(step, spacing >= 1 ? 1.0 : 0.0));
  // Round ticks would fall between bars that are not one apart.
  if (points.size() <= 4 || (labelled && spacing != 1)) {
    ticks.clear();
    for (const ChartPoint& point : points) ticks.push_back(point.x);
  }
  draw_tick_labels(line, ticks, area.max.y - 9, area.max.x);
  if (pointed != nullptr) show_tooltip(describe(*pointed));
}

void line_chart(const char* id, std::span<const Series> series, const LineChartOptions& options) {
  const Block block(line_width());
  if (!options.y_title.empty()) caption(options.y_title);
  const ChartArea area = reserve_chart(id, options.height);
  for (const Series& line : platform::is_mirroring() ? series : series.first(0)) {
    mirror_points(line.points, tr("Chart:") + " " + line.name + ", " + options.x_title + ":",
                  [](const ChartPoint& point) { return format_number(point.x) + ": " + format_number(point.y, 3); });
  }
  const platform::Unmirrored unmirrored;
  std::vector<double> xs;
  double lowest = INFINITY;
  double highest = -INFINITY;
  for (const Series& line : series) {
    for (const ChartPoint& point : line.points) {
      xs.push_back(point.x);
      lowest = std::min(lowest, point.y);
      highest = std::max(highest, point.y);
    }
  }
  if (xs.empty()) return;
  compact_sort(xs.begin(), xs.end());
  xs.erase(std::unique(xs.begin(), xs.end()), xs.end());

  const double step = tick_step(highest > lowest ? highest - lowest : std::abs(highest) + 1e-3, options.height / 56);
  const float foot = area.max.y - (options.x_title.empty() ? 22 : 42);
  const Axis values{std::floor(lowest / step) * step, (std::floor(highest / step) + 1) * step, foot, area.min.y + 9};
  const float left = draw_value_grid(values, step, area.min.x, area.max.x);
  const Axis across{xs.front(), xs.back(), left + 16, area.max.x - 16, options.log_x && xs.front() > 0};
  const double x_step = tick_step(xs.back() - xs.front(), (across.to - across.from) / 70);
  draw_tick_labels(across, across.logarithmic || xs.size() <= 20 ? xs : ticks_between(xs.front(), xs.back(), x_step),
                   foot + 13, area.max.x);
  draw_text({(left + area.max.x) / 2, area.max.y - 9}, options.x_title, theme().muted, Align::kCentre,
            FontRole::kSmall);

  ImDrawList& list = *ImGui::GetWindowDrawList();
  std::string details;
  float nearest = 24;
  for (size_t index = 0; index < series.size(); ++index) {
    const ImU32 colour = series_colour(series[index], index);
    for (const ChartPoint& point : series[index].points) list.PathLineTo({across.at(point.x), values.at(point.y)});
    list.PathStroke(colour, ImDrawFlags_None, 2.0F);
    for (const ChartPoint& point : series[index].points) {
      const ImVec2 spot(across.at(point.x), values.at(point.y));
      fill_circle(spot, 3.5F, colour);
      const float distance = std::hypot(spot.x - ImGui::GetMousePos().x, spot.y - ImGui::GetMousePos().y);
      if (!area.pointed || distance >= nearest) continue;
      nearest = distance;
      details = series[index].name + "\n" + format_number(point.x) + ": " + format_number(point.y, 2);
    }
  }
  show_tooltip(details);
  const Row legend;
  for (size_t index = 0; index < series.size(); ++index) {
    if (!series[index].name.empty()) draw_legend_entry(series[index].name, series_colour(series[index], index), false);
  }
}

}  // namespace beadcode::ui
