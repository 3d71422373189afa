#include <emscripten/bind.h>

#include "web/api/guarded.h"

namespace beadcode {
namespace {

val check_costs(const val& request) { return decimals_to_js(costs_from_js(request["costs"])); }

}  // namespace

EMSCRIPTEN_BINDINGS(solve) { emscripten::function("checkCosts", &guarded<check_costs>); }

}  // namespace beadcode
