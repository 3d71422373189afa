// A code as someone has written it down: a codeword for each symbol, or only a length. It may be wrong in any way that
// a check should report. docs/formats.md lists the forms that are read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/code/chain.h"
#include "core/code/code.h"

namespace beadcode {

enum class TableContent { kCodewords, kLengths };

struct CodeEntry {
  std::string symbol;
  size_t line = 0;
  Codeword codeword;              // empty when only lengths are given
  std::optional<Decimal> length;  // as stated
};

struct CodeTable {
  TableContent content = TableContent::kCodewords;
  std::vector<CodeEntry> entries;
  std::vector<Message> notices;
};

// `symbols` are those of the message; they settle what is a symbol where the layout does not. The content is detected
// unless it is given. Refuses, with the line, what is no codeword or no length.
CodeTable read_code_table(std::string_view written_text, const Symbols& symbols, const DecimalList& costs,
                          const BeadReader& beads, std::optional<TableContent> content = std::nullopt);

}  // namespace beadcode
