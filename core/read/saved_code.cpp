#include "core/read/saved_code.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/code/codeword_list.h"
#include "core/read/hash_index.h"
#include "core/read/search.h"

namespace beadcode {
namespace {

// Where the values stand. The version decides how to read the others, wherever in the file it is.
struct CodeMembers {
  std::optional<JsonReader> version, costs, table, symbol_kind, unit, total;
};

[[noreturn]] void refuse_foreign_file() {
  fail("bad-code",
       "This is not a saved code. Write one with \"beadcode solve --json\", or download the table as JSON.");
}

CodeMembers find_members(std::string_view text) {
  if (!trim(text, " \t\n").starts_with('{')) refuse_foreign_file();
  CodeMembers members;
  JsonReader json(text);
  json.read_object([&](const std::string& name) {
    if (name == "version") members.version = json;
    if (name == "costs") members.costs = json;
    if (name == "table") members.table = json;
    if (name == "symbolKind") members.symbol_kind = json;
    if (name == "unit") members.unit = json;
    if (name == "total") members.total = json;
    json.skip_value();
  });
  json.expect_end();
  return members;
}

void check_version(JsonReader json) {
  const Decimal version = read_json_number(json).value();
  if (version.places > 0 || version.units < 1) refuse_foreign_file();
  if (version.units > kSavedCodeVersion) {
    fail("newer-version",
         "This code was saved in version {0} of the format, but this Beadcode reads only up to version {1}. Update "
         "Beadcode.",
         version, kSavedCodeVersion);
  }
}

DecimalList read_saved_costs(JsonReader json) {
  std::vector<int64_t> millionths;
  json.read_array([&] {
    const WrittenNumber cost = read_json_number(json);
    if (cost.millionths == 0 || cost.is_rounded || cost.millionths > Int128{kMaxCost} * 1'000'000) {
      fail("bad-cost",
           "Cost number {0} of the saved code must be above zero, at most {1}, and have at most six decimal places.",
           millionths.size() + 1, kMaxCost);
    }
    if (millionths.size() == kMaxLetters) {
      fail("too-many-letters", "The list of costs is too long. The limit is {0} letters.", kMaxLetters);
    }
    millionths.push_back(static_cast<int64_t>(cost.millionths));
  });
  if (millionths.empty()) fail("no-costs", "There are no costs. Give one for each letter.");
  return with_fewest_places(std::move(millionths));
}

struct SavedTable {
  std::vector<std::string> names;
  std::vector<Int128> counts;  // in millionths
  std::vector<Codeword> words;
  std::vector<double> lengths;  // NaN where the row states none
  HashIndex index;

