#include "core/teach/check/typed_code.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/teach/huffman_forest.h"

namespace beadcode {
namespace {

struct BareList {
  std::vector<std::string_view> entries;
  bool has_brackets = false;
  bool has_groups = false;  // its gaps differ, as in "9 0, 7 1"
};

// No entries unless the text is one line or one column of whole numbers, perhaps as in "C = {…}".
BareList find_bare_list(std::string_view text) {
  constexpr std::string_view kSeparators = " \t\r\n,;";
  constexpr size_t kLongestName = 8;
  text = trim(text, " \t\r\n.");
  const size_t opener = text.find_first_of("{[(");
  const bool has_brackets = opener <= kLongestName && !trim(text.substr(opener), "{[(").empty() &&
                            trim(text.substr(text.size() - 1), "}])").empty() &&
                            (opener == 0 || trim(text.substr(0, opener)).ends_with('='));
  if (has_brackets) text = text.substr(opener + 1, text.size() - opener - 2);
  BareList list{{}, has_brackets};
  const auto lines = static_cast<size_t>(std::count(text.begin(), text.end(), '\n')) + 1;
  std::optional<std::string_view> first_gap;
  while (!(text = trim(text, kSeparators)).empty()) {
    list.entries.push_back(text.substr(0, text.find_first_of(kSeparators)));
    text.remove_prefix(list.entries.back().size());
    if (!is_all_digits(list.entries.back())) return {};
    const std::string_view gap = trim(text.substr(0, text.find_first_not_of(kSeparators)), " \t\r\n");
    if (!first_gap) first_gap = gap;
    list.has_groups |= !text.empty() && gap != *first_gap;
  }
  const bool is_list = list.entries.size() > 1 && (has_brackets || lines == 1 || lines == list.entries.size());
  return is_list ? list : BareList();
}

}  // namespace

CodeTable read_typed_code(std::string_view text, const Symbols& symbols, const DecimalList& costs,
                          const BeadReader& beads, std::optional<TableContent> content) {
  const auto [entries, has_brackets, has_groups] = find_bare_list(text);
  const bool fits = entries.size() == symbols.size();
  // Where digits are symbols, "1 0, 2 10" is a table, and so is "0,1; 10,2".
  const auto is_symbol = [&](std::string_view entry) {
    return std::find(symbols.names.begin(), symbols.names.end(), entry) != symbols.names.end();
  };
  const bool may_be_pairs = !entries.empty() && (has_groups || (!has_brackets && !fits)) &&
                            (is_symbol(entries[0]) || is_symbol(entries[1]) || is_symbol(entries.back()));
  if (entries.empty() || may_be_pairs || (!fits && symbols.kind == SymbolKind::kByte)) {
    return read_code_table(text, symbols, costs, beads, content);
  }
  const std::vector<int32_t> order = alphabetical_order(symbols);
  Symbols places{SymbolKind::kWord, {}, {{}, symbols.counts.places}};
  std::string rows;
  for (size_t at = 0; at < entries.size(); ++at) {
    places.names.push_back("c" + std::to_string(at + 1));
    places.counts.units.push_back(fits ? symbols.counts.units[order[at]] : 1);
    rows.append(places.names.back()).append(" = ").append(entries[at]).append("\n");
  }
  CodeTable table = read_code_table(rows, places, costs, beads, content);
  if (!fits) {
    table.notices.emplace_back("bare-list",
                               "The list has {0} entries and the message {1} symbols, so the entries were named c1, "
                               "c2, …",
                               entries.size(), symbols.size());
    return table;
  }
  for (CodeEntry& entry : table.entries) entry.symbol = symbols.names[order[entry.line - 1]];
  table.notices.emplace_back("bare-list", "The list names no symbols, so it was given to them in alphabetical order.");
  return table;
}

}  // namespace beadcode
