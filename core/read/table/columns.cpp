// Finds the header of a table with separators, and its columns of symbols and figures.
#include <algorithm>

#include "core/base/sort.h"
#include "core/read/table/table.h"

namespace beadcode {
namespace {

constexpr size_t kMostTitleRows = 20;

// The smallest of the most frequent values.
size_t most_frequent(const std::vector<size_t>& values) {
  std::vector<size_t> tally(1 + *std::max_element(values.begin(), values.end()));
  for (const size_t value : values) ++tally[value];
  return std::max_element(tally.begin(), tally.end()) - tally.begin();
}

bool has_two_cells(const Row& row) { return row.cells.size() - count_if(row.cells, std::mem_fn(&Cell::is_blank)) >= 2; }

struct Header {
  size_t row = 0;
  size_t figure_column = 0;
  std::optional<size_t> symbol_column;
};

struct Tally {
  size_t figures = 0;
  size_t words = 0;
  size_t known_symbols = 0;
  bool has_fraction = false;
  bool has_long_cell = false;
  std::vector<std::string_view> cells;

  bool is_wordy() const { return words > figures; }
  bool is_numeric() const { return figures > 0 && figures >= words; }
  bool has_one_gap() const { return words == 1 && any_of(cells, is_failed_count); }
  bool is_constant() const {
    return cells.size() > 2 && std::count(cells.begin(), cells.end(), cells[0]) == std::ssize(cells);
  }
  bool has_repeats() {
    compact_sort(cells.begin(), cells.end());
    return std::adjacent_find(cells.begin(), cells.end()) != cells.end();
  }
};

class ColumnFinder {
 public:
  ColumnFinder(char separator, const Vocabulary& vocabulary) : vocabulary_(vocabulary) { table_.separator = separator; }

  std::optional<Columns> read(std::string_view text, size_t most_rows) {
    RowReader reader(text, table_.separator);
    bool has_entry = false;
    for (Row row; rows_.size() < most_rows && (has_entry || rows_.size() <= kMostTitleRows) && reader.next(row);) {
      if (rows_.empty() && row.source.starts_with("sep=")) continue;
      has_entry = has_entry || could_be_entry(row);
      rows_.push_back(std::move(row));
    }
    find_header();
    if (!tally_columns() || !choose_columns() || splits_another_separator()) return std::nullopt;
    if (header_) {
      table_.header_line = rows_[header_->row].line;
      table_.rows_above_header = header_->row;
      table_.names_symbols = header_->symbol_column.has_value();
      for (const Cell& cell : rows_[header_->row].cells) table_.headings.push_back(cell.text);
      table_.headings.resize(rows_[header_->row].filled_width());
      rows_.erase(rows_.begin(), rows_.begin() + header_->row + 1);
    }
    for (Row& row : rows_) table_.mend(row);
    table_.rows = std::move(rows_);
    return std::move(table_);
  }

 private:
  bool separates_words() const { return table_.separator == ' '; }
  bool has_caption() const { return rows_.size() > 2 && is_caption(rows_[0].source); }
  bool has_full_header() const { return header_ && header_->symbol_column; }

  // "Letter frequencies" names two columns, or is a title.
  bool header_may_be_title() const {
    if (!header_ || header_->figure_column != 1 || !separates_words() || vocabulary_.message) return false;
    const Row& row = rows_[header_->row];
    return row.source[0] < 'a' && row.text(1).size() > 1 && row.text(1)[0] >= 'a' &&
           row.source.size() == row.text(0).size() + 1 + row.text(1).size();
  }

  bool could_be_entry(const Row& row) const {
    const auto is_figure = [&](const Cell& cell) { return vocabulary_.is_figure(cell.text); };
    return has_two_cells(row) && any_of(row.cells, is_figure);
  }

  // How well a heading names the figures that are sought; 0 if not at all.
  int claim_of(Role role) const {
    if (vocabulary_.message) return role == Role::kCodeword ? 2 : role == Role::kLength;
    return role == Role::kCount ? 2 : role == Role::kShare;
  }

