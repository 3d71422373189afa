#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "border/PackedCode.h"
#include "core/code/code.h"

namespace beadcode::ui {

// A PackedCode, copied column by column, which is quick for any number of symbols.
struct CodeData {
  CodeData() = default;
  explicit CodeData(const shell::PackedCode& packed);

  size_t size() const { return counts.size(); }
  std::string_view name(size_t symbol) const;
  // The name with white space and control characters made visible.
  std::string label(size_t symbol) const;
  Codeword codeword(size_t symbol) const { return tree.codeword(symbol); }
  bool has_equal_costs() const;

  std::string names;
  std::vector<uint32_t> name_ends;
  std::vector<double> counts;   // by symbol
  std::vector<double> lengths;  // by symbol
  std::vector<double> costs;    // by letter
  CodeTree tree;
  double count_sum = 0;
  double longest = 0;
};

}  // namespace beadcode::ui
