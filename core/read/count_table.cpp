#include "core/read/count_table.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/base/escape.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/read/hash_index.h"
#include "core/read/numbers.h"

namespace beadcode {
namespace {

// Whether the digits at `index` could go on from those before them, had the separator been a number's mark.
bool continues_number(const Row& row, size_t index, char separator) {
  if (index == 0 || index >= row.cells.size() || row.cells[index - 1].is_quoted || row.cells[index].is_quoted)
    return false;
  const std::string joined = row.cells[index - 1].text + separator + row.cells[index].text;
  return contains(row.source, joined) && is_all_digits(row.text(index - 1)) && is_number(joined);
}

// The rows from a table's first entry on. Those of columns are read one by one, since there may be millions.
class EntryRows {
 public:
  EntryRows(std::string_view text, const CountLayout& layout) : reader_(text, layout.separator), layout_(layout) {}

  bool next(Row& row) {
    if (layout_.form != Form::kColumns) return index_ < layout_.rows.size() && (row = layout_.rows[index_++], true);
    while (reader_.next(row)) {
      layout_.mend(row);
      if (row.line >= layout_.first_line) return true;
    }
    return false;
  }

 private:
  RowReader reader_;
  const CountLayout& layout_;
  size_t index_ = 0;
};

// What the whole column says about a count such as 1.234.
struct MarkEvidence {
  bool needs_point = false;
  bool needs_comma = false;
  bool has_plain_count = false;
  bool unclear_has_point = false;
  bool unclear_has_comma = false;
  bool unclear_ends_in_zero = false;

  void add(std::string_view count) {
    if (is_all_digits(count)) {
      has_plain_count = true;
    } else if (depends_on_mark(count)) {
      (contains(count, ".") ? unclear_has_point : unclear_has_comma) = true;
      unclear_ends_in_zero |= count.ends_with('0');
    } else {
      const bool fits_point = parse_number(count, DecimalMark::kPoint).has_value();
      const bool fits_comma = parse_number(count, DecimalMark::kComma).has_value();
      needs_point |= fits_point && !fits_comma;
      needs_comma |= fits_comma && !fits_point;
    }
  }

  bool is_conclusive() const { return needs_point != needs_comma; }

  // Failing that, the habit that goes with the separator. Nobody writes 12.000 beside 7 to mean twelve.
  std::optional<DecimalMark> likely_mark(char separator) const {
    if (is_conclusive()) return needs_point ? DecimalMark::kPoint : DecimalMark::kComma;
    if (needs_point || (unclear_has_point && unclear_has_comma)) return std::nullopt;
    if (separator == ';') return DecimalMark::kComma;
    if (unclear_has_comma) return separator == ',' ? std::optional(DecimalMark::kPoint) : std::nullopt;
    return unclear_ends_in_zero && has_plain_count ? std::nullopt : std::optional(DecimalMark::kPoint);
  }
};

std::string listed_columns(const CountLayout& layout) {
  constexpr int kMostListed = 8;
  std::string list;
  for (const CountColumn& column : layout.count_columns) {
    if (&column - layout.count_columns.data() == kMostListed) return list + ", …";
    list += (list.empty() ? "" : ", ") + std::to_string(column.number);
    if (!column.heading.empty()) list += " (" + excerpt(first_characters(column.heading, 16)) + ")";
  }
  return list;
}

class TableReader {
 public:
  TableReader(std::string_view text, const CountLayout& layout, std::vector<Message>& notices)
      : text_(text), layout_(layout), notices_(notices) {}

  Symbols read() {
    note_layout();
    EntryRows rows(text_, layout_);
    Row row;
    Row next;
    for (bool has_row = rows.next(row); has_row; std::swap(row, next)) {
      has_row = rows.next(next);
      if (!has_row && counts_.empty()) refuse_several_counts(row);
      const Entry entry = layout_.entry(row);
      if (has_row || !skip_total(row, entry)) add(row, entry);
    }
    if (counts_.empty()) fail("empty-message", "The table has no rows with a symbol and a count.");
    note_changes();
    const bool all_are_characters = all_of(names_, is_one_character);
    return {all_are_characters ? SymbolKind::kCharacter : SymbolKind::kWord, std::move(names_), count_list(counts_)};
  }

