// The five encoders as a lecture states them: greedy, and by plain search.
#pragma once

#include <string_view>
#include <vector>

#include "core/compress/match_tree.h"
#include "core/compress/trace/rules.h"
#include "core/compress/trace/token.h"

namespace beadcode {

std::vector<Token> encode_tokens(std::u32string_view text, const TraceRules& rules);

// For the text from `position`. Of equally long matches, the nearest.
Match longest_match(std::u32string_view text, size_t position, const TraceRules& rules);

}  // namespace beadcode
