// Tables of measured figures, as files for a lab report.
#pragma once

#include <string>
#include <vector>

namespace beadcode {

struct FigureTable {
  std::vector<std::string> head;
  std::vector<std::vector<std::string>> rows;
  // The columns before this one hold text, the others formatted numbers.
  size_t first_number_column = 0;
};

std::string figures_as_csv(const FigureTable& table, char separator);
std::string figures_as_markdown(const FigureTable& table);

}  // namespace beadcode
