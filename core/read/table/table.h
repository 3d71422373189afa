// The second stage of reading a table: from any way to write one down to rows that each hold a symbol and its figures.
// What the figures mean is left to count_table.h and code_table.h. docs/formats.md lists the forms.
#pragma once

#include <functional>
#include <optional>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/read/cells.h"
#include "core/read/table/spelling.h"

namespace beadcode {

// All that a form knows about the meaning.
struct Vocabulary {
  std::function<bool(std::string_view)> is_figure;
  const Spelling* message = nullptr;  // for a code, whose symbols are known beforehand

  const char* fault_code() const { return message ? "bad-code-table" : "bad-table"; }
  bool is_symbol(std::string_view written) const {
    return message ? message->knows(written) : looks_like_symbol(written);
  }
};

enum class Form { kColumns, kLiteral, kSideways, kStacked, kList, kPairs, kPattern };

// How much of a long text says whether it has a form that runs along its lines.
constexpr size_t kOpeningBytes = 2048;
// By how much shares that were rounded may miss their sum, as a part of it.
constexpr double kRoundedSumSlack = 0.02;
constexpr std::string_view kBullets = "- * + • – · ◦ ▪";

struct Table {
  Form form = Form::kColumns;
  char separator = 0;
  std::vector<std::string> headings;  // by column; may be too short
  std::vector<Row> rows;
  size_t symbol_column = 0;

  std::vector<Line> skipped;     // lines without an entry
  std::vector<Line> leftovers;   // what follows the last entry of a line
  std::optional<Message> fault;  // why the rows are not the whole table

  bool is_linked = false;    // a sign such as : or -> ties each figure to its symbol
  bool is_framed = false;    // bullets, quotes or p( ) were taken off the symbols
  bool is_embedded = false;  // it may be a mere part of a program or a sentence

  Role role(size_t column) const { return column < headings.size() ? role_of(headings[column]) : Role::kUnknown; }
  // By its heading, or by what a row says of its cell.
  Role role_with_labels(size_t column) const;
};

// Removes a column without a known heading that gives each symbol again, as 97, 0x61 or U+0061.
void remove_code_points(Table& table);

Message uneven_lines(const Vocabulary& vocabulary, size_t figures_line, size_t symbols_line);

// Each gives no rows if the text is not of its form.

// What a program prints or holds: dictionaries, records, lists of pairs, or a list of symbols and one of figures.
Table read_literal(std::string_view text, const Vocabulary& vocabulary);

// A row of symbols above rows of figures.
Table read_sideways(std::string_view text, const Vocabulary& vocabulary);

// A cell on each line, as a table comes from a PDF.
Table read_stacked(std::string_view text, const Vocabulary& vocabulary);

// Figures alone, whose symbols are named 1, 2, 3 and so on.
Table read_list(std::string_view text, const Vocabulary& vocabulary);

// Running text such as "e 11", "e=11, r=00", "- p(e) = 0.5", "e i r t: 3" or "3: e i r t".
Table read_pairs(std::string_view text, const Vocabulary& vocabulary);

// A codeword and then its symbol on each line, such as "[1, 0] -> n".
Table read_reversed(std::string_view text, const Vocabulary& vocabulary);

// Entries among any signs and labels that repeat, also over several lines: YAML, HTML, "a/5 n/2" or "> a ... 5".
Table read_pattern(std::string_view text, const Vocabulary& vocabulary);

// A tie goes to the earlier one, so "a 0,5" has a decimal comma.
constexpr std::string_view kPlainSeparators = "\t;| ,:=";

// Those that `text` has, and those of markup.
std::string separators_in(std::string_view text);

// A symbol on each row, in cells that `separator` parts.
struct Columns : Table {
  size_t figure_column = 1;  // the likeliest
  size_t width = 2;          // up to the last filled column
  size_t padded_width = 2;   // with the empty columns after it
  size_t header_line = 0;    // 0 unless a heading names the figures
  size_t rows_above_header = 0;
  bool names_symbols = false;  // a heading does
  bool is_guessed = false;     // other columns would do too
  size_t wordy_columns = 0;
  size_t filled_columns = 0;

  // As in "a:5:0.1". These signs usually link just two cells.
  bool is_chain() const { return (separator == ':' || separator == '=') && width != 2; }

  // Gives a row its symbol back if that is the separator without quotes.
  void mend(Row& row) const;
};

// Without a header, the rows include any title.
std::optional<Columns> read_columns(std::string_view text, char separator, const Vocabulary& vocabulary,
                                    size_t most_rows = SIZE_MAX);

}  // namespace beadcode
