// Each separator is tried on the start of the text, and the one under which the most rows read as entries wins.
#include "core/input/table_layout.h"

#include <algorithm>
#include <utility>

#include "core/input/column_names.h"
#include "core/input/numbers.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

// A tie goes to the earlier one, so that "a 0,5" has a decimal comma.
constexpr std::string_view kTableSeparators = "\t;| ,:=";

// A larger sample finds the column of symbols behind more rows whose symbol is a number, and slows every read.
constexpr size_t kSampledBytes = 32768;
constexpr size_t kSampledRows = 400;
constexpr size_t kMostTitleRows = 20;

bool is_number(const Field& field) { return parse_number(field.text).has_value(); }

size_t filled_fields(const Row& row) {
  return std::count_if(row.fields.begin(), row.fields.end(), [](const Field& field) { return !field.is_blank(); });
}

size_t filled_width(const Row& row) {
  size_t width = row.fields.size();
  while (width > 0 && row.fields[width - 1].is_blank()) --width;
  return width;
}

bool could_be_entry(const Row& row) {
  return filled_fields(row) >= 2 && std::any_of(row.fields.begin(), row.fields.end(), is_number);
}

// The smallest of the most frequent values.
size_t most_frequent(const std::vector<size_t>& values) {
  std::vector<size_t> tally(1 + *std::max_element(values.begin(), values.end()));
  for (const size_t value : values) ++tally[value];
  return std::max_element(tally.begin(), tally.end()) - tally.begin();
}

struct Header {
  size_t row = 0;
  size_t count_column = 0;
  std::optional<size_t> symbol_column;
};

std::optional<Header> as_header(const Row& row, size_t index) {
  if (filled_fields(row) < 2 || could_be_entry(row)) return std::nullopt;
  Header header{index};
  ColumnRole best = ColumnRole::kSymbol;
  for (size_t column = 0; column < row.fields.size(); ++column) {
    const ColumnRole role = column_role(row.fields[column].text);
    if (role == ColumnRole::kSymbol && !header.symbol_column) header.symbol_column = column;
    if (role > best) {
      best = role;
      header.count_column = column;
    }
  }
  // "x,p" is a header, but "a,n" is more likely a row with a faulty count.
  const bool is_bare_letter = row.fields[header.count_column].text.size() == 1 && !header.symbol_column &&
                              !is_listed(row.fields[0].text, "x s i X S");
  return best > ColumnRole::kSymbol && !is_bare_letter ? std::optional(header) : std::nullopt;
}

struct Column {
  size_t numbers = 0;
  size_t words = 0;
  bool has_fraction = false;
  bool has_long_cell = false;
  std::vector<std::string_view> cells;

  bool has_repeats() {
    std::sort(cells.begin(), cells.end());
    return std::adjacent_find(cells.begin(), cells.end()) != cells.end();
  }
};

// The sample under one separator.
class LayoutTrial {
 public:
  LayoutTrial(std::string_view sample, char separator) {
    layout_.separator = separator;
    RowReader reader(sample, separator);
    for (Row row; rows_.size() < kSampledRows && reader.next(row);) {
      if (is_code_fence(row) || (rows_.empty() && row.source.starts_with("sep="))) continue;
      rows_.push_back(row);
      has_entry_ |= could_be_entry(row);
      if (!has_entry_ && rows_.size() > kMostTitleRows) break;
    }
  }

  // The layout and its score.
  std::optional<std::pair<TableLayout, size_t>> run() {
    find_header();
    if (!find_columns() || splits_another_separator()) return std::nullopt;
    find_first_entry();
    const size_t score = judge();
    return std::pair(layout_, score);
  }

 private:
  bool separates_words() const { return layout_.separator == ' '; }
  bool separates_pairs() const { return layout_.separator == ':' || layout_.separator == '='; }
  bool has_full_header() const { return header_ && header_->symbol_column; }
  size_t body_start() const { return header_ ? header_->row + 1 : 0; }

  // Only a header that names both columns may stand below a line like "Report 2024".
  void find_header() {
    size_t entries_above = 0;
    for (size_t index = 0; index < std::min(rows_.size(), kMostTitleRows) && entries_above <= 3; ++index) {
      const std::optional<Header> header = as_header(rows_[index], index);
      if (header && (header->symbol_column || (entries_above == 0 && !header_))) header_ = header;
      if (could_be_entry(rows_[index]) && has_full_header() && !separates_words()) return;
      entries_above += could_be_entry(rows_[index]);
    }
  }