  std::optional<Header> header_at(size_t index) const {
    const Row& row = rows_[index];
    if (!has_two_cells(row) || could_be_entry(row)) return std::nullopt;
    Header header{index};
    int best = 0;
    for (size_t column = 0; column < row.cells.size(); ++column) {
      // "count: 5" is a figure with its label.
      if (has_digit(row.text(column).substr(std::min(row.text(column).find(':'), row.text(column).size()))))
        return std::nullopt;
      const Role role = role_of(row.text(column));
      if (role == Role::kSymbol && !header.symbol_column) header.symbol_column = column;
      if (claim_of(role) > best) header.figure_column = column;
      best = std::max(best, claim_of(role));
    }
    // "x,p" is a header, but "a,n" is more likely a row with a faulty count.
    const bool is_bare_letter = row.text(header.figure_column).size() == 1 &&
                                (!header.symbol_column || (table_.separator == ':' && index > 1)) &&
                                !is_listed(row.text(0), "x s i X S");
    return best > 0 && !is_bare_letter ? std::optional(header) : std::nullopt;
  }

  // Only a header that names both columns may stand below lines like "Report 2024", or a program's summary.
  void find_header() {
    const size_t most_entries_above = vocabulary_.message ? kMostTitleRows : 3;
    size_t entries_above = 0;
    for (size_t index = 0; index < std::min(rows_.size(), kMostTitleRows); ++index) {
      const std::optional<Header> header = header_at(index);
      if (header && (header->symbol_column || (entries_above == 0 && !header_))) header_ = header;
      if (!could_be_entry(rows_[index])) continue;
      if ((has_full_header() && !separates_words()) || ++entries_above > most_entries_above) return;
    }
  }

  bool tally_columns() {
    std::vector<const Row*> entries;
    std::vector<size_t> widths;
    std::vector<size_t> padded_widths;
    // "Task 3" has no say in what the columns hold.
    for (size_t index = header_ ? header_->row + 1 : has_caption(); index < rows_.size(); ++index) {
      if (!could_be_entry(rows_[index])) continue;
      entries.push_back(&rows_[index]);
      widths.push_back(rows_[index].filled_width());
      padded_widths.push_back(rows_[index].cells.size());
    }
    if (entries.empty() && (!has_full_header() || separates_words())) return false;
    // pandas gives the column that numbers the rows no heading.
    if (has_full_header() && separates_words() && rows_[header_->row].source.starts_with(' ') &&
        entries[0]->source.starts_with("0 ") && widths[0] == rows_[header_->row].cells.size() + 1) {
      rows_[header_->row].cells.emplace(rows_[header_->row].cells.begin());
      header_ = header_at(header_->row);
    }
    const size_t header_width = header_ ? rows_[header_->row].filled_width() : 0;
    table_.width = entries.empty() ? header_width : most_frequent(widths);
    table_.padded_width = entries.empty() ? rows_[header_->row].cells.size() : most_frequent(padded_widths);
    if (table_.separator == kAligned && !entries.empty())
      table_.padded_width = *std::max_element(widths.begin(), widths.end());
    // Split at spaces, a title or a heading of two words does not line up with the columns. Beads may be spaced too.
    const bool has_spaced_beads = vocabulary_.message && has_full_header() && !widths.empty() &&
                                  *std::max_element(widths.begin(), widths.end()) >= header_width &&
                                  header_->figure_column + 1 == header_width;
    if (separates_words() && header_width != table_.width && !has_spaced_beads) header_.reset();
    if (header_) table_.width = separates_words() ? header_width : std::max(table_.width, header_width);
    if (table_.separator == kAligned && !header_) return false;
    const bool is_chain = table_.is_chain();
    if (is_chain && (vocabulary_.message || entries.size() < 2)) return false;

    tallies_.resize(table_.width);
    for (const Row* row : entries) {
      for (size_t index = 0; index < std::min(row->cells.size(), tallies_.size()); ++index) {
        if (!row->cells[index].is_blank()) add(row->text(index), tallies_[index]);
      }
    }
    // "a:5:0.1" has three columns, but "a:5 n:2" and "a = n = 5" have not.
    const auto wordy = count_if(tallies_, std::mem_fn(&Tally::is_wordy));
    if (is_chain && !header_ && wordy == 0) {
      table_.fault.emplace("bad-table",
                           "Line {0} holds several counts. Put each symbol and its count on a line of their own.",
                           entries[0]->line);
    }
    return !is_chain || (!has_run_on_figure_ && wordy < 2);
  }

  void add(std::string_view cell, Tally& tally) {
    const bool is_figure = vocabulary_.is_figure(cell);
    table_.filled_columns += tally.cells.empty();
    table_.wordy_columns += !is_figure && tally.words == 0;
    ++(is_figure ? tally.figures : tally.words);
    tally.known_symbols += vocabulary_.message && vocabulary_.is_symbol(cell);
    tally.has_fraction |= is_figure && !is_all_digits(cell);
    tally.has_long_cell |= !is_one_character(cell);
    tally.cells.push_back(cell);
    has_run_on_figure_ |= !is_figure && is_digit(cell[0]) && cell.find_first_not_of("0123456789.") != cell.npos;
  }

