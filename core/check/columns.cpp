// A table without headings may still have several columns, such as "e 5 11 2". Its codewords or lengths are those from
// which the other columns follow.
#include <algorithm>
#include <cmath>

#include "core/check/layout.h"
#include "core/input/numbers.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

struct NumberCell {
  std::string_view digits;  // and any decimal sign
  double number = 0;
  bool is_share = false;
};

std::vector<NumberCell> number_cells(std::string_view value, bool commas_separate) {
  const std::string_view characters = commas_separate ? "0123456789./" : "0123456789./,";
  std::vector<NumberCell> cells;
  for (size_t start = 0; (start = value.find_first_of("0123456789")) != std::string_view::npos;) {
    value.remove_prefix(start);
    const std::string_view digits = trim(value.substr(0, value.find_first_not_of(characters)), ".,");
    value.remove_prefix(digits.size());
    const auto mark = digits.find(',') == std::string_view::npos ? DecimalMark::kPoint : DecimalMark::kComma;
    const std::optional<WrittenNumber> number = parse_number(digits, mark);
    cells.push_back({digits, number ? static_cast<double>(number->millionths) / 1e6 : -1,
                     !is_all_digits(digits) || trim(value).starts_with('%')});
  }
  return cells;
}

bool are_close(double a, double b) { return std::abs(a - b) < 1e-7 * (1 + b); }

class NumberGrid {
 public:
  NumberGrid(const Layout& layout, const Symbols& symbols, const Spelling& spelling, const DecimalList& costs,
             const BeadReader& beads)
      : costs_(costs), beads_(beads) {
    for (const WrittenEntry& entry : layout.entries) {
      const bool commas_separate = costs.places == 0 && entry.value.find_first_of(" \t;|") == std::string::npos;
      rows_.push_back(number_cells(entry.value, commas_separate));
      const std::optional<uint32_t> symbol = spelling.index_of(entry.symbol);
      counts_.push_back(symbol ? to_double(symbols.counts[*symbol]) : 0);
      if (rows_.back().size() < 2 || rows_.back().size() != rows_[0].size()) {
        rows_.clear();
        return;
      }
    }
  }

  std::string_view cell(size_t row, size_t column) const { return rows_[row][column].digits; }

  bool holds_single_beads() const {
    return std::all_of(rows_.begin(), rows_.end(), [&](const std::vector<NumberCell>& row) {
      return std::all_of(row.begin(), row.end(), [&](const NumberCell& cell) {
        const WrittenBeads word = beads_.read(cell.digits);
        return word.unknown.empty() && word.letters.size() == 1;
      });
    });
  }

  std::optional<size_t> find_column(SheetContent content) const {
    constexpr size_t kMostColumns = 8;
    const size_t columns = rows_.empty() || rows_[0].size() > kMostColumns ? 0 : rows_[0].size();
    for (size_t column = 0; column < columns; ++column) {
      if (holds(column, counts_) || (holds_shares(column) && costs_.places == 0)) continue;
      const std::vector<double> lengths = lengths_in(column, content);
      if (lengths.empty()) continue;
      std::vector<double> products = lengths;
      for (size_t row = 0; row < rows_.size(); ++row) products[row] *= counts_[row];
      size_t explained = 0;
      for (size_t other = 0; other < columns; ++other) {
        const bool follows = holds(other, counts_) || holds(other, lengths) || holds(other, products);
        explained += other == column || follows || holds_shares(other) ? 1 : 0;
      }
      if (explained == columns) return column;
    }
    return std::nullopt;
  }

 private:
  // In most rows, since homework has its mistakes.
  bool holds(size_t column, const std::vector<double>& numbers) const {
    size_t matches = 0;
    for (size_t row = 0; row < rows_.size(); ++row)
      matches += are_close(rows_[row][column].number, numbers[row]) ? 1 : 0;
    return 2 * matches > rows_.size();
  }

  bool holds_shares(size_t column) const {
    return std::any_of(rows_.begin(), rows_.end(), [&](const auto& row) { return row[column].is_share; });
  }

  // Empty if the column cannot have that content.
  std::vector<double> lengths_in(size_t column, SheetContent content) const {
    std::vector<double> lengths;
    for (const std::vector<NumberCell>& row : rows_) {
      const WrittenBeads word = beads_.read(row[column].digits);
      const bool are_words = content == SheetContent::kCodewords;
      if (are_words && (!word.unknown.empty() || row[column].is_share)) return {};
      lengths.push_back(are_words ? to_double(chain_length(word.letters, costs_)) : row[column].number);
    }
    return lengths;
  }

  const DecimalList& costs_;
  const BeadReader& beads_;
  std::vector<std::vector<NumberCell>> rows_;  // none unless all have the same number of cells
  std::vector<double> counts_;                 // by row
};

}  // namespace

void choose_column(Layout& layout, const Symbols& symbols, const Spelling& spelling, const DecimalList& costs,
                   const BeadReader& beads, std::optional<SheetContent> wanted) {
  const NumberGrid grid(layout, symbols, spelling, costs, beads);
  // "a 0 1" is a codeword written bead by bead.
  if (layout.entries[0].value.find('\t') == std::string::npos && grid.holds_single_beads()) return;
  std::optional<size_t> column = grid.find_column(wanted.value_or(SheetContent::kCodewords));
  if (!column && !wanted) column = grid.find_column(SheetContent::kLengths);
  if (!column) return;
  for (size_t row = 0; row < layout.entries.size(); ++row) {
    layout.entries[row].value = std::string(grid.cell(row, *column));
  }
  layout.content.reset();
  layout.notices.emplace_back(
      "column-chosen", "Number {0} after each symbol was read. The others are counts, shares or lengths.", *column + 1);
}

}  // namespace beadcode
