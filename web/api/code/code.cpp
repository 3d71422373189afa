#include <emscripten/bind.h>

#include "core/code/codeword_list.h"
#include "web/api/base/guarded.h"

namespace beadcode {
namespace {

val pack_code(const val& request) {
  const std::vector<Letter> letters = numbers_from_js<Letter>(request["letters"]);
  std::vector<Codeword> words;
  uint32_t start = 0;
  for (const uint32_t end : numbers_from_js<uint32_t>(request["ends"])) {
    words.emplace_back(letters.begin() + start, letters.begin() + end);
    start = end;
  }
  return code_to_js(code_of_codewords(symbols_from_js(request["symbols"]), costs_from_js(request["costs"]), words));
}

val code_total(const val& request) { return val(to_string(code_from_js(request["code"]).total())); }

}  // namespace

EMSCRIPTEN_BINDINGS(code) {
  emscripten::function("packCode", &guarded<pack_code>);
  emscripten::function("codeTotal", &guarded<code_total>);
}

}  // namespace beadcode