  bool find_columns() {
    std::vector<const Row*> entries;
    std::vector<size_t> widths;
    std::vector<size_t> padded_widths;
    for (size_t index = body_start(); index < rows_.size(); ++index) {
      if (!could_be_entry(rows_[index])) continue;
      entries.push_back(&rows_[index]);
      widths.push_back(filled_width(rows_[index]));
      padded_widths.push_back(rows_[index].fields.size());
    }
    if (entries.empty()) {
      if (!has_full_header() || separates_words()) return false;
      widths = {filled_width(rows_[header_->row])};
      padded_widths = {rows_[header_->row].fields.size()};
    }
    layout_.width = most_frequent(widths);
    layout_.padded_width = most_frequent(padded_widths);
    if (header_) {
      const size_t header_width = filled_width(rows_[header_->row]);
      // Split at spaces, a title or a name of two words does not line up with the columns.
      if (separates_words() && header_width != layout_.width) {
        header_.reset();
      } else {
        layout_.width = std::max(layout_.width, layout_.header_width = header_width);
      }
    }
    if (separates_pairs() && layout_.width != 2) return false;

    columns_.resize(layout_.width);
    for (const Row* row : entries) {
      for (size_t index = 0; index < std::min(row->fields.size(), columns_.size()); ++index)
        tally(row->fields[index], columns_[index]);
    }
    return choose_columns();
  }

  static void tally(const Field& field, Column& column) {
    if (field.is_blank()) return;
    const bool numeric = is_number(field);
    ++(numeric ? column.numbers : column.words);
    column.has_fraction |= numeric && !is_all_digits(field.text);
    column.has_long_cell |= !is_one_character(field.text);
    column.cells.push_back(field.text);
  }

  // The first column, other than `except`, that passes the test.
  template <typename Test>
  std::optional<size_t> first_column(size_t from, std::optional<size_t> except, Test test) const {
    for (size_t index = from; index < columns_.size(); ++index) {
      if (index != except && test(columns_[index])) return index;
    }
    return std::nullopt;
  }

  bool choose_columns() {
    std::optional<size_t> count = header_ ? std::optional(header_->count_column) : std::nullopt;
    std::optional<size_t> symbol = header_ ? header_->symbol_column : std::nullopt;
    const auto is_wordy = [](const Column& column) { return column.words > column.numbers; };
    const auto is_filled = [](const Column& column) { return !column.cells.empty(); };
    // A stray word among the counts must not make them the symbols, so mostly words go before some words.
    if (!symbol) symbol = first_column(0, count, is_wordy);
    if (!symbol) symbol = first_column(0, count, [](const Column& column) { return column.words > 0; });
    const bool all_are_numbers = !symbol;
    if (!symbol) symbol = first_column(0, count, is_filled);
    if (!symbol) return false;

    const auto is_numeric = [](const Column& column) { return column.numbers > 0 && column.numbers >= column.words; };
    if (!count) count = first_column(*symbol, symbol, is_numeric);
    for (size_t index = *symbol; !count && index-- > 0;) {
      if (is_numeric(columns_[index])) count = index;
    }
    if (!count) return false;
    if (all_are_numbers && !header_ && looks_more_like_counts(columns_[*symbol], columns_[*count]))
      std::swap(symbol, count);

    layout_.symbol_column = *symbol;
    layout_.count_column = *count;
    const auto numeric_columns = std::count_if(columns_.begin(), columns_.end(), is_numeric);
    const bool has_other_counts = numeric_columns - is_numeric(columns_[*symbol]) > 1;
    const bool has_other_symbols =
        first_column(0, symbol, is_wordy).value_or(columns_.size()) < std::max(*symbol, *count);
    layout_.columns_are_guessed = !header_ && (all_are_numbers || has_other_counts || has_other_symbols);
    return true;
  }

  // For two columns of numbers: symbols are whole, distinct and often single digits.
  static bool looks_more_like_counts(Column& first, Column& second) {
    if (second.has_fraction || second.has_repeats()) return false;
    return first.has_fraction || first.has_repeats() ||
           (first.has_long_cell && !second.has_long_cell && second.cells.size() >= 5);
  }

  // "a, 5" and "a = 5" split at spaces too, but wrongly.
  bool splits_another_separator() const {
    if (!separates_words()) return false;
    const size_t left = std::min(layout_.symbol_column, layout_.count_column);
    const auto ends_in_separator = [](std::string_view cell) {
      return kTableSeparators.find(cell.back()) != std::string_view::npos;
    };
    for (size_t index = 0; index <= std::min(left + 1, columns_.size() - 2); ++index) {
      const std::vector<std::string_view>& cells = columns_[index].cells;
      const auto ends_alike = [&](std::string_view cell) { return cell.back() == cells[0].back(); };
      if (cells.size() >= 2 && ends_in_separator(cells[0]) && std::all_of(cells.begin(), cells.end(), ends_alike))
        return true;
    }
    return false;
  }

