#include "core/teach/arithmetic_steps.h"

#include <emscripten/bind.h>

#include "web/api/base/guarded.h"
#include "web/api/code/coding.h"

namespace beadcode {
namespace {

val interval_end_to_js(const IntervalEnd& end) {
  val answer = val::object();
  if (!end.fraction.empty()) answer.set("fraction", end.fraction);
  if (end.decimal) answer.set("decimal", to_string(*end.decimal));
  answer.set("rounded", end.is_rounded);
  return answer;
}

val zoom_step_to_js(const ZoomStep& step) {
  constexpr const char* kPhases[] = {"symbols", "beads", "done"};
  val answer = val::object();
  answer.set("phase", string_to_js(kPhases[static_cast<int>(step.phase)]));
  answer.set("sentence", message_to_js(step.sentence));
  if (step.part >= 0) answer.set("part", step.part);
  answer.set("low", interval_end_to_js(step.low));
  answer.set("high", interval_end_to_js(step.high));
  if (step.phase == ZoomPhase::kSymbols) return answer;
  val message = val::object();
  message.set("from", step.message_from);
  message.set("to", step.message_to);
  answer.set("message", message);
  return answer;
}

val shares_to_js(const arithmetic::Shares& shares) {
  std::vector<double> cuts(shares.size() + 1);
  for (size_t part = 0; part < cuts.size(); ++part) cuts[part] = shares.left_end(part);
  val answer = val::object();
  answer.set("owners", typed_array(shares.owners()));
  answer.set("cuts", typed_array(cuts));
  return answer;
}

val arithmetic_steps(const val& request) {
  const Code code = code_from_js(request["code"]);
  const arithmetic::Coder coder(code);
  const bool has_message = is_given(request["bytes"]);
  const ArithmeticSteps record = record_arithmetic_steps(
      code, coder, has_message ? message_from_js(request, code) : SplitMessage{sample_message(code.symbols)});
  val answer = coded_chain_to_js(record.coded, coder, code);
  val steps = val::array();
  for (const ZoomStep& step : record.steps) steps.call<void>("push", zoom_step_to_js(step));
  answer.set("steps", steps);
  answer.set("symbolParts", shares_to_js(coder.symbol_shares()));
  answer.set("beadParts", shares_to_js(coder.bead_shares()));
  if (!has_message && code.symbols.kind != SymbolKind::kByte) {
    answer.set("sample", string_to_js(message_text(request, code, record.coded.chain.symbols)));
  }
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(arithmetic_steps) { emscripten::function("arithmeticSteps", &guarded<arithmetic_steps>); }

}  // namespace beadcode
