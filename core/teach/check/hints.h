#pragma once

#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

// Single changes that lower the total, at most one of each kind: swapping two codewords, leaving out a bead where the
// tree does not branch, and moving a symbol to a free branch. A code without hints need not be optimal. `code` has the
// heaviest symbol first.
std::vector<Message> shortening_hints(const Code& code);

}  // namespace beadcode
