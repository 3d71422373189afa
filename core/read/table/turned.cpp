// Tables whose entries do not run along the lines: on their side, with a cell on each line, or backwards.
#include <algorithm>
#include <cstdlib>

#include "core/base/limits.h"
#include "core/read/table/table.h"

namespace beadcode {
namespace {

// A row of a table on its side.
struct Strip {
  std::string heading;
  std::vector<Cell> cells;
};

// The last `size` cells, with what stands before them as the heading.
Strip strip_of(const Row& row, size_t size) {
  const size_t start = row.cells.size() - std::min(size, row.cells.size());
  Strip strip{{}, {row.cells.begin() + start, row.cells.end()}};
  for (size_t at = 0; at < start; ++at) strip.heading += row.cells[at].text + ' ';
  strip.heading = std::string(trim(strip.heading, " :=|"));
  return strip;
}

// As 1 2 3 and 4 5 6 do.
bool counts_up(const std::vector<Cell>& cells) {
  const auto has_gap = [](const Cell& a, const Cell& b) {
    return b.text != std::to_string(std::atol(a.text.c_str()) + 1LL);
  };
  return std::adjacent_find(cells.begin(), cells.end(), has_gap) == cells.end();
}

class SidewaysReader {
 public:
  SidewaysReader(std::string_view text, char separator, const Vocabulary& vocabulary) : vocabulary_(vocabulary) {
    RowReader reader(text, separator, kMaxSymbols);
    for (Row row; rows_.size() <= kMostLines && reader.next(row);) {
      while (row.cells.back().text.empty()) row.cells.pop_back();
      if (separator == ',' || separator == ';') split_off_heading(row.cells);
      rows_.push_back(row);
    }
  }

  static constexpr size_t kMostLines = 40;

  // A long table may be broken into several blocks.
  Table read() {
    const bool is_upside_down =
        rows_.size() == 2 && role_of(rows_[1].text(0)) == Role::kSymbol && role_of(rows_[0].text(0)) > Role::kSymbol;
    if (is_upside_down) std::swap(rows_[0], rows_[1]);
    for (size_t top = 0; top < rows_.size();) {
      const size_t used = read_block(top);
      if (used == 0) table_.skipped.push_back({rows_[top].source, rows_[top].line});
      top += std::max<size_t>(used, 1);
    }
    return std::move(table_);
  }

 private:
  // "Symbols: a, b, c" has none of its separators behind the heading.
  void split_off_heading(std::vector<Cell>& cells) const {
    const size_t end = cells[0].text.find_last_of(" :=");
    if (end == std::string::npos || end == 0 || cells[0].is_quoted || vocabulary_.is_symbol(cells[0].text)) return;
    const std::string last = cells[0].text.substr(end + 1);
    const bool is_linked = contains_any(cells[0].text, ":=");
    if (last.empty() || !(is_linked || vocabulary_.is_figure(last) || vocabulary_.is_symbol(last))) return;
    if (cells.size() > 1 && cells[1].text.starts_with(cells[0].text.substr(0, end + 1))) return;
    cells[0].text.resize(end);
    cells.insert(cells.begin() + 1, {last});
  }

  // Of the figures with which a row ends; 0 if there is one among the words before them.
  size_t figures_in(const Row& row) const {
    const auto is_figure = [&](const Cell& cell) { return vocabulary_.is_figure(cell.text); };
    const auto heading = std::find_if_not(row.cells.rbegin(), row.cells.rend(), is_figure);
    return std::any_of(heading, row.cells.rend(), is_figure) ? 0 : heading - row.cells.rbegin();
  }

