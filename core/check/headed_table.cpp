// Reads a sheet whose columns or rows have headings, as our exports, spreadsheets and lecture notes do.
#include <algorithm>

#include "core/check/layout.h"
#include "core/input/fields.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

// A title, or the summary of `beadcode solve`, may stand above the headings.
constexpr size_t kLinesAboveHeadings = 12;

constexpr std::string_view kSymbolHeadings =
    "symbol symbols symbole zeichen char character letter buchstabe byte word wort";
constexpr std::string_view kCodewordHeadings =
    "codeword codewords code codewort codewörter kodewort codierung kodierung beads perlen "
    "huffmancode binärcode bitfolge encoding";
constexpr std::string_view kLengthHeadings =
    "length lengths länge längen laenge codelänge wortlänge codewortlänge "
    "bitlänge";

using Texts = std::vector<std::string>;

struct TextRow {
  size_t line;
  Texts cells;
};

// "Length (mm)" and "Code word" count, "Code length" is a length.
bool is_heading(std::string_view cell, std::string_view headings) {
  const std::string name = ascii_lower_case(trim(cell.substr(0, cell.find('(')), " :*\t"));
  std::string joined = name;
  std::erase_if(joined, [](char sign) { return sign == ' ' || sign == '-'; });
  if (joined.starts_with("total")) return false;
  return !name.empty() && (is_listed(joined, headings) || (headings == kLengthHeadings && name.ends_with(" length")));
}

struct Headings {
  explicit Headings(const Texts& cells) {
    const auto find = [&](std::string_view headings) -> std::optional<size_t> {
      for (size_t at = 0; at < cells.size(); ++at) {
        if (is_heading(cells[at], headings)) return at;
      }
      return std::nullopt;
    };
    symbol = find(kSymbolHeadings);
    codeword = find(kCodewordHeadings);
    length = find(kLengthHeadings);
  }

  bool complete() const { return symbol && (codeword || length); }

  std::optional<size_t> symbol;
  std::optional<size_t> codeword;
  std::optional<size_t> length;
};

Texts split_at(std::string_view line, std::string_view gap) {
  Texts cells;
  for (line = trim(line); !line.empty();) {
    const size_t end = std::min({line.find(gap), line.find('\t'), line.size()});
    cells.emplace_back(line.substr(0, end));
    line = trim(line.substr(end));
  }
  return cells;
}

// At every space, but "12.5 %" and "Length (mm)" stay whole.
Texts split_at_spaces(std::string_view line, bool keeps_units) {
  Texts cells = split_at(line, " ");
  const auto is_unit = [](const std::string& cell) { return cell == "%" || (cell.size() > 2 && cell[0] == '('); };
  if (keeps_units && !cells.empty()) cells.erase(std::remove_if(cells.begin() + 1, cells.end(), is_unit), cells.end());
  return cells;
}

// The separator ' ' stands for columns aligned with spaces, of which there should be `columns`.
Texts cells_of_line(std::string_view line, char separator, size_t columns) {
  if (separator == '|') return markdown_cells(line);
  Texts cells = split_at(line, "  ");
  if (cells.size() != columns) cells = split_at_spaces(line, false);
  return cells.size() == columns ? cells : split_at_spaces(line, true);
}

std::vector<TextRow> rows_of(std::string_view text, char separator, size_t first_line, size_t columns) {
  std::vector<TextRow> rows;
  if (separator == '|' || separator == ' ') {
    for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) {
      if (line->text.size() > 2 && trim(line->text, "-=+| ").empty()) continue;
      Texts cells = cells_of_line(line->text, separator, columns);
      if (!cells.empty()) rows.push_back({first_line + line->number - 1, std::move(cells)});
    }
    return rows;
  }
  RowReader reader(text, separator);
  for (Row row; reader.next(row);) {
    rows.push_back({first_line + row.line - 1, {}});
    for (Field& field : row.fields) rows.back().cells.push_back(std::move(field.text));
  }
  return rows;
}