  // Skipping a faulty first entry as if it were a title would lose a symbol.
  bool is_title(const Row& row) const {
    const Entry entry = layout_.entry(row);
    if (entry.fault == RowFault::kSplitNumber) return false;
    if (entry.fault == RowFault::kNone) return !header_ && is_numbered_title(row, entry);
    if (header_) return is_units_row(entry);
    if (entry.fault == RowFault::kExtraFields || row.source.starts_with("# ")) return true;
    if (entry.fault == RowFault::kNoSymbol) return !has_digit(entry.count);
    if (is_one_character(entry.symbol)) return false;
    const auto marks = std::count_if(entry.count.begin(), entry.count.end(), [](char mark) {
      return is_listed({&mark, 1}, "- . / :");
    });
    const bool is_faulty_number =
        (has_digit(entry.count) && marks < 2) || entry.count.starts_with('#') ||
        is_listed(ascii_lower_case(entry.count), "nan inf infinity -inf n/a na null none - ?");
    return !is_faulty_number;
  }

  bool is_numbered_title(const Row& row, const Entry& entry) const {
    return separates_words() && &row == &rows_.front() &&
           is_listed(entry.symbol, "Table Tabelle Task Aufgabe Exercise Übung Example Beispiel Sheet Blatt") &&
           std::all_of(rows_.begin() + 1, rows_.end(), [&](const Row& other) {
             const Entry below = layout_.entry(other);
             return below.fault != RowFault::kNone || is_one_character(below.symbol);
           });
  }

  // Below the header: its units, or the rule of a Markdown table.
  static bool is_units_row(const Entry& entry) {
    if (entry.count.empty() || has_digit(entry.count)) return false;
    return entry.symbol.empty() || (entry.symbol.size() > 1 && is_listed(entry.symbol.substr(0, 1), "( [ - : =")) ||
           (entry.symbol == "-" && !is_listed(entry.count.substr(0, 1), "# N n"));
  }

  void find_first_entry() {
    first_entry_ = body_start();
    while (first_entry_ < rows_.size() && is_title(rows_[first_entry_])) ++first_entry_;
    layout_.first_line = first_entry_ < rows_.size() ? rows_[first_entry_].line : rows_.back().line + 1;
    layout_.skipped_rows = first_entry_ - header_.has_value();
  }

  size_t judge() {
    size_t sound = 0;
    size_t split = 0;
    bool all_are_characters = true;
    bool has_phrase = false;
    for (size_t index = first_entry_; index < rows_.size(); ++index) {
      const Entry entry = layout_.entry(rows_[index]);
      sound += entry.fault == RowFault::kNone;
      split += entry.fault == RowFault::kSplitNumber;
      all_are_characters &= is_one_character(entry.symbol) && entry.fault != RowFault::kExtraFields;
      has_phrase |= entry.symbol.size() > 1 && entry.symbol.find(' ') != std::string_view::npos;
    }
    const size_t body = rows_.size() - first_entry_;
    const size_t fitting = sound + split;
    layout_.is_flawless = sound == body;

    const bool mostly_fits = 2 * fitting > body || (all_are_characters && fitting > 0);
    if (has_full_header()) {
      layout_.is_convincing = mostly_fits || (!separates_words() && header_->row == 0 && 2 * shaped_rows() >= body);
    } else if (header_) {
      layout_.is_convincing = mostly_fits;
    } else {
      const bool is_long_enough = body >= 2 || (layout_.separator == '\t' && all_are_characters);
      layout_.is_convincing =
          mostly_fits && is_long_enough && first_entry_ <= fitting + 1 && !could_be_prose(has_phrase);
    }
    return 2 * sound + split + (header_ ? 3 : 0);
  }

  size_t shaped_rows() const {
    return std::count_if(rows_.begin() + first_entry_, rows_.end(),
                         [&](const Row& row) { return row.fields.size() == layout_.padded_width; });
  }

