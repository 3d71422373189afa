#include "core/check/saved_sheet.h"

#include <charconv>

#include "core/base/limits.h"
#include "core/base/number_lists.h"
#include "core/input/json_reader.h"
#include "core/input/numbers.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

Decimal read_saved_number(JsonReader& json) {
  const std::string_view written = json.read_number();
  const std::optional<WrittenNumber> number = parse_number(written, DecimalMark::kPoint);
  if (!number || number->is_negative || number->is_rounded || number->millionths > kMaxUnits) {
    fail("bad-code", "Line {0} of the saved code is damaged at \"{1}\".", json.line(), excerpt(written));
  }
  return number->value();
}

Letter read_saved_letter(JsonReader& json) {
  const std::string_view digits = json.read_number();
  if (!is_all_digits(digits) || digits.size() > 4) {
    fail("unknown-bead", "Line {0}: the saved code has no bead {1}.", json.line(), excerpt(digits));
  }
  Letter letter = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), letter);
  return letter;
}

SheetEntry read_saved_row(JsonReader& json, size_t number) {
  SheetEntry entry{{}, number};
  json.read_object([&](const std::string& member) {
    if (member == "symbol") {
      entry.symbol = json.read_string();
    } else if (member == "codeword") {
      json.read_array([&] { entry.codeword.push_back(read_saved_letter(json)); });
    } else if (member == "length") {
      entry.length = read_saved_number(json);
    } else {
      json.skip_value();
    }
  });
  return entry;
}

bool is_list_of_rows(std::string_view text) {
  text = trim(text, " \t\n");
  return text.starts_with('[') && trim(text.substr(1), " \t\n").starts_with('{');
}

}  // namespace

bool is_saved_sheet(std::string_view text) {
  const bool has_table = trim(text, " \t\n").starts_with('{') && text.find("\"table\"") != std::string_view::npos;
  return (has_table || is_list_of_rows(text)) && text.find("\"symbol\"") != std::string_view::npos;
}

SavedSheet read_saved_sheet(std::string_view text) {
  SavedSheet saved;
  std::vector<SheetEntry>& entries = saved.sheet.entries;
  JsonReader json(text);
  const auto read_rows = [&] { json.read_array([&] { entries.push_back(read_saved_row(json, entries.size() + 1)); }); };
  const auto read_member = [&](const std::string& member) {
    if (member == "costs") {
      std::vector<double> costs;
      json.read_array([&] { costs.push_back(to_double(read_saved_number(json))); });
      saved.costs = exact_costs(costs);
    } else if (member == "table") {
      read_rows();
    } else {
      json.skip_value();
    }
  };
  if (is_list_of_rows(text)) {
    read_rows();
  } else {
    json.read_object(read_member);
  }
  json.expect_end();
  if (entries.empty()) fail("empty-code", "The code has no symbols.");
  const bool has_lengths_only = entries[0].codeword.empty();
  for (const SheetEntry& entry : entries) {
    const bool has_length = entry.length && entry.length->units > 0;
    if (entry.symbol.empty() || entry.codeword.empty() != has_lengths_only || (has_lengths_only && !has_length)) {
      fail("bad-code", "Row {0} of the table needs a symbol, and a codeword that is a list of letter indices.",
           entry.line);
    }
  }
  if (has_lengths_only) saved.sheet.content = SheetContent::kLengths;
  return saved;
}

}  // namespace beadcode
