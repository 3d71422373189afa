#include "core/code/canonical.h"

#include <emscripten/bind.h>

#include "web/api/base/guarded.h"

namespace beadcode {
namespace {

val canonical_code(const val& request) {
  val answer = val::object();
  answer.set("code", code_to_js(make_canonical(code_from_js(request["code"])).code));
  return answer;
}

val canonical_table(const val& request) {
  const CanonicalCode canonical = make_canonical(code_from_js(request["code"]));
  val rows = val::array();
  for (const CompactRow& compact : compact_table(canonical)) {
    val row = val::object();
    row.set("last", typed_array(compact.last));
    row.set("first", compact.first);
    row.set("end", compact.end);
    rows.call<void>("push", row);
  }
  val answer = val::object();
  answer.set("code", code_to_js(canonical.code));
  answer.set("order", typed_array(canonical.order));
  answer.set("rows", rows);
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(canonical) {
  emscripten::function("canonical", &guarded<canonical_code>);
  emscripten::function("canonicalTable", &guarded<canonical_table>);
}

}  // namespace beadcode
