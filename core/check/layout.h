// The first stage of reading a sheet: finding each symbol and the text that stands for its codeword or length.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/check/sheet.h"
#include "core/check/spelling.h"

namespace beadcode {

struct WrittenEntry {
  std::string symbol;
  std::string value;
  size_t line = 0;
  std::string length;  // from a column beside that of the codewords
};

struct Layout {
  std::vector<WrittenEntry> entries;
  std::optional<SheetContent> content;  // where a heading or a unit tells
  std::vector<Message> notices;
};

// Without LaTeX's markup, rules, comments, the marks of a list, no-break spaces and a last line with the total.
std::string cleaned_sheet(std::string_view written, const Spelling& spelling);

// A table with headings, above its columns or in front of its rows. Nothing when there are none.
std::optional<Layout> read_headed_table(std::string_view text, const Spelling& spelling, const BeadReader& beads,
                                        std::optional<SheetContent> wanted);

// A line of symbols above lines of numbers. Nothing when the text is not of that form.
std::optional<Layout> read_bare_sideways(std::string_view text, const Spelling& spelling);

// Pairs such as "e 11", "e=11, r=00", "e i r t: 3" or "3: e i r t", from line `first_line` on.
Layout read_pairs(std::string_view text, const Spelling& spelling, const BeadReader& beads, size_t first_line = 1);

// Where each value has several numbers, keeps the codeword or the length if the others can be told from it. The layout
// must have an entry.
void choose_column(Layout& layout, const Symbols& symbols, const Spelling& spelling, const DecimalList& costs,
                   const BeadReader& beads, std::optional<SheetContent> wanted);

// The cells of a Markdown row, without their escapes. None for the rule under the headings.
std::vector<std::string> markdown_cells(std::string_view line);

}  // namespace beadcode
