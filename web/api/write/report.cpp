// shell/api/write/codec-export.ts and shell/api/compress/trace.ts build the requests.
#include <emscripten/bind.h>

#include "core/write/chart_svg.h"
#include "core/write/text_table.h"
#include "web/api/base/guarded.h"

namespace beadcode {
namespace {

std::vector<std::string> report_strings(const val& array) { return emscripten::vecFromJSArray<std::string>(array); }

ChartSeries chart_series_from_js(const val& series) {
  return {series["name"].as<std::string>(), numbers_from_js<double>(series["values"])};
}

val text_table(const val& request) {
  const val rows = request["rows"];
  const TextTable table{report_strings(request["head"]), request["alignment"].as<std::string>(),
                        rows["length"].as<size_t>(), [&](size_t row) { return report_strings(rows[row]); }};
  const auto format = request["format"].as<std::string>();
  if (format == "csv") return string_to_js(as_csv(table, request["decimalComma"].as<bool>() ? ';' : ','));
  if (format == "markdown") return string_to_js(as_markdown(table));
  return string_to_js(format == "latex" ? as_latex(table) : as_aligned_text(table));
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
  emscripten::function("textTable", &guarded<text_table>);
  emscripten::function("figureChart", &guarded<figure_chart>);
}

}  // namespace beadcode
