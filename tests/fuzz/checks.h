// What the fuzzers of the readers hold every answer to.
#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <set>

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/code/symbols.h"
#include "core/read/utf8_check.h"

namespace beadcode {

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "Not true: %s\n", what);
  std::abort();
}

inline void check_message(const Message& message) {
  require(find_invalid_utf8(message.english()) == std::string::npos, "a message is UTF-8");
  require(message.english().size() < 1000, "a message is short");
}

inline void check_costs(const DecimalList& costs) {
  require(costs.size() > 0 && costs.size() <= kMaxLetters, "the number of letters is within the limit");
  for (const int64_t cost : costs.units) {
    require(cost > 0 && cost <= kMaxCost * power_of_ten(costs.places), "a cost is within the limit");
  }
}

inline void check_symbols(const Symbols& symbols) {
  require(symbols.size() > 0 && symbols.names.size() == symbols.size(), "each symbol has a name and a count");
  require(std::set<std::string>(symbols.names.begin(), symbols.names.end()).size() == symbols.size(), "names differ");
  for (const std::string& name : symbols.names) {
    require(!name.empty() && find_invalid_utf8(name) == std::string::npos, "a name is UTF-8");
  }
  for (size_t symbol = 0; symbol < symbols.size(); ++symbol) {
    const Decimal count = symbols.counts[symbol];
    const std::optional<Decimal> returned = to_decimal(to_double(count));
    require(count.units >= 0 && returned && to_string(*returned) == to_string(count), "a count survives as a double");
  }
}

}  // namespace beadcode