 private:
  void note_layout() {
    if (layout_.doubtful_title_line != 0) {
      notices_.emplace_back("skipped-title",
                            "Line {0} was left out as a title. If it is a symbol of several words with its count, put "
                            "the symbol in quotes.",
                            layout_.doubtful_title_line);
    } else if (layout_.has_title) {
      notices_.emplace_back("skipped-title",
                            "The table starts on line {0}. What stands above was taken for a title or header.",
                            layout_.first_line);
    } else if (layout_.headings.empty() && !layout_.rows.empty() && is_caption(layout_.rows[0].source)) {
      notices_.emplace_back("kept-title", "Line {0} was read as a symbol with its count. If it is a title, remove it.",
                            layout_.first_line);
    }
    if (layout_.remark_line != 0) {
      notices_.emplace_back("skipped-remark", "Line {0} has something that is no part of the table. It was left out.",
                            layout_.remark_line);
    }
    if (layout_.form == Form::kList) {
      notices_.emplace_back("numbered-symbols", "The list has no symbols, so they were numbered from 1.");
    }
    // In "0.3 = 1" the count may come first.
    const std::string_view symbol = layout_.rows.empty() ? "" : layout_.entry(layout_.rows[0]).symbol;
    const bool may_be_turned = layout_.form == Form::kPairs && is_number(symbol) && contains_any(symbol, ".,%");
    if (layout_.is_guessed && layout_.count_columns.size() > 1 && !layout_.headings.empty()) {
      notices_.emplace_back("guessed-columns", "The counts were taken from column {0}. You can choose among: {1}",
                            layout_.figure_column + 1, listed_columns(layout_));
    } else if (layout_.is_guessed || may_be_turned) {
      notices_.emplace_back(
          "guessed-columns",
          "From line {0} on, the symbols were taken from column {1} and the counts from column {2}. For the other way "
          "round or other columns, put a header such as \"Symbol\" and \"Count\" above them.",
          layout_.first_line, layout_.symbol_column + 1, layout_.figure_column + 1);
    }
  }

  void note_changes() {
    if (repeats_ == 1) {
      notices_.emplace_back("repeated-symbol", "Line {0} repeats the symbol \"{1}\". Its counts were summed.",
                            first_repeat_line_, excerpt(names_[first_repeat_]));
    } else if (repeats_ > 1) {
      notices_.emplace_back(
          "repeated-symbol",
          "{0} lines repeat a symbol, first line {1} with \"{2}\". The counts of each symbol were summed.", repeats_,
          first_repeat_line_, excerpt(names_[first_repeat_]));
    }
    if (has_percentage_) notices_.emplace_back("percentages", "Percentages were read as probabilities: 25 % is 0.25.");
    if (first_rounded_line_ != 0) {
      notices_.emplace_back(
          "rounded-counts",
          "Counts were rounded to six decimal places, first on line {0}. The result is for the rounded counts.",
          first_rounded_line_);
    }
  }

  void refuse_several_counts(const Row& row) const {
    const auto is_count = [](const Cell& cell) { return parse_number(cell.text).has_value(); };
    if (layout_.headings.empty() && count_if(row.cells, is_count) >= 3) {
      fail("bad-table", "Line {0} holds several counts. Put each symbol and its count on a line of their own.",
           row.line);
    }
  }

  // Callers know "a:x:0.1" as a faulty table, and as a faulty count only where commas or spaces give columns too.
  const char* bad_count() const {
    // Two rows of which only the second ends in numbers may lie on their side.
    const bool may_be_turned = layout_.rows.size() == 2 && layout_.first_line == 1 && layout_.width > 2 &&
                               layout_.symbol_column == 0 && !is_number(layout_.entry(layout_.rows[0]).count);
    if (!layout_.is_chain() && layout_.form != Form::kPattern) return may_be_turned ? "bad-table" : "bad-count";
    const std::string_view start = head(text_, kOpeningBytes);
    const bool is_spaced = contains(start, ": ") || contains(start, "= ");
    const bool has_columns =
        contains(start, "0,") || (is_spaced && (layout_.sound_rows < 2 || caption_size(start) > 0));
    return has_columns && layout_.figure_column + 1 == layout_.width ? "bad-count" : "bad-table";
  }