  // The first column, other than `except`, that passes the test.
  std::optional<size_t> first_column(size_t from, std::optional<size_t> except,
                                     const std::function<bool(const Tally&)>& test) const {
    for (size_t index = from; index < tallies_.size(); ++index) {
      if (index != except && test(tallies_[index])) return index;
    }
    return std::nullopt;
  }

  bool choose_columns() {
    const bool may_be_turned = header_may_be_title() && tallies_[0].is_numeric();
    if (may_be_turned && tallies_[1].is_wordy()) header_.reset();
    std::optional<size_t> figure = header_ ? std::optional(header_->figure_column) : std::nullopt;
    std::optional<size_t> symbol = header_ ? header_->symbol_column : std::nullopt;
    // The dots of "1 ... 5" and the word of "Level 1 5" are the same in each row, and no symbols.
    if (!header_ && !vocabulary_.message && count_if(tallies_, std::mem_fn(&Tally::is_numeric)) == 2 &&
        tallies_.size() == 3) {
      for (Tally& tally : tallies_) {
        if (tally.is_wordy() && tally.is_constant()) tally = {};
      }
    }
    size_t most_known = 1;
    for (const Tally& tally : tallies_) most_known = std::max(most_known, tally.known_symbols);
    if (!symbol)
      symbol = first_column(0, figure, [&](const Tally& tally) { return tally.known_symbols == most_known; });
    // A stray word among the counts must not make them the symbols, so mostly words go before some words.
    if (!symbol) symbol = first_column(0, figure, &Tally::is_wordy);
    // Nor must a gap among probabilities, or in an exercise, which has its symbols first.
    const auto lacks_count = [&](const Tally& tally) {
      return (tally.has_fraction || has_caption()) && tally.has_one_gap();
    };
    if (!symbol && !figure) figure = first_column(1, symbol, lacks_count);
    if (!symbol) symbol = first_column(0, figure, [](const Tally& tally) { return tally.words > 0; });
    const bool all_are_numbers = !symbol;
    if (!symbol) symbol = first_column(0, figure, [](const Tally& tally) { return !tally.cells.empty(); });
    if (!symbol) return false;

    if (!figure) figure = first_column(*symbol, symbol, &Tally::is_numeric);
    for (size_t index = *symbol; !figure && index-- > 0;) {
      if (tallies_[index].is_numeric()) figure = index;
    }
    if (!figure) return false;
    const bool is_linked = tallies_.size() == 3 && tallies_[1].cells.empty();
    if (all_are_numbers && !header_ && !is_linked && tallies_[*figure].words == 0 &&
        has_counts_first(tallies_[*symbol], tallies_[*figure]))
      std::swap(symbol, figure);

    table_.wordy_columns -= table_.wordy_columns > 1 && tallies_[*figure].has_one_gap();
    // Below a caption, numbers alone are no mere grid.
    if (has_caption() && separates_words() && all_are_numbers) table_.wordy_columns = 1;
    table_.symbol_column = *symbol;
    table_.figure_column = *figure;
    const auto numeric_columns = count_if(tallies_, std::mem_fn(&Tally::is_numeric));
    const bool has_other_figures = numeric_columns - tallies_[*symbol].is_numeric() > 1;
    const bool has_other_symbols =
        first_column(0, symbol, &Tally::is_wordy).value_or(tallies_.size()) < std::max(*symbol, *figure);
    // The "?" among numbers may be a missing count, and the only reason to take them for the symbols.
    const Tally& names = tallies_[*symbol];
    const bool has_quoted_figures = *figure == 0 && rows_.back().cells[0].is_quoted;
    const bool rests_on_gap =
        names.figures > 0 && names.has_one_gap() &&
        (names.has_long_cell || has_quoted_figures || !std::count(names.cells.begin(), names.cells.end(), "x"));
    table_.is_guessed = header_ ? may_be_turned && names.has_long_cell
                                : all_are_numbers || has_other_figures || has_other_symbols || rests_on_gap;
    return true;
  }

  // For two columns of numbers: symbols are whole, distinct and often single digits. `uniq -c` pads its counts to
  // seven places, or four on a Mac.
  bool has_counts_first(Tally& first, Tally& second) const {
    if (second.has_fraction || second.has_repeats()) return false;
    const bool is_from_uniq = separates_words() && all_of(rows_, [](const Row& row) {
                                const size_t end = row.source.find(' ', row.source.find_first_not_of(' '));
                                return (end == 7 || end == 4) && row.source.substr(end + 1) == row.text(1);
                              });
    return (is_from_uniq && rows_.back().source.starts_with(' ')) || first.has_fraction || first.has_repeats() ||
           (first.has_long_cell && !second.has_long_cell && second.cells.size() >= 5);
  }

