#pragma once

#include <algorithm>
#include <string>

#include "core/base/decimal.h"

namespace beadcode {

// What an exported table says beside the code, in the reader's language.
struct TableWording {
  std::string symbol = "Symbol";
  std::string count = "Count";
  std::string share = "Share";
  std::string codeword = "Codeword";
  std::string length = "Length";
  std::string total = "Total";
  std::string unit;
  std::string title;        // of the slip
  std::string instruction;  // on the slip
  bool decimal_comma = false;

  std::string number(Decimal value) const {
    std::string text = to_string(value);
    if (decimal_comma) std::replace(text.begin(), text.end(), '.', ',');
    return text;
  }

  std::string with_unit(Decimal value) const { return unit.empty() ? number(value) : number(value) + ' ' + unit; }
};

}  // namespace beadcode
