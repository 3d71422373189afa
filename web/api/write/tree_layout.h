#pragma once

#include "core/code/tree/layout.h"
#include "web/js/values.h"

namespace beadcode {

// The TreeLayout of shell/api/write/trees.ts.
val layout_to_js(const Code& code, const TreeOutline& outline, const Folding& folding);

// The same, folded to at most `max_ends` leaves and subtrees.
val layout_to_js(const Code& code, int64_t max_ends);

}  // namespace beadcode