  // In "1 (0.5)", "1 5," and "1 5x" the signs do not make a symbol of the count.
  bool has_counts_as_symbols() const {
    if (vocabulary_.message || header_ || table_.symbol_column != 1 || !tallies_[1].is_wordy()) return false;
    const auto is_count = [&](std::string_view cell) { return vocabulary_.is_figure(trim(cell, "()[]{},;x")); };
    return all_of(tallies_[1].cells, is_count) && none_of(rows_.back().cells, std::mem_fn(&Cell::is_quoted));
  }

  // "a, 5" and "a = 5" split at spaces too, and "a = 0,5" at its comma, but wrongly.
  bool splits_another_separator() const {
    const std::vector<std::string_view>& first = tallies_[0].cells;
    const auto is_cut = [&](std::string_view cell) {
      if (cell == "0") return has_digit(rows_.back().text(1).substr(0, 1)) && contains_any(rows_.back().text(1), ":=");
      return cell.size() > 2 && cell.ends_with('0') && contains_any(cell.substr(cell.size() - 2), " :=->\x92");
    };
    // With a faulty row they stay, and refuse it.
    if (table_.separator == ',' && !header_ && !first.empty() && all_of(first, is_cut) &&
        (first[0].ends_with(" = 0") ||
         std::all_of(rows_.end() - first.size(), rows_.end(), [&](auto& row) { return could_be_entry(row); })))
      return true;
    if (has_counts_as_symbols()) return true;
    if (!separates_words() || (vocabulary_.message && has_full_header())) return false;
    const size_t left = std::min(table_.symbol_column, table_.figure_column);
    for (size_t index = 0; index <= std::min(left + 1, tallies_.size() - 2); ++index) {
      const std::vector<std::string_view>& cells = tallies_[index].cells;
      const auto ends_alike = [&](std::string_view cell) { return cell.back() == cells.back().back(); };
      const size_t captions = !header_ && index < 2 && !has_caption() &&
                              (caption_size(rows_[0].source) > 0 || (cells.size() > 3 && cells[0].size() > 3));
      const bool is_telling =
          cells.size() >= 2 + captions ||
          (cells.size() > captions && (cells.back().size() > 1 || index == 1) && rows_.size() > 1 + captions);
      if (is_telling && is_listed({&cells.back().back(), 1}, "; | , : =") &&
          std::all_of(cells.begin() + captions, cells.end(), ends_alike)) {
        return true;
      }
    }
    return false;
  }

  const Vocabulary& vocabulary_;
  Columns table_;
  std::vector<Row> rows_;
  std::optional<Header> header_;
  bool has_run_on_figure_ = false;
  std::vector<Tally> tallies_;  // by column
};

}  // namespace

void Columns::mend(Row& row) const {
  std::vector<Cell>& cells = row.cells;
  if (separator == ' ') {
    if (cells.size() + 1 != width) return;
    const bool has_space =
        symbol_column == 0 ? row.source.starts_with(' ') : symbol_column + 1 == width && row.source.ends_with(' ');
    if (has_space) cells.insert(cells.begin() + symbol_column, {" ", true});
  } else if (cells.size() > std::max(padded_width, symbol_column + 1)) {
    const auto is_void = [&](size_t at) { return separator == '\t' ? cells[at].text.empty() : cells[at].is_blank(); };
    if (!is_void(symbol_column) || !is_void(symbol_column + 1)) return;
    cells.erase(cells.begin() + symbol_column);
    cells[symbol_column] = {std::string(1, separator == kMarkdown ? '|' : separator), true};
  }
}

std::string separators_in(std::string_view text) {
  const auto has = [&](std::string_view part) { return contains(text, part); };
  std::string separators;
  if (has("|") || has("│") || has("║") || has("┃")) separators += kMarkdown;
  if (has(" & ") || (has("&") && has("\\\\"))) separators += kLatex;
  for (const char separator : kPlainSeparators) {
    if (has({&separator, 1})) separators += separator;
  }
  if (has("  ")) separators += kAligned;
  return separators;
}

std::optional<Columns> read_columns(std::string_view text, char separator, const Vocabulary& vocabulary,
                                    size_t most_rows) {
  return ColumnFinder(separator, vocabulary).read(text, most_rows);
}

}  // namespace beadcode