  // Whether the symbols are in the top row, and not in the first column.
  bool lies_on_its_side(const std::vector<Strip>& strips) const {
    const std::vector<Cell>& top = strips[0].cells;
    size_t symbols = 0;
    size_t numbers = 0;
    size_t headings = 0;
    for (const Cell& cell : top) {
      symbols += vocabulary_.is_symbol(cell.text) || cell.is_quoted;
      const bool is_number = has_digit(cell.text) && vocabulary_.is_figure(cell.text);
      if (is_number && !cell.is_quoted && !is_all_digits(trim(cell.text, "+-")) && !vocabulary_.message) return false;
      numbers += is_number;
      headings += cell.text.size() > 1 && role_of(cell.text) > Role::kSymbol && !is_total(cell.text);
    }
    // Among figures without quotes, one with them is a symbol.
    const size_t quoted = count_if(strips.back().cells, std::mem_fn(&Cell::is_quoted));
    const auto is_bare = [](const Cell& cell) { return cell.is_quoted && is_all_digits(cell.text); };
    if (quoted < strips.back().cells.size() && any_of(strips.back().cells, is_bare)) return false;
    const bool is_one_row = strips.size() == 2 && top.size() > 2;
    if (vocabulary_.message)
      return numbers < top.size() || role_of(strips[0].heading) == Role::kSymbol || (is_one_row && symbols == numbers);
    const std::string& left = strips[1].heading;
    const bool names_figures =
        (role_of(left) == Role::kCount || role_of(left) == Role::kShare) && (left.size() > 1 || strips.size() == 2);
    const bool names_symbols = role_of(strips[0].heading) == Role::kSymbol;
    if (numbers == top.size()) {
      if (is_one_row && left.size() != 1 && counts_up(top) && !counts_up(strips[1].cells)) return true;
      if (left.empty()) return is_one_row && !is_all_digits(strips[1].cells[0].text);
      return names_figures && (names_symbols || is_listed(strips[0].heading, "x i k X x_i") ||
                               (strips.size() == 2 && left.size() > 1 && role_of(strips[0].heading) == Role::kUnknown));
    }
    const bool has_letters = left.empty() && symbols > numbers + 1;
    if ((names_symbols || has_letters) && symbols == top.size() && is_one_row) return true;
    if (headings > 0 && 2 * symbols <= top.size()) return false;
    if (left.empty() && top.size() == 2)
      return strips.size() == 2 && symbols == 2 && numbers == 0 && top[1].text != "p";
    if (names_figures)
      return 2 * symbols > top.size() || strips.size() == 2 ||
             (strips.size() <= top.size() && role_of(strips.back().heading) > Role::kSymbol);
    const bool has_symbols = 2 * symbols > top.size() && strips.size() <= top.size();
    return 2 * numbers < top.size() &&
           (left.empty() ? strips.size() == 2 || has_symbols : has_symbols && !vocabulary_.is_symbol(left));
  }

  // Returns the number of rows used.
  size_t read_block(size_t top) {
    const size_t size = top + 1 < rows_.size() ? figures_in(rows_[top + 1]) : 0;
    if (size < (table_.rows.empty() ? 2 : 1) || rows_[top].cells.size() < std::min<size_t>(size, 2)) return 0;
    std::vector<Strip> strips{strip_of(rows_[top], size)};
    for (size_t at = top + 1; at < rows_.size() && figures_in(rows_[at]) == size; ++at) {
      strips.push_back(strip_of(rows_[at], size));
      if (at > top + 1 && role_of(strips.back().heading) == Role::kSymbol) {
        strips.pop_back();
        break;
      }
    }
    if (!lies_on_its_side(strips)) return 0;

    const std::vector<Cell>& above = rows_[top].cells;
    const bool has_surplus = above.size() > size && !above[above.size() - size - 1].is_blank() &&
                             above[above.size() - size - 1].text != rows_[top + 1].text(above.size() - size - 1) &&
                             vocabulary_.is_symbol(above[above.size() - size - 1].text) &&
                             (strips[1].heading.empty() || role_of(above[0].text) == Role::kSymbol) &&
                             !(above.size() == size + 2 && is_listed(above[1].text, "x x_i s_i"));
    if (has_surplus || above.size() < size || role_of(strips[0].cells[0].text) == Role::kSymbol) {
      table_.fault = uneven_lines(vocabulary_, rows_[top + 1].line, rows_[top].line);
    }
    table_.headings.clear();
    for (const Strip& strip : strips) table_.headings.push_back(strip.heading);
    for (size_t column = 0; column < strips[0].cells.size(); ++column) {
      Row& row = table_.rows.emplace_back(Row{rows_[top + 1].line, rows_[top + 1].source});
      for (Strip& strip : strips) row.cells.push_back(std::move(strip.cells[column]));
      std::string& symbol = row.cells[0].text;
      if (!vocabulary_.message && symbol.starts_with('\'') && quoted_size(symbol) == symbol.size())
        symbol = without_quotes(symbol);
    }
    return strips.size();
  }