  [[noreturn]] void refuse_row(const Row& row, const Entry& entry) const {
    switch (entry.fault) {
      case RowFault::kNoSymbol:
        fail("bad-table", "Line {0} has no symbol. Write a space as \" \", with the quotes.", row.line);
      case RowFault::kBadCount:
        fail(bad_count(), "Line {0}: the count \"{1}\" is not a number. If this is no table, choose the format text.",
             row.line, excerpt(entry.count));
      case RowFault::kSplitNumber:
        fail("bad-table",
             "Line {0}: it is unclear whether \"{1}\" holds one number or two. Put the count in quotes, or name every "
             "column in a header. If this is no table, choose the format text.",
             row.line, excerpt(row.source));
      case RowFault::kExtraFields:
        fail("bad-table",
             "Line {0} has more fields than the others: \"{1}\". Put a symbol that holds the separator in quotes. If "
             "this is no table, choose the format text.",
             row.line, excerpt(row.source));
      default:
        fail(bad_count(), "Line {0} has no count: \"{1}\". If this is no table, choose the format text.", row.line,
             excerpt(row.source));
    }
  }

  DecimalMark settle_mark(size_t line, std::string_view count) {
    MarkEvidence evidence;
    EntryRows rows(text_, layout_);
    for (Row row; !(evidence.needs_point && evidence.needs_comma) && rows.next(row);)
      evidence.add(layout_.entry(row).count);
    const std::optional<DecimalMark> mark = evidence.likely_mark(layout_.separator);
    if (!mark) {
      fail("ambiguous-number",
           "Line {0}: the count \"{1}\" is ambiguous, since its mark may separate thousands or decimals. Write "
           "thousands without a separator, or decimals with a fourth place.",
           line, excerpt(count));
    }
    if (!evidence.is_conclusive()) {
      notices_.emplace_back("ambiguous-number",
                            "Line {0}: the mark in \"{1}\" may separate thousands or decimals. It was read as {2}, and "
                            "the other counts likewise.",
                            line, excerpt(count), parse_number(count, *mark)->value());
    }
    return *mark;
  }

  WrittenNumber read_count(size_t line, std::string_view count) {
    if (is_all_digits(count) || !depends_on_mark(count)) return *parse_number(count);
    if (!mark_) mark_ = settle_mark(line, count);
    return *parse_number(count, *mark_);
  }

  // A last row named Total is a spreadsheet's sum if it is the sum, give or take the rounding of the rows shown.
  bool skip_total(const Row& row, const Entry& entry) {
    const bool is_named = role_of(entry.symbol) == Role::kRemark || contains(entry.symbol, ": ");
    if (counts_.size() < 2 || !(is_named || entry.symbol.empty()) || !parse_number(entry.count)) return false;
    const bool is_whole = all_of(counts_, [](Int128 count) { return count % 1'000'000 == 0; });
    Int128 sum = 0;
    for (const Int128 count : counts_) sum += count;
    const Int128 excess = read_count(row.line, entry.count).millionths - sum;
    if ((entry.symbol.empty() || is_total(entry.symbol)) &&
        (excess < 0 ? -excess : excess) <=
            (is_whole ? 0 : static_cast<Int128>(static_cast<double>(sum) * kRoundedSumSlack))) {
      notices_.emplace_back("skipped-total", "Line {0} is the sum of the rows above, so it was left out.", row.line);
      return true;
    }
    if (is_named && all_of(names_, is_one_character)) {
      notices_.emplace_back("kept-total", "Line {0} is not the sum of the rows above, so \"{1}\" counts as a symbol.",
                            row.line, excerpt(entry.symbol));
    }
    return false;
  }

