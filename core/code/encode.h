#pragma once

#include "core/code/chain.h"
#include "core/code/message_text.h"

namespace beadcode {

// Strings the codewords of a message together.
Chain encode(const Code& code, SplitMessage message);

// The length of that chain, however many beads it has.
Decimal encoded_length(const Code& code, const std::vector<int32_t>& message);

// By letter: the beads in the chain of the counted message. Empty where the counts are decimals or all 0.
std::vector<Int128> beads_needed_for_counts(const Code& code);

}  // namespace beadcode
