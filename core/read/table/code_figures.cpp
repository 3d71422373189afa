#include "core/read/table/code_rows.h"

#include <algorithm>
#include <cmath>

#include "core/base/limits.h"
#include "core/read/numbers.h"
#include "core/read/table/bead_notation.h"

namespace beadcode {
namespace {

constexpr size_t kMostFigureColumns = 8;

bool are_readable(const MatchedBeads& matched) {
  return all_of(matched.words, [](const WrittenBeads& word) { return word.unknown.empty() && !word.letters.empty(); });
}

class FigureChooser {
 public:
  FigureChooser(Table& table, CodeReading& reading) : table_(table), reading_(reading) {}

  CodeFigures choose() {
    join_beads();
    size_t width = 0;
    for (Row& row : table_.rows) {
      const std::optional<uint32_t> symbol = reading_.spelling.index_of(row.text(table_.symbol_column));
      figures_.counts.push_back(symbol ? to_double(reading_.symbols.counts[*symbol]) : 0);
      width = std::max(width, row.filled_width());
    }
    std::vector<size_t> filled;
    std::vector<size_t> unnamed;
    std::optional<size_t> codewords;
    std::optional<size_t> lengths;
    for (size_t column = 0; column < std::min(width, 4 * kMostFigureColumns); ++column) {
      const auto has_text = [&](const Row& row) { return !trim(row.text(column)).empty(); };
      if (column == table_.symbol_column || none_of(table_.rows, has_text)) continue;
      const Role role = width > 2 && is_bracketed_figure(column) ? Role::kRemark : table_.role_with_labels(column);
      filled.push_back(column);
      if (role == Role::kCodeword && !codewords) codewords = column;
      if (role == Role::kLength && !lengths) lengths = column;
      if (role == Role::kUnknown) unnamed.push_back(column);
    }
    const bool has_header = table_.form != Form::kPairs && lengths && table_.role(*lengths) == Role::kLength &&
                            table_.form != Form::kLiteral;
    std::optional<size_t> column = reading_.content == TableContent::kLengths && lengths ? lengths : codewords;
    if (!column && (has_header || unnamed.empty())) column = lengths;
    const bool is_named = column.has_value();
    if (unnamed.empty()) unnamed = filled;
    if (!column && unnamed.size() == 1 && !(lengths && agree(as_numbers(unnamed[0]), figures_.counts)))
      column = unnamed[0];
    for (const TableContent content : {TableContent::kCodewords, TableContent::kLengths}) {
      if (!column && unnamed.size() <= kMostFigureColumns && reading_.content.value_or(content) == content)
        column = explaining_column(unnamed, content);
    }
    if (!column) column = lengths;
    if (!reading_.content && column && (column == codewords || column == lengths))
      reading_.content = column == codewords ? TableContent::kCodewords : TableContent::kLengths;
    if (column && filled.size() > 1 &&
        (!is_named || table_.headings.size() <= *column || table_.headings[*column].empty())) {
      reading_.notices.emplace_back("column-chosen",
                                    "Number {0} after each symbol was read. The others are counts, shares or lengths.",
                                    1 + (std::find(filled.begin(), filled.end(), *column) - filled.begin()));
    }
    // Failing all that, the cells are beads, or the refusal names the first row that has several numbers.
    figures_.texts.resize(table_.rows.size());
    for (const size_t at : column ? std::vector{*column} : unnamed) {
      const std::vector<std::string> texts = column_texts(at);
      for (size_t row = 0; row < texts.size(); ++row)
        figures_.texts[row] += (figures_.texts[row].empty() || texts[row].empty() ? "" : " ") + texts[row];
    }
    for (size_t row = 0; !column && row < figures_.texts.size(); ++row) {
      for (size_t at = 4 * kMostFigureColumns; at < table_.rows[row].cells.size(); ++at)
        figures_.texts[row] += ' ' + table_.rows[row].cells[at].text;
    }
    if (lengths && column != lengths && table_.role(*lengths) == Role::kLength)
      figures_.stated_lengths = column_texts(*lengths);
    return std::move(figures_);
  }

 private:
  // "a 0 1" is a codeword written bead by bead, and "a 4 011" is not.
  void join_beads() {
    const auto is_bead = [&](const Cell& cell) {
      const std::optional<Decimal> number = length_in(cell.text);
      return !number || (written_beads(cell.text, reading_.costs.size() >= 10).size() == 1 &&
                         to_double(*number) <= reading_.costs.size());
    };
    for (const Row& row : table_.rows) {
      for (size_t at = 1; at < row.cells.size(); ++at) {
        if (row.cells[at].may_continue && row.cells[at].role != Role::kCodeword &&
            !(is_bead(row.cells[at - 1]) && is_bead(row.cells[at])))
          return;
      }
    }
    for (Row& row : table_.rows) {
      std::vector<Cell> joined;
      for (Cell& cell : row.cells) {
        if (cell.may_continue)
          joined.back().text += ' ' + cell.text;
        else
          joined.push_back(std::move(cell));
      }
      row.cells = std::move(joined);
    }
  }

