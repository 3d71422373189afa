// What `encode` shares with the steps of arithmetic coding.
#pragma once

#include "core/code/arithmetic/coder.h"
#include "web/js/values.h"

namespace beadcode {

// From what `messageRequest` of shell/api/code/coding.ts gives.
SplitMessage message_from_js(const val& request, const Code& code);
std::string message_text(const val& request, const Code& code, const std::vector<int32_t>& symbols);

// An EncodeResult.
val coded_chain_to_js(const arithmetic::CodedChain& coded, const arithmetic::Coder& coder, const Code& code);

}  // namespace beadcode
