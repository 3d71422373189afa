#include <emscripten/bind.h>

#include "core/write/code_table.h"
#include "core/write/slip.h"
#include "web/api/base/guarded.h"
#include "web/api/compress/bead_request.h"

namespace beadcode {
namespace {

TableWording wording_from_js(const val& wording) {
  const auto word = [&](const char* name) { return wording[name].as<std::string>(); };
  return {word("symbol"), word("count"), word("share"), word("codeword"),    word("length"),
          word("total"),  word("unit"),  word("title"), word("instruction"), wording["decimalComma"].as<bool>()};
}

val export_table(const val& request) {
  const Code code = code_from_js(request["code"]);
  const TableWording wording = wording_from_js(request["wording"]);
  const auto format = request["format"].as<std::string>();
  if (format == "csv") return string_to_js(table_as_csv(code, wording));
  if (format == "markdown") return string_to_js(table_as_markdown(code, wording));
  if (format == "latex") return string_to_js(table_as_latex(code, wording));
  if (format == "slip") {
    return string_to_js(slip_as_svg(code, bead_styles_from_js(request["beads"], code.costs.size()), wording));
  }
  return string_to_js(table_as_text(code, wording, request["rows"].as<size_t>()));
}

}  // namespace

EMSCRIPTEN_BINDINGS(export_table) { emscripten::function("exportTable", &guarded<export_table>); }

}  // namespace beadcode
