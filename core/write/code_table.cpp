#include "core/write/code_table.h"

#include <algorithm>
#include <numeric>

#include "core/base/escape.h"
#include "core/base/symbol_label.h"
#include "core/code/codeword_list.h"
#include "core/write/text_table.h"

namespace beadcode {
namespace {

enum TableColumn { kSymbolColumn, kCountColumn, kShareColumn, kCodewordColumn };

class TableCells {
 public:
  TableCells(const Code& code, const TableWording& wording)
      : code_(code),
        wording_(wording),
        lengths_(code.tree.codeword_lengths(code.costs.units)),
        weight_(std::accumulate(code.symbols.counts.units.begin(), code.symbols.counts.units.end(), int64_t{0})) {}

  TextTable table(size_t most_rows = SIZE_MAX) const {
    const size_t rows = std::min(code_.symbols.size(), most_rows);
    check_listable(code_.tree, rows);
    const std::string unit = wording_.unit.empty() ? "" : " (" + wording_.unit + ")";
    return {{wording_.symbol, wording_.count, wording_.share, wording_.codeword, wording_.length + unit},
            "lrrlr",
            rows,
            [this](size_t symbol) { return row(symbol); }};
  }

  TextCells row(size_t symbol) const {
    std::string percent = std::to_string(10'000'000 + share(symbol, 10'000)).substr(3);
    percent.insert(3, wording_.decimal_comma ? "," : ".");
    percent.erase(0, std::min<size_t>(percent.find_first_not_of('0'), 2));
    return {symbol_label(code_.symbols.names[symbol]), wording_.number(code_.symbols.counts[symbol]), percent + " %",
            written_letters(code_.tree.codeword(symbol), code_.costs.size()),
            wording_.number({lengths_[symbol], code_.costs.places})};
  }

  // Rounded, in parts of `whole`.
  int64_t share(size_t symbol, int64_t whole) const {
    if (weight_ == 0) return 0;
    return static_cast<int64_t>((Int128{code_.symbols.counts.units[symbol]} * whole + weight_ / 2) / weight_);
  }

 private:
  const Code& code_;
  const TableWording& wording_;
  std::vector<int64_t> lengths_;
  int64_t weight_;
};

}  // namespace

std::string table_as_text(const Code& code, const TableWording& wording, size_t most_rows) {
  return as_aligned_text(TableCells(code, wording).table(most_rows));
}

std::string table_as_csv(const Code& code, const TableWording& wording) {
  const TableCells all(code, wording);
  TextTable table = all.table();
  table.alignment[kCodewordColumn] = 'r';
  table.row = [&](size_t symbol) {
    TextCells cells = all.row(symbol);
    cells[kSymbolColumn] = code.symbols.names[symbol];
    cells[kShareColumn] = wording.number({all.share(symbol, 1'000'000), 6});
    // With spaces, since a spreadsheet would take 0011 for the number 11.
    cells[kCodewordColumn] = written_letters(code.tree.codeword(symbol), SIZE_MAX);
    return cells;
  };
  return as_csv(table, wording.decimal_comma ? ';' : ',');
}

std::string table_as_markdown(const Code& code, const TableWording& wording) {
  return as_markdown(TableCells(code, wording).table());
}

std::string table_as_latex(const Code& code, const TableWording& wording) {
  return as_latex(TableCells(code, wording).table(), "\\multicolumn{4}{l}{" + latex_escaped(wording.total) + "} & " +
                                                         latex_escaped(wording.number(code.total())));
}

}  // namespace beadcode
