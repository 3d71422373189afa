// The rows of a code table, in the form that gives the most symbols of the message a figure, and those figures.
#pragma once

#include "core/read/table/code_table.h"
#include "core/read/table/table.h"

namespace beadcode {

// What the stages of reading a code table share.
struct CodeReading {
  const Symbols& symbols;
  const Spelling spelling;
  const DecimalList& costs;
  const BeadReader& beads;
  std::optional<TableContent> content;  // once it is known
  std::vector<Message> notices;
};

// Without titles and totals, with the symbols as the message has them, and with no `source`.
Table find_code_rows(std::string_view written, CodeReading& reading);

// Each list goes by row.
struct CodeFigures {
  std::vector<double> counts;  // in the message
  std::vector<std::string> texts;
  std::vector<std::string> stated_lengths;  // beside the codewords, if any
};

// Finds the column with the codewords or the lengths. Settles the content if a heading or a label says what it is.
CodeFigures choose_code_figures(Table& table, CodeReading& reading);

// A unit may follow the number.
std::optional<Decimal> length_in(std::string_view text);

}  // namespace beadcode
