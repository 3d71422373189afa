// Between a text and the symbols of a code, in both directions.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/chain.h"
#include "core/code/symbols.h"

namespace beadcode {

// What stands between two symbols in a text: nothing for characters and bytes, and a space for words, unless the code
// has symbols for white space itself.
std::string default_separator(const Symbols& symbols);

struct SplitMessage {
  std::vector<int32_t> symbols;
  std::optional<Fault> fault;
  std::vector<Message> notices;
};

// `text` is UTF-8, or any bytes for a code of bytes. Words are taken longest first, and a shorter one is tried where
// that leads nowhere. Any run of white space counts as the separator " ", with a notice. Bytes have no separator.
SplitMessage split_message(const Symbols& symbols, std::string_view text, std::string_view separator);

std::string joined_message(const Symbols& symbols, const std::vector<int32_t>& sequence, std::string_view separator);

}  // namespace beadcode
