// Reads an answer in any of the notations that docs/tracing.md lists. Whether it decodes is for replay.h to say.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/compress/trace/rules.h"
#include "core/compress/trace/token.h"

namespace beadcode {

struct WrittenAnswer {
  std::vector<Token> tokens;
  // Each token as its writer put it, to quote.
  std::vector<std::string> spellings;
  // Why the token after these cannot be read.
  std::optional<Message> fault;
  // What was chosen where the answer can be read in two ways.
  std::vector<Message> notices;
};

// With `is_binary`, the codes of LZW are in base 2.
WrittenAnswer read_answer(std::string_view answer, const TraceRules& rules, bool is_binary = false);

}  // namespace beadcode
