// Symbols and tokens as Beadcode writes them. answer_reader.h reads this way and many others.
#pragma once

#include <string>
#include <string_view>

#include "core/compress/trace/rules.h"
#include "core/compress/trace/token.h"

namespace beadcode {

// Without quotes, one of these in the last token stands for no symbol.
constexpr std::u32string_view kEndSigns = U"ε∅⊥";

// Malformed UTF-8 becomes U+FFFD.
std::u32string code_points_of(std::string_view utf8);
std::string utf8_of(std::u32string_view code_points);

// As people can see them: white space as its sign, and a byte that is not printable ASCII in hex, as ‹C3›.
std::string symbols_label(std::u32string_view symbols, bool in_bytes);

std::string written_code(uint32_t code, const TraceRules& rules);
std::string written_token(const Token& token, const TraceRules& rules);

}  // namespace beadcode
