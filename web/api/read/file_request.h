// A user's text or file, from what `fileRequest` of shell/api/read/read.ts gives.
#pragma once

#include "core/read/input.h"
#include "web/js/values.h"

namespace beadcode {

ReadOptions read_options_from_js(const val& request);
Input input_from_js(const val& request);
DecodedText text_from_js(const val& request);

}  // namespace beadcode
