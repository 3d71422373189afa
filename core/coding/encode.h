#pragma once

#include "core/coding/chain.h"
#include "core/coding/message_text.h"

namespace beadcode {

// Strings the codewords of a message together.
Chain encode(const Code& code, SplitMessage message);

}  // namespace beadcode
