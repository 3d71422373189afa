// Any table as text to take away. Cells stay text in every format.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace beadcode {

using TextCells = std::vector<std::string>;

struct TextTable {
  TextCells head;
  // A letter for each column: l for text, r for formatted numbers.
  std::string alignment;
  size_t rows = 0;
  // Made on demand, since a code may have millions.
  std::function<TextCells(size_t)> row;
};

// Aligned for a fixed-width font.
std::string as_aligned_text(const TextTable& table);

std::string as_csv(const TextTable& table, char separator);
std::string as_markdown(const TextTable& table);

// A tabular, or a longtable when it would not fit a page. `foot` is a last row, in LaTeX already.
std::string as_latex(const TextTable& table, std::string_view foot = {});

}  // namespace beadcode