Layout layout_of(const std::vector<TextRow>& rows, const Headings& headings, const Spelling& spelling, char separator,
                 std::optional<SheetContent> wanted) {
  const bool takes_codewords = headings.codeword && !(wanted == SheetContent::kLengths && headings.length);
  const size_t value_column = takes_codewords ? *headings.codeword : *headings.length;
  Layout layout;
  layout.content = takes_codewords ? SheetContent::kCodewords : SheetContent::kLengths;
  for (const TextRow& row : rows) {
    const auto cell = [&](std::optional<size_t> column) {
      return column && *column < row.cells.size() ? std::string_view(row.cells[*column]) : std::string_view();
    };
    const std::string_view value = trim(cell(value_column), " \"'`");
    if (value.empty()) continue;
    if (cell(headings.symbol).empty()) fail("bad-code-table", "Line {0} has no symbol. Write a space as ␣.", row.line);
    const std::string_view symbol = cell(headings.symbol);
    const bool is_label = separator == ' ' || separator == '|';
    layout.entries.push_back({is_label ? spelling.meant_by_label(symbol) : spelling.meant_in_csv(symbol),
                              std::string(value), row.line,
                              std::string(takes_codewords ? trim(cell(headings.length)) : "")});
  }
  return layout;
}

// A cell too few or too many would shift the columns, and a count could pass for a codeword.
void check_cell_counts(const std::vector<TextRow>& rows, size_t columns, char separator) {
  for (const TextRow& row : rows) {
    const auto is_filled = [](const std::string& cell) { return !trim(cell).empty(); };
    const bool has_surplus =
        row.cells.size() > columns && std::any_of(row.cells.begin() + columns, row.cells.end(), is_filled);
    if (has_surplus || (separator == ' ' && row.cells.size() < columns)) {
      fail("bad-code-table", "Line {0} has {1} cells, but the table has {2} columns.", row.line, row.cells.size(),
           columns);
    }
  }
}

// The symbols stand in the first of `rows`, and each row starts with its heading.
std::optional<Layout> read_sideways(std::vector<TextRow> rows, const Spelling& spelling, char separator,
                                    std::optional<SheetContent> wanted) {
  Texts first_cells;
  for (const TextRow& row : rows) first_cells.push_back(row.cells[0]);
  const Headings headings(first_cells);
  if (!headings.complete()) return std::nullopt;
  const TextRow& values = rows[headings.codeword ? *headings.codeword : *headings.length];
  check_cell_counts({values}, rows[0].cells.size(), separator);
  std::vector<TextRow> columns(rows[0].cells.size() - 1, {values.line, Texts(rows.size())});
  for (size_t row = 0; row < rows.size(); ++row) {
    for (size_t column = 0; column < std::min(columns.size(), rows[row].cells.size() - 1); ++column) {
      columns[column].cells[row] = rows[row].cells[column + 1];
    }
  }
  return layout_of(columns, headings, spelling, separator, wanted);
}

}  // namespace

std::vector<std::string> markdown_cells(std::string_view line) {
  line = trim(line);
  if (trim(line, "|-: ").empty()) return {};
  Texts cells(1);
  for (line.remove_prefix(line.starts_with('|') ? 1 : 0); !line.empty();) {
    size_t size = 1;
    if (line[0] == '|') {
      if (line.size() > 1) cells.emplace_back();
    } else if (line[0] == '\\' && line.size() > 1 && std::string_view("\\|`*_[]#~^$<>&").find(line[1]) != line.npos) {
      cells.back() += line[size++];
    } else if (line.starts_with("&lt;") || line.starts_with("&gt;") || line.starts_with("&amp;")) {
      cells.back() += line[1] == 'l' ? '<' : line[1] == 'g' ? '>' : '&';
      size = line.find(';') + 1;
    } else {
      cells.back() += line[0];
    }
    line.remove_prefix(size);
  }
  for (std::string& cell : cells) cell = std::string(trim(cell));
  return cells;
}

