// Finds out how a table is written: its separator, its columns, and where its rows start.
#pragma once

#include <optional>
#include <string_view>

#include "core/input/fields.h"

namespace beadcode {

enum class RowFault {
  kNone,
  kNoSymbol,
  kNoCount,
  kBadCount,
  kExtraFields,
  kSplitNumber,  // "a,0,5" or "a 1 234": one count, or two columns
};

// Views into a Row or its layout.
struct Entry {
  std::string_view symbol;
  std::string_view count;
  RowFault fault = RowFault::kNone;
};

struct TableLayout {
  char separator = '\t';
  size_t symbol_column = 0;
  size_t count_column = 1;
  size_t width = 2;         // up to the last filled column
  size_t padded_width = 2;  // with the empty columns after it
  size_t header_width = 0;  // 0 without a header that names the counts
  size_t first_line = 1;    // of the first entry
  size_t skipped_rows = 0;  // above it, other than that header
  bool columns_are_guessed = false;

  bool is_convincing = false;  // it is a table even when nobody said so
  bool is_flawless = false;    // no row of the sample has a fault

  Entry entry(const Row& row) const;
};

// Judges by the start of the text. Nothing if no line there has two fields with a number or a column name.
std::optional<TableLayout> find_table_layout(std::string_view text);

// Two lines: symbols in the first, and their counts below them.
bool looks_like_sideways_table(std::string_view text);

// The fence of a table that was copied from Markdown.
bool is_code_fence(const Row& row);

}  // namespace beadcode
