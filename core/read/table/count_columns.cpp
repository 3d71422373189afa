#include "core/read/table/count_judging.h"

#include <algorithm>

#include "core/read/numbers.h"

namespace beadcode {
namespace {

// Skipping a faulty first entry as if it were a title would lose a symbol.
bool is_title(const CountLayout& layout, const Row& row) {
  const Entry entry = layout.entry(row);
  // A title with a number, or a header with years.
  const bool has_caption = caption_size(row.source) > 0;
  const bool has_heading = has_caption
                               ? layout.separator == ' '
                               : layout.width > 2 && role_of(entry.symbol) == Role::kSymbol && entry.symbol[0] < 'a';
  if (entry.fault == RowFault::kNone || entry.fault == RowFault::kSplitNumber) {
    return has_heading && layout.header_line == 0 && &row == layout.rows.data() &&
           none_of(layout.rows, [&](const Row& other) {
             const Entry below = layout.entry(other);
             return &other != &row && below.fault == RowFault::kNone && !is_one_character(below.symbol) &&
                    (!has_caption || (below.symbol[0] >= 'A' && below.symbol[0] <= 'Z')) &&
                    (!contains(other.source, "\t") || contains(row.source, "\t"));
           });
  }
  if (layout.header_line > 0) {
    // Below the header: its units.
    if (entry.count.empty() || has_digit(entry.count)) return false;
    return entry.symbol.empty() || (entry.symbol.size() > 1 && is_listed(entry.symbol.substr(0, 1), "( [ - : =")) ||
           (entry.symbol == "-" && !is_listed(entry.count.substr(0, 1), "# N n"));
  }
  if (entry.fault == RowFault::kExtraFields || row.source.starts_with("# ") || is_caption(row.source)) return true;
  const auto has_number = [](const Cell& cell) { return is_number(cell.text); };
  if (layout.width > 2 && row.cells.size() == layout.width && (entry.count.empty() || is_failed_count(entry.count)) &&
      any_of(row.cells, has_number))
    return false;
  if (role_of(trim(row.source)) == Role::kCount && !has_digit(row.source) && row.source.starts_with("  ")) return true;
  if (entry.fault == RowFault::kNoSymbol) return !has_digit(entry.count);
  if (is_one_character(entry.symbol)) return layout.width > 2 && !has_digit(row.source);
  const auto is_mark = [](char sign) { return is_listed({&sign, 1}, "- . / :"); };
  const bool is_faulty_number =
      (has_digit(entry.count) && count_if(entry.count, is_mark) < 2) || entry.count.starts_with('#') ||
      (is_failed_count(entry.count) && !has_digit(entry.count) && entry.count != "x" && entry.count != "X");
  return !is_faulty_number;
}

// "New York 5" above "Boston 3".
bool may_be_phrase_entry(const CountLayout& layout, const Row& row) {
  return layout.entry(row).fault == RowFault::kExtraFields && layout.separator == ' ' && layout.width == 2 &&
         is_number(row.text(layout.figure_column == 0 ? 0 : row.cells.size() - 1)) && !row.source.starts_with('#');
}

// Returns how many rows were titles.
size_t remove_titles(CountLayout& layout) {
  std::vector<Row>& rows = layout.rows;
  const auto first = std::find_if_not(rows.begin(), rows.end(), [&](const Row& row) { return is_title(layout, row); });
  size_t titles = first - rows.begin();
  layout.first_line = first != rows.end() ? first->line : 1 + (rows.empty() ? layout.header_line : rows.back().line);
  if (titles > 0 && first != rows.end() && may_be_phrase_entry(layout, first[-1]) &&
      !looks_like_symbol(first->text(layout.symbol_column)))
    layout.doubtful_title_line = first[-1].line;
  // Headings that we do not know still name several columns of counts.
  if (layout.header_line == 0 && titles > 0 && layout.width > 2 && first[-1].filled_width() == layout.width) {
    for (const Cell& cell : first[-1].cells) layout.headings.push_back(cell.text);
    --titles;
  }
  const bool has_rule =
      layout.separator == kMarkdown && layout.header_line > 0 && layout.first_line > layout.header_line + 1;
  layout.has_title = titles + layout.rows_above_header > 0 || has_rule;
  rows.erase(rows.begin(), first);
  return titles;
}

// Returns a score, by which the separators compete.
size_t judge_columns(CountLayout& layout) {
  const size_t titles = remove_titles(layout);
  const char separator = layout.separator;
  size_t split = 0;
  bool all_are_characters = true;
  bool has_phrase = false;
  bool are_calls = true;
  bool has_formula = false;
  bool are_digit_groups = separator == ' ';
  for (const Row& row : layout.rows) {
    const Entry entry = layout.entry(row);
    layout.sound_rows += entry.fault == RowFault::kNone;
    split += entry.fault == RowFault::kSplitNumber;
    all_are_characters &= is_one_character(entry.symbol) && entry.fault != RowFault::kExtraFields;
    are_calls &= entry.symbol.find_first_of("([{", 1) != std::string_view::npos && !contains_any(entry.symbol, ")]}");
    has_formula |= separator == '=' && entry.fault == RowFault::kBadCount && contains_any(entry.count, "+*( ");
    // As those of π, which start with "3.".
    const size_t group = layout.rows[0].text(1).size();
    are_digit_groups &= group >= (layout.rows[0].source.starts_with("3.") ? 5 : 8) && row.text(1).size() == group &&
                        is_all_digits(row.text(1)) && row.text(0).size() >= group && is_number(row.text(0));
    has_phrase |= entry.symbol.size() > 1 && contains(entry.symbol, " ");
  }
  const size_t body = layout.rows.size();
  const size_t fitting = layout.sound_rows + split;
  const bool mostly_fits = 2 * fitting > body || (all_are_characters && fitting > 0);
  layout.is_flawless = layout.sound_rows == body;
  // Split at blanks, the row would lose its empty cell and look sound.
  const size_t score = 2 * layout.sound_rows + split + (separator == '\t' && line_of_faulty_count(layout) != 0 ? 2 : 0);
  if (layout.header_line > 0) {
    const size_t shaped =
        count_if(layout.rows, [&](const Row& row) { return row.cells.size() == layout.padded_width; });
    // A sentence about letters and their counts has commas too.
    const bool is_sentence =
        fitting == 0 && separator == ',' && (body == 0 || !all_are_characters) &&
        count_if(layout.headings, [](std::string_view heading) { return contains(heading, " "); }) > 1;
    layout.is_convincing = mostly_fits || (layout.names_symbols && separator != ' ' && separator != kAligned &&
                                           layout.rows_above_header == 0 && 2 * shaped >= body && !is_sentence);
    return score + 3;
  }
  // Sentences with a number in the same place, times of day, grids of numbers, and lines like "f(a, 1, 2)".
  const size_t wordy = layout.wordy_columns;
  const bool could_be_prose =
      separator == ':' || separator == '='
          ? wordy == 0 || has_phrase || layout.width > 2 || (layout.figure_column == 0 && !all_are_characters)
          : layout.filled_columns > 2 && (wordy == 0 || (separator == ' ' && wordy > 1));
  const bool is_long_enough = body >= 2 || (separator == '\t' && all_are_characters);
  layout.is_convincing = mostly_fits && is_long_enough && titles <= fitting + 1 && !could_be_prose && !are_calls &&
                         !has_formula && !are_digit_groups;
  layout.may_be_text = layout.figure_column == 0 && (separator == ':' || separator == '=');
  layout.resembles_table = layout.is_flawless && body >= 2 && titles <= body && (separator != ' ' || wordy <= 2);
  return score;
}

bool may_be_list(const CountLayout& columns) {
  // "0,5" above "0,25" are decimals, but "2,40" above "0,25" are rows.
  const auto has_symbol = [](const Row& row) { return row.text(0) != "0"; };
  return columns.separator != ',' || columns.width > 2 || none_of(columns.rows, has_symbol);
}

// Whether `other` reads the faulty rows of `columns` too, and not something else in their place.
bool mends_rows(const CountLayout& other, const CountLayout& columns) {
  const auto agree = [&](const Row& row, const Row& other_row) {
    const Entry entry = columns.entry(row);
    return entry.fault != RowFault::kNoCount && entry.symbol.find(other_row.text(0)) != std::string_view::npos;
  };
  return std::equal(columns.rows.begin(), columns.rows.end(), other.rows.begin(), other.rows.end(), agree);
}

}  // namespace

void list_count_columns(CountLayout& layout) {
  const size_t judged = std::min(layout.rows.size(), kSampledRows);
  for (size_t column = 0; column < layout.width; ++column) {
    const auto has_number = [&](const Row& row) { return is_number(row.text(column)); };
    const size_t numbers = std::count_if(layout.rows.begin(), layout.rows.begin() + judged, has_number);
    if (column == layout.symbol_column || 2 * numbers < judged) continue;
    layout.count_columns.push_back({column + 1, column < layout.headings.size() ? layout.headings[column] : ""});
  }
}

std::optional<CountLayout> best_columns(std::string_view sample, std::string_view separators) {
  std::optional<CountLayout> best;
  size_t best_score = 0;
  for (const char separator : separators) {
    if (contains(kPlainSeparators, {&separator, 1}) && !contains(sample, {&separator, 1})) continue;
    std::optional<Columns> columns = read_columns(sample, separator, {is_number}, kSampledRows);
    if (!columns) continue;
    CountLayout layout{std::move(*columns)};
    const size_t score = judge_columns(layout);
    if (best && score <= best_score) continue;
    best = std::move(layout);
    best_score = score;
  }
  if (best) list_count_columns(*best);
  return best;
}

size_t line_of_faulty_count(const CountLayout& columns) {
  size_t line = 0;
  for (const Row& row : columns.rows) {
    const Entry entry = columns.entry(row);
    if (entry.fault == RowFault::kNone) continue;
    const bool lacks_count = entry.count.empty() || is_failed_count(entry.count) || entry.symbol.empty();
    const bool has_width =
        row.cells.size() == columns.width || (columns.separator == ' ' && row.cells.size() + 1 == columns.width);
    const bool is_remark = &row == &columns.rows.back() && role_of(entry.symbol) > Role::kShare &&
                           looks_like_symbol(columns.entry(columns.rows[0]).symbol);
    if (line != 0 || !lacks_count || !has_width || is_remark) return 0;
    line = row.line;
  }
  return columns.sound_rows > 0 ? line : 0;
}

bool pairs_explain_more(const CountLayout& columns, std::string_view text) {
  constexpr size_t kComparedRows = 3;
  if (columns.rows.empty()) return false;
  const auto has_escapes = [](const Row& row) {
    return row.text(0).size() > 1 && (row.source[0] == '"' ? row.source[1] == '\\' : quoted_size(row.source) > 0);
  };
  if ((columns.separator == ':' || columns.separator == '=') && any_of(columns.rows, has_escapes)) return true;
  const std::string_view last = columns.rows[std::min(columns.rows.size(), kComparedRows) - 1].source;
  const char* start = columns.rows[0].source.data();
  const Table pairs = read_pairs(text.substr(start - text.data(), last.data() + last.size() - start), {is_number});
  if (pairs.rows.size() < 2) return false;
  const std::vector<std::string>& headings = columns.headings;
  if (pairs.rows[0].line == pairs.rows[1].line) {
    return headings.empty() ? looks_like_symbol(pairs.rows[1].text(0))
                            : std::count(headings.begin(), headings.end(), headings[0]) > 1;
  }
  // The arrow of "1 -> 7" is no symbol.
  const bool is_between =
      columns.symbol_column == 1 || (columns.figure_column == 2 && is_number(columns.rows[0].text(0)));
  const bool has_link = pairs.is_linked && is_between && columns.rows[0].text(1) == columns.rows.back().text(1);
  return columns.header_line == 0 &&
         (has_link || (pairs.is_framed && (columns.width > 2 || !is_one_character(columns.rows[0].text(0)))));
}

bool may_replace(const CountLayout& other, const CountLayout& columns) {
  const size_t rows = columns.rows.size();
  const bool has_header = columns.header_line > 0 && columns.names_symbols && columns.is_convincing;
  const bool is_whole = columns.is_flawless && rows > 1;
  const auto is_entry = [&](const Line& line) {
    return line.number >= columns.first_line && line.number < other.first_line;
  };
  const bool keeps_entries = none_of(other.skipped, is_entry);
  if (other.form == Form::kLiteral) return true;
  if (other.form == Form::kList) return !has_header && (!is_whole || may_be_list(columns));
  if (other.form == Form::kSideways) {
    const bool names_counts = has_header && columns.headings[columns.figure_column].size() > 1;
    const auto has_count = [&](const Line& line) { return line.number >= columns.first_line && has_digit(line.text); };
    return keeps_entries &&
           !(is_whole && (names_counts || (columns.width == 2 && columns.first_line <= other.first_line) ||
                          any_of(other.skipped, has_count)));
  }
  // The comma in "a = 0,25 = 1/4" parts no pairs.
  const bool cuts_count = is_whole && other.rows.size() > rows && is_all_digits(other.rows[1].text(0)) &&
                          columns.entry(columns.rows[0]).count.find(',') != std::string_view::npos;
  // A title of three words lines up with "- red 5".
  const bool is_list =
      other.is_framed && is_whole && is_listed(columns.rows.back().text(0), kBullets) && columns.width > 2;
  if ((!keeps_entries && !is_list) || cuts_count) return false;
  if (!columns.is_flawless && other.remark_line == 0 && other.sound_rows <= rows) {
    const bool has_same_rows = 2 * columns.sound_rows > rows && 3 * other.rows.size() > 2 * rows;
    if (has_header || (has_same_rows && !mends_rows(other, columns))) return false;
  }
  if (other.form == Form::kStacked) return !is_whole;
  const auto is_split = [&](const Row& row) { return columns.entry(row).fault == RowFault::kSplitNumber; };
  return other.is_linked || other.rows.size() > rows ||
         (none_of(columns.rows, is_split) &&
          (other.is_framed || other.remark_line > 0 || 2 * columns.sound_rows < rows));
}

}  // namespace beadcode
