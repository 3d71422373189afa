#include "core/read/table/code_table.h"

#include "core/read/counting.h"
#include "core/read/encoding.h"
#include "core/read/table/saved_table.h"
#include "core/teach/check/check.h"
#include "tests/fuzz/checks.h"

// The size picks the message, the costs and the content, so that any table is a seed.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace beadcode;
  static const Symbols kMessages[] = {count_characters("anaanasa"),
                                      count_characters("an s,=|1(-\":\n"),
                                      count_bytes("an\n"),
                                      {SymbolKind::kWord, {"a", "New York", "code", "10"}, {{5, 2, 1, 0}}}};
  static const DecimalList kCosts[] = {
      {{1, 1}}, {{10, 25, 5}, 1}, {std::vector<int64_t>(10, 1)}, {std::vector<int64_t>(12, 2)}};
  const Symbols& symbols = kMessages[size % 4];
  const DecimalList& costs = kCosts[size / 4 % 4];
  const auto content = size % 5 < 2 ? std::optional(static_cast<TableContent>(size % 5)) : std::nullopt;
  try {
    const std::string text = decode_text({data, data + size}).text;
    const BeadReader beads(costs.size(), {"red", "blue"});
    const CheckReport report = check_code_table(
        is_saved_table(text) ? read_saved_table(text).table : read_code_table(text, symbols, costs, beads, content),
        symbols, costs);
    for (const Message& notice : report.notices) check_message(notice);
    for (const CheckedRow& row : report.rows) {
      require(!row.symbol.empty() && find_invalid_utf8(row.symbol) == std::string::npos, "a name is UTF-8");
    }
    require(report.code.has_value() == report.problems.empty(), "a table is a code or has a problem");
    if (report.code) require(find_clashes(codewords_of(report.code->tree)).empty(), "a valid code is prefix-free");
  } catch (const Error& error) {
    check_message(error.message());
  }
  return 0;
}
