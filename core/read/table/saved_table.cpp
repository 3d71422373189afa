#include "core/read/table/saved_table.h"

#include "core/base/number_lists.h"
#include "core/base/text.h"
#include "core/read/saved_code.h"
#include "core/read/search.h"

namespace beadcode {
namespace {

CodeEntry read_saved_row(JsonReader& json, size_t number) {
  CodeEntry entry{{}, number};
  json.read_object([&](const std::string& member) {
    if (member == "symbol") {
      entry.symbol = json.read_string();
    } else if (member == "codeword") {
      entry.codeword = read_saved_codeword(json);
    } else if (member == "length") {
      entry.length = read_json_number(json, true).value();
    } else {
      json.skip_value();
    }
  });
  return entry;
}

}  // namespace

bool is_saved_table(std::string_view text) {
  // A codeword in quotes is that of another program's JSON.
  const auto has = [&](std::string_view part) { return contains(text, part); };
  return trim(text, " \t\n").starts_with('{') && has("\"table\"") && has("\"symbol\"") && !has("\"code\":") &&
         !has("\"codeword\":\"") && !has("\"codeword\": \"");
}

SavedTable read_saved_table(std::string_view text) {
  SavedTable saved;
  std::vector<CodeEntry>& entries = saved.table.entries;
  JsonReader json(text);
  const auto read_member = [&](const std::string& member) {
    if (member == "costs") {
      std::vector<double> costs;
      json.read_array([&] { costs.push_back(to_double(read_json_number(json, true).value())); });
      saved.costs = exact_costs(costs);
    } else if (member == "table") {
      json.read_array([&] { entries.push_back(read_saved_row(json, entries.size() + 1)); });
    } else {
      json.skip_value();
    }
  };
  json.read_object(read_member);
  json.expect_end();
  if (entries.empty()) fail("empty-code", "The code has no symbols.");
  const bool has_lengths_only = entries[0].codeword.empty();
  for (const CodeEntry& entry : entries) {
    const bool has_length = entry.length && entry.length->units > 0;
    if (entry.symbol.empty() || entry.codeword.empty() != has_lengths_only || (has_lengths_only && !has_length)) {
      fail("bad-code", "Row {0} of the table needs a symbol, and a codeword that is a list of letter indices.",
           entry.line);
    }
  }
  if (has_lengths_only) saved.table.content = TableContent::kLengths;
  return saved;
}

}  // namespace beadcode