  std::vector<std::string> column_texts(size_t column) const {
    std::vector<std::string> texts;
    for (const Row& row : table_.rows) texts.emplace_back(trim(row.text(column), " \"'`:"));
    return texts;
  }

  // In most rows, since homework has its mistakes.
  static bool agree(const std::vector<double>& numbers, const std::vector<double>& expected) {
    size_t matches = 0;
    for (size_t row = 0; row < expected.size(); ++row)
      matches += std::abs(numbers[row] - expected[row]) < 1e-7 * (1 + expected[row]);
    return 2 * matches > expected.size();
  }

  // Among columns without a heading, the one from which the others follow as counts, shares, lengths or their products.
  std::optional<size_t> explaining_column(const std::vector<size_t>& columns, TableContent content) const {
    std::vector<std::vector<double>> numbers;
    std::vector<bool> are_shares;
    std::vector<double> row_numbers;
    for (const size_t column : columns) {
      numbers.emplace_back();
      are_shares.push_back(false);
      bool has_beads = false;
      for (const std::string& text : column_texts(column)) {
        const std::optional<WrittenNumber> number = parse_number(text);
        numbers.back().push_back(to_double(number ? number->value() : length_in(text).value_or(Decimal{-1})));
        if (number && !is_all_digits(text)) are_shares.back() = true;
        has_beads |= std::count(text.begin(), text.end(), ',') > 1;
      }
      if (has_beads) are_shares.back() = false;
    }
    for (size_t row = 0; row < figures_.counts.size(); ++row) row_numbers.push_back(static_cast<double>(row + 1));
    for (size_t at = 0; at < columns.size(); ++at) {
      if (agree(numbers[at], figures_.counts) ||
          (are_shares[at] && (reading_.costs.places == 0 || content == TableContent::kCodewords)))
        continue;
      std::vector<double> lengths = numbers[at];
      bool is_readable = std::count(lengths.begin(), lengths.end(), -1) == 0;
      if (content == TableContent::kCodewords) {
        const MatchedBeads matched =
            match_beads(column_texts(columns[at]), figures_.counts, reading_.costs, reading_.beads);
        is_readable = are_readable(matched);
        for (size_t row = 0; row < lengths.size(); ++row)
          lengths[row] = to_double(chain_length(matched.words[row].letters, reading_.costs));
      }
      std::vector<double> products = lengths;
      for (size_t row = 0; row < lengths.size(); ++row) products[row] *= figures_.counts[row];
      for (size_t other = 0; other < columns.size(); ++other) {
        const std::vector<double>& figures = numbers[other];
        is_readable &= other == at || are_shares[other] || agree(figures, figures_.counts) || agree(figures, lengths) ||
                       agree(figures, products) ||
                       (columns[other] < table_.symbol_column && agree(figures, row_numbers));
      }
      if (is_readable) return columns[at];
    }
    return std::nullopt;
  }

  // Square brackets hold a codeword in "e 5 [1, 1]", but not in "e 11 [5]".
  bool is_bracketed_figure(size_t column) const {
    if (table_.role(column) != Role::kUnknown || table_.role_with_labels(column) != Role::kCodeword) return false;
    return agree(as_numbers(column), figures_.counts) ||
           !are_readable(match_beads(column_texts(column), figures_.counts, reading_.costs, reading_.beads));
  }

  std::vector<double> as_numbers(size_t column) const {
    std::vector<double> numbers;
    for (const auto& text : column_texts(column)) numbers.push_back(to_double(length_in(text).value_or(Decimal{-1})));
    return numbers;
  }

  Table& table_;
  CodeReading& reading_;
  CodeFigures figures_;
};

}  // namespace

CodeFigures choose_code_figures(Table& table, CodeReading& reading) { return FigureChooser(table, reading).choose(); }

std::optional<Decimal> length_in(std::string_view text) {
  const size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
  if (has_digit(text.substr(end))) return std::nullopt;
  std::string digits(text.substr(0, end));
  std::replace(digits.begin(), digits.end(), ',', '.');
  const std::optional<WrittenNumber> number = parse_number(digits, DecimalMark::kPoint);
  return !number || number->is_rounded || number->millionths > kMaxUnits ? std::nullopt
                                                                         : std::optional(number->value());
}

}  // namespace beadcode
