#include "core/export/code_table.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/codes/symbol_label.h"
#include "core/coding/codeword_list.h"
#include "core/export/escape.h"
#include "core/export/text_width.h"

namespace beadcode {
namespace {

enum TableColumn { kSymbolColumn, kCountColumn, kShareColumn, kCodewordColumn, kLengthColumn, kTableColumns };
using Cells = std::array<std::string, kTableColumns>;

bool holds_numbers(size_t column) { return column != kSymbolColumn && column != kCodewordColumn; }

class TableCells {
 public:
  TableCells(const Code& code, const TableWording& wording)
      : code_(code),
        wording_(wording),
        lengths_(code.tree.codeword_lengths(code.costs.units)),
        weight_(std::accumulate(code.symbols.counts.units.begin(), code.symbols.counts.units.end(), int64_t{0})) {}

  Cells head() const {
    const std::string unit = wording_.unit.empty() ? "" : " (" + wording_.unit + ")";
    return {wording_.symbol, wording_.count, wording_.share, wording_.codeword, wording_.length + unit};
  }

  Cells row(size_t symbol) const {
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

void append_joined(std::string& text, const Cells& cells, const char* start, const char* separator, const char* end,
                   std::string (*escaped)(std::string_view)) {
  for (size_t column = 0; column < cells.size(); ++column) {
    text += column == 0 ? start : separator;
    text += escaped(cells[column]);
  }
  text += end;
}

}  // namespace

std::string table_as_text(const Code& code, const TableWording& wording, size_t most_rows) {
  // One very long cell must not pad every row.
  constexpr size_t kWidestColumn = 48;
  const size_t rows = std::min(code.symbols.size(), most_rows);
  check_listable(code.tree, rows);
  const TableCells table(code, wording);
  const auto line = [&](size_t index) { return index == 0 ? table.head() : table.row(index - 1); };

  std::array<size_t, kTableColumns> widths{};
  for (size_t index = 0; index <= rows; ++index) {
    const Cells cells = line(index);
    for (size_t column = 0; column < kTableColumns; ++column) {
      widths[column] = std::max(widths[column], std::min(text_columns(cells[column]), kWidestColumn));
    }
  }
  std::string text;
  for (size_t index = 0; index <= rows; ++index) {
    const Cells cells = line(index);
    for (size_t column = 0; column < kTableColumns; ++column) {
      const size_t padding = widths[column] - std::min(text_columns(cells[column]), widths[column]);
      if (holds_numbers(column)) text.append(padding, ' ');
      text += cells[column];
      if (!holds_numbers(column)) text.append(padding, ' ');
      text += column + 1 < kTableColumns ? "  " : "\n";
    }
  }
  return text;
}

std::string table_as_csv(const Code& code, const TableWording& wording) {
  check_listable(code.tree, code.symbols.size());
  const TableCells table(code, wording);
  const char* separator = wording.decimal_comma ? ";" : ",";
  std::string text;
  append_joined(text, table.head(), "", separator, "\r\n", csv_field);
  for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) {
    Cells cells = table.row(symbol);
    cells[kSymbolColumn] = csv_field(code.symbols.names[symbol]);
    cells[kShareColumn] = wording.number({table.share(symbol, 1'000'000), 6});
    // With spaces, since a spreadsheet would take 0011 for the number 11.
    cells[kCodewordColumn] = written_letters(code.tree.codeword(symbol), SIZE_MAX);
    append_joined(text, cells, "", separator, "\r\n", [](std::string_view cell) { return std::string(cell); });
  }
  return text;
}

std::string table_as_markdown(const Code& code, const TableWording& wording) {
  check_listable(code.tree, code.symbols.size());
  const TableCells table(code, wording);
  std::string text;
  append_joined(text, table.head(), "| ", " | ", " |\n", markdown_escaped);
  text += "| :-- | --: | --: | :-- | --: |\n";
  for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) {
    append_joined(text, table.row(symbol), "| ", " | ", " |\n", markdown_escaped);
  }
  return text;
}

std::string table_as_latex(const Code& code, const TableWording& wording) {
  constexpr size_t kRowsOnAPage = 40;
  check_listable(code.tree, code.symbols.size());
  const TableCells table(code, wording);
  const bool is_long = code.symbols.size() > kRowsOnAPage;
  const std::string environment = is_long ? "{longtable}" : "{tabular}";
  std::string text = is_long ? "% \\usepackage{longtable}\n" : "";
  text += "\\begin" + environment + "{lrrlr}\n\\hline\n";
  append_joined(text, table.head(), "", " & ", " \\\\\n\\hline\n", latex_escaped);
  if (is_long) text += "\\endhead\n";
  for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) {
    append_joined(text, table.row(symbol), "", " & ", " \\\\\n", latex_escaped);
  }
  text += "\\hline\n\\multicolumn{4}{l}{" + latex_escaped(wording.total) + "} & ";
  text += latex_escaped(wording.number(code.total())) + " \\\\\n\\hline\n\\end" + environment + "\n";
  if (!suits_pdflatex(text)) text.insert(0, "% Some symbols may need LuaLaTeX or XeLaTeX, and a font that has them.\n");
  return text;
}

}  // namespace beadcode
