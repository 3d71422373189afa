#include "core/teach/shannon_steps.h"

#include <emscripten/bind.h>

#include "web/api/base/guarded.h"
#include "web/api/write/tree_layout.h"

namespace beadcode {
namespace {

val worksheet_step_to_js(const WorksheetStep& step) {
  constexpr const char* kPhaseNames[] = {"sort", "split", "length", "digits", "done"};
  val object = val::object();
  object.set("phase", val(kPhaseNames[static_cast<int>(step.phase)]));
  object.set("sentence", message_to_js(step.sentence));
  object.set("first", step.first);
  object.set("cut", step.cut);
  object.set("end", step.end);
  return object;
}

val worksheet_row_to_js(const Worksheet& sheet, size_t index) {
  const WorksheetRow& row = sheet.rows[index];
  val object = val::object();
  object.set("name", string_to_js(row.name));
  object.set("count", to_double(sheet.code.symbols.counts[index]));
  object.set("probability", to_double(row.probability));
  object.set("codeword", val::array(row.codeword));
  object.set("letterSteps", val::array(row.letter_steps));
  if (sheet.shannon_rows.empty()) return object;
  const ShannonRow& figures = sheet.shannon_rows[index];
  val shannon = val::object();
  shannon.set("information", figures.information);
  shannon.set("lengthStep", figures.length_step);
  shannon.set("runningSum", to_double(figures.running_sum));
  shannon.set("digits", figures.digits);
  object.set("shannon", shannon);
  return object;
}

val worksheet_to_js(const Worksheet& sheet) {
  val rows = val::array();
  for (size_t index = 0; index < sheet.rows.size(); ++index) rows.call<void>("push", worksheet_row_to_js(sheet, index));
  val steps = val::array();
  for (const WorksheetStep& step : sheet.steps) steps.call<void>("push", worksheet_step_to_js(step));
  val answer = val::object();
  answer.set("rows", rows);
  answer.set("steps", steps);
  answer.set("total", to_double(sheet.code.total()));
  answer.set("code", code_to_js(sheet.code));
  answer.set("layout", layout_to_js(sheet.code, kMaxWorksheetSymbols));
  answer.set("nodeSteps", typed_array(sheet.node_steps));
  return answer;
}

val shannon_fano_steps(const val& request) {
  const CutTie ties = request["cutTies"].strictlyEquals(val("later")) ? CutTie::kLater : CutTie::kEarlier;
  return worksheet_to_js(
      record_shannon_fano(symbols_from_js(request["symbols"]), costs_from_js(request["costs"]), ties));
}

val shannon_steps(const val& request) {
  return worksheet_to_js(record_shannon(symbols_from_js(request["symbols"]), costs_from_js(request["costs"])));
}

}  // namespace

EMSCRIPTEN_BINDINGS(shannon_steps) {
  emscripten::function("shannonFanoSteps", &guarded<shannon_fano_steps>);
  emscripten::function("shannonSteps", &guarded<shannon_steps>);
}

}  // namespace beadcode
