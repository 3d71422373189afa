// Lets browser tests find what the canvas shows; see tests/support/browser.js.
#pragma once

#include <string_view>

namespace beadcode::platform {

// Gives the last item a stable name, such as "solve.open". Drawn text can be found without one.
void probe(std::string_view name);

}  // namespace beadcode::platform
