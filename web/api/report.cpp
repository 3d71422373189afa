// shell/api/codec-export.ts builds the requests.
#include <emscripten/bind.h>

#include "core/report/chart_svg.h"
#include "core/report/figure_table.h"
#include "web/api/guarded.h"

namespace beadcode {
namespace {

std::vector<std::string> report_strings(const val& array) { return emscripten::vecFromJSArray<std::string>(array); }

ChartSeries chart_series_from_js(const val& series) {
  return {series["name"].as<std::string>(), numbers_from_js<double>(series["values"])};
}

val figure_table(const val& request) {
  FigureTable table{report_strings(request["head"]), {}, request["firstNumberColumn"].as<size_t>()};
  for (const val& row : emscripten::vecFromJSArray<val>(request["rows"])) table.rows.push_back(report_strings(row));
  if (request["markdown"].as<bool>()) return string_to_js(figures_as_markdown(table));
  return string_to_js(figures_as_csv(table, request["decimalComma"].as<bool>() ? ';' : ','));
}

val figure_chart(const val& request) {
  Chart chart;
  chart.title = request["title"].as<std::string>();
  chart.value_title = request["valueTitle"].as<std::string>();
  chart.categories = report_strings(request["categories"]);
  chart.decimal_comma = request["decimalComma"].as<bool>();
  for (const val& series : emscripten::vecFromJSArray<val>(request["series"])) {
    chart.series.push_back(chart_series_from_js(series));
  }
  if (is_given(request["positions"])) {
    chart.category_title = request["categoryTitle"].as<std::string>();
    chart.positions = numbers_from_js<double>(request["positions"]);
    return string_to_js(line_chart_svg(chart));
  }
  chart.places = request["places"].as<int>();
  if (is_given(request["marks"])) chart.marks = chart_series_from_js(request["marks"]);
  return string_to_js(bar_chart_svg(chart));
}

}  // namespace

EMSCRIPTEN_BINDINGS(report) {
  emscripten::function("figureTable", &guarded<figure_table>);
  emscripten::function("figureChart", &guarded<figure_chart>);
}

}  // namespace beadcode