  // Sentences with a number in the same place, times of day, and grids of numbers.
  bool could_be_prose(bool has_phrase) const {
    const auto wordy =
        std::count_if(columns_.begin(), columns_.end(), [](const Column& column) { return column.words > 0; });
    const auto filled =
        std::count_if(columns_.begin(), columns_.end(), [](const Column& column) { return !column.cells.empty(); });
    if (separates_pairs()) return wordy == 0 || has_phrase || layout_.count_column == 0;
    return filled > 2 && (wordy == 0 || (separates_words() && wordy > 1));
  }

  TableLayout layout_;
  std::vector<Row> rows_;
  bool has_entry_ = false;
  std::optional<Header> header_;
  std::vector<Column> columns_;
  size_t first_entry_ = 0;
};

// Whether the digits at `index` could go on from those before them, had the separator been a number's mark.
bool continues_number(const Row& row, size_t index, char separator) {
  if (index == 0 || index >= row.fields.size() || row.fields[index - 1].is_quoted || row.fields[index].is_quoted)
    return false;
  const std::string joined = row.fields[index - 1].text + separator + row.fields[index].text;
  const bool is_tight = row.source.find(joined) != std::string_view::npos;
  return is_tight && is_all_digits(row.fields[index - 1].text) && parse_number(joined);
}

}  // namespace

Entry TableLayout::entry(const Row& row) const {
  const auto field = [&](size_t index) -> const Field& {
    static const Field kMissing;
    return index < row.fields.size() ? row.fields[index] : kMissing;
  };
  const auto is_void = [&](size_t index) {
    return separator == '\t' ? field(index).text.empty() : field(index).is_blank();
  };
  Entry entry{field(symbol_column).text};

  // A symbol that is the separator, without quotes, makes its row one field longer; a space makes it one shorter.
  int shift = 0;
  if (separator == ' ') {
    const bool has_space =
        symbol_column == 0 ? row.source.starts_with(' ') : symbol_column + 1 == width && row.source.ends_with(' ');
    if (has_space && row.fields.size() + 1 == width) shift = -1;
  } else if (row.fields.size() > padded_width && is_void(symbol_column) && is_void(symbol_column + 1)) {
    shift = 1;
  }
  if (shift != 0) entry.symbol = {&separator, 1};

  const size_t count_at = count_column > symbol_column ? count_column + shift : count_column;
  if (!field(count_at).is_blank()) entry.count = field(count_at).text;
  const bool splits_text = separator == ',' || separator == ' ';
  const bool has_unnamed_columns = splits_text && filled_width(row) > std::max<size_t>(header_width, 2) + shift;
  const bool is_split =
      has_unnamed_columns && ((count_column + 1 != symbol_column && continues_number(row, count_at + 1, separator)) ||
                              (count_column != symbol_column + 1 && continues_number(row, count_at, separator)));
  if (is_split) {
    entry.fault = RowFault::kSplitNumber;
  } else if ((splits_text || separator == ':' || separator == '=') && filled_width(row) > width + shift) {
    entry.fault = RowFault::kExtraFields;
  } else if (entry.symbol.empty()) {
    entry.fault = RowFault::kNoSymbol;
  } else if (entry.count.empty()) {
    entry.fault = RowFault::kNoCount;
  } else if (!parse_number(entry.count)) {
    entry.fault = RowFault::kBadCount;
  }
  return entry;
}

bool looks_like_sideways_table(std::string_view text) {
  if (text.size() > kSampledBytes) return false;
  return std::any_of(kTableSeparators.begin(), kTableSeparators.end(), [&](char separator) {
    RowReader reader(text, separator);
    Row symbols;
    Row counts;
    Row more;
    return reader.next(symbols) && reader.next(counts) && !reader.next(more) && counts.fields.size() >= 3 &&
           symbols.fields.size() == counts.fields.size() &&
           !std::all_of(symbols.fields.begin() + 1, symbols.fields.end(), is_number) &&
           std::all_of(counts.fields.begin() + 1, counts.fields.end(), is_number);
  });
}

bool is_code_fence(const Row& row) {
  return row.source.starts_with("```") && row.fields.size() == 1 && !has_digit(row.source);
}

std::optional<TableLayout> find_table_layout(std::string_view text) {
  const size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
  std::string_view sample = head(text, start + kSampledBytes);
  if (sample.size() < text.size()) sample = sample.substr(0, sample.rfind('\n') + 1);

  std::optional<std::pair<TableLayout, size_t>> best;
  for (const char separator : kTableSeparators) {
    if (sample.find(separator) == std::string_view::npos) continue;
    const auto trial = LayoutTrial(sample, separator).run();
    if (trial && (!best || trial->second > best->second)) best = trial;
  }
  return best ? std::optional(best->first) : std::nullopt;
}

}  // namespace beadcode