std::optional<Layout> read_bare_sideways(std::string_view text, const Spelling& spelling) {
  const std::optional<Line> first = next_filled_line(text);
  if (!first) return std::nullopt;
  for (const char separator : {'\t', '|', ';', ',', ' '}) {
    const std::vector<TextRow> top = rows_of(first->text, separator, first->number, 0);
    if (top.empty() || top[0].cells.size() < 2) continue;
    const Texts& symbols = top[0].cells;
    const auto is_known = [&](const std::string& cell) { return !has_digit(cell) && spelling.knows(cell); };
    if (2 * std::count_if(symbols.begin(), symbols.end(), is_known) <= std::ssize(symbols)) continue;
    if (!is_known(symbols[1])) continue;

    Layout layout;
    for (const TextRow& row : rows_of(text.substr(first->end), separator, first->number + 1, symbols.size())) {
      const auto is_number = [](const std::string& cell) { return !cell.empty() && is_digit(cell[0]); };
      if (!std::all_of(row.cells.begin(), row.cells.end(), is_number)) return std::nullopt;
      if (row.cells.size() != symbols.size()) {
        fail("bad-code-table", "Line {0} has {1} cells, but the table has {2} columns.", row.line, row.cells.size(),
             symbols.size());
      }
      for (size_t column = 0; column < symbols.size(); ++column) {
        if (symbols[column].empty()) fail("bad-code-table", "Line {0} has no symbol. Write a space as ␣.", top[0].line);
        if (column < layout.entries.size()) {
          layout.entries[column].value += '\t' + row.cells[column];
        } else {
          layout.entries.push_back({spelling.meant(symbols[column]), row.cells[column], row.line});
        }
      }
    }
    if (!layout.entries.empty()) return layout;
  }
  return std::nullopt;
}

std::optional<Layout> read_headed_table(std::string_view text, const Spelling& spelling, const BeadReader& beads,
                                        std::optional<SheetContent> wanted) {
  constexpr size_t kMostSidewaysRows = 16;
  std::optional<Line> line = next_filled_line(text);
  for (size_t tried = 0; line && tried < kLinesAboveHeadings; ++tried, line = next_filled_line(text, *line)) {
    for (const char separator : {'\t', '|', ';', ',', ' '}) {
      const std::vector<TextRow> first =
          rows_of(line->text, separator, line->number, split_at(line->text, "  ").size());
      if (first.empty()) continue;
      const Texts cells =
          separator == ' ' && !Headings(first[0].cells).complete() ? split_at_spaces(line->text, true) : first[0].cells;
      const Headings headings(cells);
      if (!headings.symbol || cells.size() < 2) continue;
      // "Mean length 2.6 per symbol" is a sentence.
      const auto is_number = [](const std::string& cell) { return !cell.empty() && is_digit(cell[0]); };
      if (headings.complete() && std::any_of(cells.begin(), cells.end(), is_number)) continue;
      const std::string_view body = text.substr(std::min(line->end, text.size()));
      if (headings.complete() && separator == ' ' && cells.size() == 2) {
        Layout layout = read_pairs(body, spelling, beads, line->number + 1);
        layout.content = headings.codeword ? SheetContent::kCodewords : SheetContent::kLengths;
        return layout;
      }
      // In a list of words, "letter" may be a symbol and not a heading.
      if (!headings.complete() && (headings.symbol != 0 || spelling.knows(cells[0]))) continue;
      std::vector<TextRow> rows = rows_of(body, separator, line->number + 1, cells.size());
      if (headings.complete()) {
        check_cell_counts(rows, cells.size(), separator);
        return layout_of(rows, headings, spelling, separator, wanted);
      }
      if (rows.size() >= kMostSidewaysRows) continue;
      rows.insert(rows.begin(), {line->number, separator == ' ' ? split_at_spaces(line->text, false) : cells});
      if (auto layout = read_sideways(std::move(rows), spelling, separator, wanted)) return layout;
    }
  }
  return std::nullopt;
}

}  // namespace beadcode
