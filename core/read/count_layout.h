// Finds out whether a text is a table of counts, and in which form.
#pragma once

#include <memory>

#include "core/read/table/table.h"

namespace beadcode {

enum class RowFault {
  kNone,
  kNoSymbol,
  kNoCount,
  kBadCount,
  kExtraFields,
  kSplitNumber,  // "a,0,5" or "a 1 234": one count, or two columns
};

// Views into a Row.
struct Entry {
  std::string_view symbol;
  std::string_view count;
  RowFault fault = RowFault::kNone;
};

struct CountColumn {
  size_t number = 0;  // from 1, among all columns
  std::string heading;
};

// For columns, `rows` are only those that were judged.
struct CountLayout : Columns {
  std::vector<CountColumn> count_columns;
  size_t first_line = 1;  // of the first entry
  bool has_title = false;
  size_t doubtful_title_line = 0;  // one that may be an entry whose symbol has several words
  size_t remark_line = 0;          // the first that was left out, other than a title
  size_t unread_line = 0;          // the first that does not fit
  size_t sound_rows = 0;
  std::shared_ptr<const std::string> plain_text;  // what the table is read from, if it had to lose its markup

  bool is_flawless = false;
  bool is_convincing = false;    // it is a table even when nobody said so
  bool may_be_text = false;      // although it is convincing
  bool resembles_table = false;  // although it is not

  Entry entry(const Row& row) const;
};

// The best of all forms, judged by the start of the text. If a table `is_asked_for`, that may be an unconvincing one.
std::optional<CountLayout> find_count_layout(std::string_view text, bool is_asked_for);

}  // namespace beadcode
