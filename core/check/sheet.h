// A code as someone has written it down: a codeword for each symbol, or only a length. It may be wrong in any way that
// a check should report. docs/coding.md lists the forms that are read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/codes/code.h"
#include "core/coding/chain.h"

namespace beadcode {

enum class SheetContent { kCodewords, kLengths };

struct SheetEntry {
  std::string symbol;
  size_t line = 0;
  Codeword codeword;              // empty when only lengths are given
  std::optional<Decimal> length;  // as stated
};

struct Sheet {
  SheetContent content = SheetContent::kCodewords;
  std::vector<SheetEntry> entries;
  std::vector<Message> notices;
};

// `symbols` are those of the message; they settle what is a symbol where the layout does not. The content is detected
// unless it is given. Refuses, with the line, what is no codeword or no length.
Sheet read_sheet(std::string_view written_text, const Symbols& symbols, const DecimalList& costs,
                 const BeadReader& beads, std::optional<SheetContent> content = std::nullopt);

}  // namespace beadcode
