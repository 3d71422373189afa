#include "core/input/table.h"

#include <algorithm>
#include <functional>

#include "core/base/limits.h"
#include "core/export/escape.h"
#include "core/input/count_list.h"
#include "core/input/hash_index.h"
#include "core/input/numbers.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

// The rows from a table's first entry on.
class EntryRows {
 public:
  EntryRows(std::string_view text, const TableLayout& layout)
      : reader_(text, layout.separator), first_line_(layout.first_line) {}

  bool next(Row& row) {
    while (reader_.next(row)) {
      if (row.line >= first_line_ && !is_code_fence(row)) return true;
    }
    return false;
  }

 private:
  RowReader reader_;
  size_t first_line_;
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
      (count.find('.') != std::string_view::npos ? unclear_has_point : unclear_has_comma) = true;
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

class TableReader {
 public:
  TableReader(std::string_view text, const TableLayout& layout, std::vector<Message>& notices)
      : text_(text), layout_(layout), notices_(notices) {}

  Symbols read() {
    note_layout();
    EntryRows rows(text_, layout_);
    Row row;
    Row next;
    for (bool has_row = rows.next(row); has_row; std::swap(row, next)) {
      has_row = rows.next(next);
      if (!has_row && counts_.empty()) refuse_sideways(row);
      const Entry entry = layout_.entry(row);
      if (has_row || !skip_total(row, entry)) add(row, entry);
    }
    if (counts_.empty()) fail("empty-message", "The table has no rows with a symbol and a count.");
    note_changes();
    const bool all_are_characters = std::all_of(names_.begin(), names_.end(), is_one_character);
    return {all_are_characters ? SymbolKind::kCharacter : SymbolKind::kWord, std::move(names_), count_list(counts_)};
  }

 private:
  void note_layout() {
    if (layout_.skipped_rows > 0) {
      notices_.emplace_back("skipped-title",
                            "The table starts on line {0}. What stands above was taken for a title or header.",
                            layout_.first_line);
    }
    if (layout_.columns_are_guessed) {
      notices_.emplace_back("guessed-columns",
                            "The symbols were taken from column {0} and the counts from column {1}. A header such as "
                            "\"symbol\" and \"count\" changes that.",
                            layout_.symbol_column + 1, layout_.count_column + 1);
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

  void refuse_sideways(const Row& row) const {
    const auto is_count = [](const Field& field) { return parse_number(field.text).has_value(); };
    if (layout_.header_width == 0 && std::count_if(row.fields.begin(), row.fields.end(), is_count) >= 3) {
      refuse_sideways_row(row.line);
    }
  }

  [[noreturn]] static void refuse_row(const Row& row, const Entry& entry) {
    switch (entry.fault) {
      case RowFault::kNoSymbol:
        fail("bad-table", "Line {0} has no symbol. Write a space as \" \", with the quotes.", row.line);
      case RowFault::kBadCount:
        fail("bad-count", "Line {0}: the count \"{1}\" is not a number. If this is no table, choose the format text.",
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
        fail("bad-count", "Line {0} has no count: \"{1}\". If this is no table, choose the format text.", row.line,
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
    const bool is_named = is_listed(ascii_lower_case(trim(entry.symbol, ":")),
                                    "total totals sum summe gesamt insgesamt gesamtergebnis Σ ∑") ||
                          ascii_lower_case(entry.symbol) == "grand total";
    if (counts_.size() < 2 || !(is_named || entry.symbol.empty()) || !parse_number(entry.count)) return false;
    const bool is_whole =
        std::all_of(counts_.begin(), counts_.end(), [](Int128 count) { return count % 1'000'000 == 0; });
    Int128 sum = 0;
    for (const Int128 count : counts_) sum += count;
    const Int128 excess = read_count(row.line, entry.count).millionths - sum;
    if ((excess < 0 ? -excess : excess) <= (is_whole ? 0 : sum / 50)) {
      notices_.emplace_back("skipped-total", "Line {0} is the sum of the rows above, so it was left out.", row.line);
      return true;
    }
    if (is_named && std::all_of(names_.begin(), names_.end(), is_one_character)) {
      notices_.emplace_back("kept-total", "Line {0} is not the sum of the rows above, so \"{1}\" counts as a symbol.",
                            row.line, excerpt(entry.symbol));
    }
    return false;
  }

  void add(const Row& row, const Entry& entry) {
    if (entry.fault != RowFault::kNone) refuse_row(row, entry);
    const WrittenNumber count = read_count(row.line, entry.count);
    if (count.is_negative)
      fail("bad-count", "Line {0}: the count \"{1}\" is negative.", row.line, excerpt(entry.count));
    if (count.millionths > Int128{kMaxExactInteger} * 1'000'000) {
      fail("total-too-large", "Line {0}: the count \"{1}\" is too large for an exact total; the limit is {2}.",
           row.line, excerpt(entry.count), kMaxExactInteger);
    }
    has_percentage_ |= count.is_percentage;
    if (count.is_rounded && first_rounded_line_ == 0) first_rounded_line_ = row.line;

    // Our own CSV has a header; in a plain list of words an apostrophe is just that.
    const std::string_view name = layout_.header_width > 0 ? without_formula_guard(entry.symbol) : entry.symbol;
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
  const TableLayout& layout_;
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
};

}  // namespace

void refuse_sideways_row(size_t line) {
  fail("bad-table", "Line {0} holds several counts. Put each symbol and its count on a line of their own.", line);
}

Symbols read_table(std::string_view text, const TableLayout& layout, std::vector<Message>& notices) {
  return TableReader(text, layout, notices).read();
}

}  // namespace beadcode