  void add(const Row& row, const Entry& entry) {
    if (entry.fault != RowFault::kNone) refuse_row(row, entry);
    const WrittenNumber count = read_count(row.line, entry.count);
    if (count.is_negative)
      fail(bad_count(), "Line {0}: the count \"{1}\" is negative.", row.line, excerpt(entry.count));
    if (count.millionths > Int128{kMaxExactInteger} * 1'000'000) {
      fail("total-too-large", "Line {0}: the count \"{1}\" is too large for an exact total; the limit is {2}.",
           row.line, excerpt(entry.count), kMaxExactInteger);
    }
    // Spaces do not show which cell is the empty one.
    if (layout_.separator == ' ' && row.cells.size() < layout_.width && layout_.count_columns.size() > 1 &&
        !std::exchange(has_short_row_, true)) {
      notices_.emplace_back("short-row", "Line {0} has fewer cells than the others. \"{1}\" was taken for its count.",
                            row.line, excerpt(entry.count));
    }
    has_percentage_ |= count.is_percentage;
    if (count.is_rounded && first_rounded_line_ == 0) first_rounded_line_ = row.line;

    // Our own CSV has a header; in a plain list of words an apostrophe is just that.
    const std::string_view name = layout_.header_line > 0 ? without_formula_guard(entry.symbol) : entry.symbol;
    const size_t hash = std::hash<std::string_view>()(name);
    if (const auto known = index_.find(hash, [&](uint32_t symbol) { return names_[symbol] == name; })) {
      counts_[*known] += count.millionths;
      if (repeats_++ == 0) {
        first_repeat_ = *known;
        first_repeat_line_ = row.line;
      }
      return;
    }
    if (names_.size() == kMaxSymbols) {
      fail("too-many-symbols", "Line {0}: the table has more than the limit of {1} different symbols.", row.line,
           kMaxSymbols);
    }
    index_.add(hash, names_.size());
    names_.emplace_back(name);
    counts_.push_back(count.millionths);
  }

  std::string_view text_;
  const CountLayout& layout_;
  std::vector<Message>& notices_;

  std::vector<std::string> names_;
  std::vector<Int128> counts_;  // in millionths
  HashIndex index_;
  std::optional<DecimalMark> mark_;

  size_t repeats_ = 0;
  size_t first_repeat_ = 0;
  size_t first_repeat_line_ = 0;
  size_t first_rounded_line_ = 0;
  bool has_percentage_ = false;
  bool has_short_row_ = false;
};

}  // namespace

Entry CountLayout::entry(const Row& row) const {
  Entry entry{row.text(symbol_column), row.text(figure_column)};
  if (entry.count == " ") entry.count = {};
  const bool splits_text = separator == ',' || separator == ' ';
  const size_t filled = row.filled_width();
  const bool is_split = splits_text && filled > std::max<size_t>(headings.size(), 2) &&
                        ((figure_column + 1 != symbol_column && continues_number(row, figure_column + 1, separator)) ||
                         (figure_column != symbol_column + 1 && continues_number(row, figure_column, separator)));
  if (is_split) {
    entry.fault = RowFault::kSplitNumber;
  } else if ((splits_text || separator == ':' || separator == '=') && filled > width) {
    entry.fault = RowFault::kExtraFields;
  } else if (entry.symbol.empty()) {
    entry.fault = RowFault::kNoSymbol;
  } else if (entry.count.empty() || (separator == kAligned && filled < padded_width)) {
    entry.fault = RowFault::kNoCount;
  } else if (!is_number(entry.count)) {
    entry.fault = RowFault::kBadCount;
  }
  return entry;
}

void choose_count_column(CountLayout& layout, std::string_view wanted) {
  const std::vector<CountColumn>& columns = layout.count_columns;
  const std::string name = ascii_lower_case(trim(wanted));
  auto found =
      std::find_if(columns.begin(), columns.end(), [&](auto& one) { return ascii_lower_case(one.heading) == name; });
  if (found == columns.end()) {
    found = std::find_if(columns.begin(), columns.end(), [&](auto& one) { return std::to_string(one.number) == name; });
  }
  if (found == columns.end()) {
    fail("unknown-column", "The table has no column \"{0}\" with counts. You can choose among: {1}", excerpt(wanted),
         listed_columns(layout));
  }
  layout.figure_column = found->number - 1;
  layout.is_guessed = false;
  // Whoever chooses a column says that "a,3,5" has three.
  layout.headings.resize(std::max(layout.headings.size(), layout.width));
}

Symbols read_count_table(std::string_view text, const CountLayout& layout, std::vector<Message>& notices) {
  if (layout.fault) fail(*layout.fault);
  return TableReader(layout.plain_text ? *layout.plain_text : text, layout, notices).read();
}

}  // namespace beadcode
