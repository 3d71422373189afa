#include "core/input/column_names.h"

#include <algorithm>

#include "core/input/text.h"

namespace beadcode {
namespace {

constexpr std::string_view kCountNames =
    "count counts frequency frequencies freq weight weights occurrences anzahl häufigkeit häufigkeiten hÄufigkeit "
    "haeufigkeit gewicht gewichte vorkommen";
constexpr std::string_view kShareNames =
    "probability probabilities prob share percent percentage pct wahrscheinlichkeit wahrscheinlichkeiten anteil "
    "prozent % n p f h w";
constexpr std::string_view kSymbolNames =
    "symbol symbols character characters char letter letters word words token byte digit key name zeichen symbole "
    "buchstabe buchstaben wort wörter ziffer";

}  // namespace

ColumnRole column_role(std::string_view name) {
  constexpr size_t kLongestName = 40;
  if (name.size() > kLongestName) return ColumnRole::kUnknown;
  const std::string lower = ascii_lower_case(name);
  ColumnRole role = ColumnRole::kUnknown;
  for (size_t start = 0; start < lower.size();) {
    const size_t end = std::min(lower.find_first_of(" \n_.:#*()[]", start), lower.size());
    const std::string_view word = std::string_view(lower).substr(start, end - start);
    if (is_listed(word, kCountNames)) return ColumnRole::kCount;
    // A single letter names a column only at the start, as in p(x).
    if (is_listed(word, kShareNames) && (word.size() > 1 || start == 0 || word == "%")) role = ColumnRole::kShare;
    if (is_listed(word, kSymbolNames)) role = std::max(role, ColumnRole::kSymbol);
    start = end + 1;
  }
  return role;
}

}  // namespace beadcode
