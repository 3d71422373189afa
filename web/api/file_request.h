// A user's text or file, from what `fileRequest` of shell/api/read.ts gives.
#pragma once

#include "core/input/input.h"
#include "web/js/values.h"

namespace beadcode {

Input input_from_js(const val& request);
DecodedText text_from_js(const val& request);

}  // namespace beadcode