  const Vocabulary& vocabulary_;
  std::vector<Row> rows_;
  Table table_{Form::kSideways};
};

}  // namespace

Table read_sideways(std::string_view text, const Vocabulary& vocabulary) {
  size_t lines = 0;
  bool may_have_figures = vocabulary.message != nullptr;
  for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) {
    if (++lines > SidewaysReader::kMostLines) return {};
    may_have_figures |= has_digit(line->text.substr(line->text.size() - std::min<size_t>(line->text.size(), 24)));
  }
  Table best;
  for (const char separator : may_have_figures ? separators_in(text) : "") {
    Table table = SidewaysReader(text, separator, vocabulary).read();
    const auto merit = [](const Table& one) { return std::pair(!one.rows.empty() && !one.fault, one.rows.size()); };
    // "a, b" and "a | b" split at spaces too, but wrongly.
    const auto keeps_comma = [](const Cell& cell) { return cell.text.size() > 1 && cell.text.ends_with(','); };
    const bool splits_wrongly = separator == ' ' && table.rows.size() > 1 && any_of(table.rows[0].cells, keeps_comma);
    if (!splits_wrongly && merit(table) > merit(best)) best = std::move(table);
  }
  return best;
}

Table read_stacked(std::string_view text, const Vocabulary& vocabulary) {
  constexpr size_t kMostLinesAbove = 12;
  constexpr size_t kMostColumns = 6;
  std::vector<Line> lines;
  size_t first_figure = 0;
  for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) {
    line->text = trim(line->text);
    if (is_decoration(line->text)) continue;
    const bool is_figure = vocabulary.is_figure(line->text);
    const bool is_symbol = vocabulary.is_symbol(line->text);
    if (first_figure == 0 && is_figure) first_figure = lines.size();
    const bool has_words = !is_figure && !is_symbol &&
                           (contains_any(line->text, "\t,;:=") || words_of(line->text).size() > 2 ||
                            (contains(line->text, " ") && (has_digit(line->text) || vocabulary.message)));
    if (first_figure > 0 ? has_words : lines.size() > kMostLinesAbove && !is_symbol) return {};
    lines.push_back(*line);
  }
  if (first_figure == 0) return {};

  // Row by row, or else all symbols and then all figures.
  const auto table_of = [&](size_t start, size_t width, size_t row_step, size_t cell_step) {
    Table table{Form::kStacked};
    for (size_t row = 0; row < (lines.size() - start) / width; ++row) {
      const size_t first = start + row * row_step;
      table.rows.push_back({lines[first].number, lines[first].text});
      for (size_t cell = 0; cell < width; ++cell) {
        const std::string_view written = lines[first + cell * cell_step].text;
        if (cell > 0 ? !vocabulary.is_figure(written) : has_digit(written) && contains(written, ",")) return Table();
        table.rows.back().cells.push_back({std::string(written)});
      }
    }
    const size_t titles = start >= width ? start - width : start;
    table.skipped.assign(lines.begin(), lines.begin() + titles);
    for (size_t at = titles; at < start; ++at) table.headings.emplace_back(lines[at].text);
    return table;
  };
  if (first_figure > 1 && 2 * first_figure == lines.size() && role_of(lines[0].text) != Role::kSymbol) {
    return table_of(0, 2, 1, first_figure);
  }
  if (first_figure > 3 && 2 * first_figure == lines.size() + 2 &&
      role_of(lines[first_figure - 1].text) > Role::kSymbol) {
    return table_of(1, 2, 1, first_figure - 1);
  }
  for (size_t width = 2; width <= kMostColumns; ++width) {
    Table table = table_of(first_figure - 1, width, width, 1);
    if (table.rows.size() < 2) continue;
    if ((lines.size() - first_figure + 1) % width != 0) table.leftovers.push_back(lines.back());
    return table;
  }
  return {};
}

Table read_reversed(std::string_view text, const Vocabulary& vocabulary) {
  Table table{Form::kPairs};
  for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) {
    if (is_decoration(line->text)) continue;
    std::string_view whole = trim(line->text);
    if (whole.ends_with("',") || whole.ends_with("\",")) whole.remove_suffix(1);
    const size_t quoted = whole.size() > 3 && quoted_size(whole.substr(whole.size() - 3)) == 3 ? 3 : 0;
    size_t start = quoted > 0 ? whole.size() - quoted : whole.find_last_of(" \t") + 1;
    // Nothing but spaces follow the link in "01:  ".
    const bool is_space = line->text.ends_with("  ") && (start == 0 || !vocabulary.is_symbol(whole.substr(start)));
    if (is_space) start = whole.size();
    std::string_view figure = trim(whole.substr(0, start));
    if (figure.ends_with("->")) figure.remove_suffix(2);
    figure = trim(figure, " \t:=>,;|");
    const std::string_view symbol = is_space ? " " : whole.substr(start);
    if (vocabulary.is_figure(figure) && vocabulary.is_symbol(symbol) && figure.find('.', 1) != 1) {
      table.rows.push_back({line->number, line->text, {{std::string(symbol)}, {std::string(figure)}}});
    } else {
      table.skipped.push_back(*line);
    }
  }
  return table;
}

}  // namespace beadcode