  void read_row(JsonReader& json) {
    if (names.size() == kMaxSymbols) {
      fail("too-many-symbols", "Line {0}: the table has more than the limit of {1} different symbols.", json.line(),
           kMaxSymbols);
    }
    std::string name;
    std::optional<Codeword> word;
    WrittenNumber count;
    double length = NAN;
    json.read_object([&](const std::string& member) {
      if (member == "symbol") {
        name = json.read_string();
      } else if (member == "codeword") {
        word = read_saved_codeword(json);
      } else if (member == "count") {
        count = read_json_number(json);
      } else if (member == "length") {
        length = to_double({read_json_number(json).millionths, kMaxDecimalPlaces});
      } else {
        json.skip_value();
      }
    });
    if (name.empty() || !word) {
      fail("bad-code", "Row {0} of the table needs a symbol, and a codeword that is a list of letter indices.",
           names.size() + 1);
    }
    if (count.is_rounded)
      fail("too-many-places", "Weight number {0} has more than six decimal places.", names.size() + 1);
    const size_t hash = std::hash<std::string>()(name);
    if (index.find(hash, [&](uint32_t symbol) { return names[symbol] == name; })) {
      fail("bad-code", "Line {0}: the saved code has the symbol \"{1}\" twice.", json.line(), excerpt(name));
    }
    index.add(hash, names.size());
    names.push_back(std::move(name));
    counts.push_back(count.millionths);
    words.push_back(std::move(*word));
    lengths.push_back(length);
  }
};

SymbolKind saved_kind(std::optional<JsonReader> json, const std::vector<std::string>& names) {
  const std::string kind = json ? json->read_string() : "";
  const auto is_byte = [](const std::string& name) {
    return name.size() == 2 && name.find_first_not_of("0123456789abcdef") == std::string::npos;
  };
  if (kind == "byte" && all_of(names, is_byte)) return SymbolKind::kByte;
  const auto long_name = std::find_if_not(names.begin(), names.end(), is_one_character);
  if (kind == "word" || (!json && long_name != names.end())) return SymbolKind::kWord;
  if (json && kind != "character")
    fail("bad-code", "The symbols of the table are not of the kind \"{0}\".", excerpt(kind));
  if (long_name != names.end()) {
    fail("bad-code",
         "The symbol \"{0}\" of the saved code should be one character. The file may have been saved in a wrong "
         "encoding.",
         excerpt(*long_name));
  }
  return SymbolKind::kCharacter;
}

// The file holds doubles, which may be too short for the exact number.
bool differs_from_saved(double saved, Decimal exact) {
  return std::abs(saved - to_double(exact)) > 1e-6 / 2 + saved * 1e-14;
}

void check_lengths(const Code& code, const std::vector<double>& saved_lengths) {
  const std::vector<int64_t> lengths = code.tree.codeword_lengths(code.costs.units);
  for (size_t symbol = 0; symbol < lengths.size(); ++symbol) {
    const Decimal length{lengths[symbol], code.costs.places};
    if (differs_from_saved(saved_lengths[symbol], length)) {
      fail("bad-code",
           "The codeword of \"{0}\" has the length {1}, but the saved code states another. The file was changed or "
           "damaged.",
           excerpt(code.symbols.names[symbol]), length);
    }
  }
}

}  // namespace

WrittenNumber read_json_number(JsonReader& json, bool is_exact) {
  const std::string_view written = json.read_number();
  const std::optional<WrittenNumber> number = parse_number(written, DecimalMark::kPoint);
  if (!number || number->is_negative || (is_exact && (number->is_rounded || number->millionths > kMaxUnits))) {
    fail("bad-code", "Line {0} of the saved code is damaged at \"{1}\".", json.line(), excerpt(written));
  }
  return *number;
}

Codeword read_saved_codeword(JsonReader& json) {
  Codeword word;
  json.read_array([&] {
    const std::string_view digits = json.read_number();
    if (!is_all_digits(digits) || digits.size() > 4) {
      fail("unknown-bead", "Line {0}: the saved code has no bead {1}.", json.line(), excerpt(digits));
    }
    Letter letter = 0;
    for (const char digit : digits) letter = 10 * letter + (digit - '0');
    word.push_back(letter);
  });
  return word;
}

SavedCode read_saved_code(std::string bytes, std::optional<Encoding> encoding) {
  std::optional<DecodedText> decoded = decode_unless_binary(bytes, encoding);
  if (!decoded) refuse_foreign_file();
  CodeMembers members = find_members(decoded->text);
  if (!members.version) refuse_foreign_file();
  check_version(*members.version);
  if (!members.costs) refuse_foreign_file();
  if (!members.table) fail("bad-code", "The saved code has no table. Save it again with its table.");

  DecimalList costs = read_saved_costs(*members.costs);
  SavedTable table;
  members.table->read_array([&] { table.read_row(*members.table); });
  const SymbolKind kind = saved_kind(members.symbol_kind, table.names);
  SavedCode saved{
      code_of_codewords({kind, std::move(table.names), count_list(table.counts)}, std::move(costs), table.words),
      members.unit ? members.unit->read_string() : "", std::move(decoded->notices)};
  check_lengths(saved.code, table.lengths);

  const Decimal total = saved.code.total();
  if (members.total &&
      differs_from_saved(to_double({read_json_number(*members.total).millionths, kMaxDecimalPlaces}), total)) {
    saved.notices.emplace_back(
        "changed-total", "The table of the saved code gives the total {0}, not the one that the file states.", total);
  }
  return saved;
}

bool looks_like_saved_code(std::string_view text) {
  constexpr size_t kJudgedBytes = size_t{1} << 17;
  const std::string_view start = trim(text.substr(0, kJudgedBytes), " \t\n");
  const auto has = [&](std::string_view name) { return contains(start, name); };
  return start.starts_with('{') && has("\"costs\"") && (has("\"solutionVector\"") || has("\"codeword\""));
}

}  // namespace beadcode
