// The first stage of reading a table: from decoded text to rows of cells.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/read/search.h"
#include "core/read/table/headings.h"

namespace beadcode {

struct Cell {
  // Without its quotes or the spaces around it. A cell of nothing but spaces is one space.
  std::string text;
  bool is_quoted = false;
  bool may_continue = false;   // the cell before it, as the beads of "1 0" and [1, 0] do
  Role role = Role::kUnknown;  // by a label, a unit or the brackets around it

  bool is_blank() const { return text.empty() || (!is_quoted && text == " "); }
};

struct Row {
  size_t line = 0;          // where it starts, from 1
  std::string_view source;  // as written, without the line end
  std::vector<Cell> cells;

  // Empty if the row is too short.
  std::string_view text(size_t column) const { return column < cells.size() ? cells[column].text : std::string_view(); }
  size_t filled_width() const;
};

// Separators that stand for more than themselves. So does ' ', for any run of spaces and tabs.
constexpr char kAligned = '\v';   // a tab, or two spaces and more
constexpr char kMarkdown = '\f';  // bars, also drawn ones, around each cell
constexpr char kLatex = '&';

// A rule, the fence of Markdown, or where an environment of LaTeX begins or ends.
bool is_decoration(std::string_view line);

// Quoting follows RFC 4180, but a quote that opens no proper cell is an ordinary character. Skips decorations and
// blank rows. The last of `most_cells` takes the rest of its line, which keeps the rows of a text small.
class RowReader {
 public:
  RowReader(std::string_view text, char separator, size_t most_cells = 256)
      : text_(text), separator_(separator), most_cells_(most_cells) {}

  // False at the end of the text.
  bool next(Row& row);

 private:
  bool splits_at_blanks() const { return separator_ == ' ' || separator_ == kAligned; }
  bool is_separator(size_t offset) const;
  size_t skip_padding(size_t offset) const;
  bool swallows_rows(std::string_view quoted) const;
  bool read_quoted(Cell& cell);
  void read_plain(Cell& cell, bool takes_rest);
  void read_separated(Row& row);
  std::string_view rest_of_line() const;

  std::string_view text_;
  char separator_;
  size_t most_cells_;
  size_t offset_ = 0;
  size_t line_ = 1;
};

}  // namespace beadcode
