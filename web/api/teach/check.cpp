#include "core/teach/check/check.h"

#include <emscripten/bind.h>

#include "core/read/table/saved_table.h"
#include "core/teach/check/typed_code.h"
#include "web/api/base/guarded.h"
#include "web/api/compress/bead_request.h"
#include "web/api/read/file_request.h"
#include "web/api/solve/problem_request.h"

namespace beadcode {
namespace {

val names_to_js(const std::vector<std::string>& names) {
  val list = val::array();
  for (const std::string& name : names) list.call<void>("push", string_to_js(name));
  return list;
}

// In columns, which shell/api/teach/check.ts turns into rows.
val checked_rows_to_js(const std::vector<CheckedRow>& rows) {
  Symbols symbols;
  std::vector<Letter> letters;
  std::vector<uint32_t> ends;
  std::vector<double> lengths;
  std::vector<uint8_t> faulty;
  for (const CheckedRow& row : rows) {
    symbols.names.push_back(row.symbol);
    symbols.counts.units.push_back(static_cast<int64_t>(row.count.units));
    symbols.counts.places = row.count.places;
    letters.insert(letters.end(), row.codeword.begin(), row.codeword.end());
    ends.push_back(letters.size());
    lengths.push_back(to_double(row.length));
    faulty.push_back(row.is_faulty ? 1 : 0);
  }
  val columns = val::object();
  columns.set("symbols", symbols_to_js(symbols));
  columns.set("letters", typed_array(letters));
  columns.set("ends", typed_array(ends));
  columns.set("lengths", typed_array(lengths));
  columns.set("faulty", typed_array(faulty));
  return columns;
}

val ambiguity_to_js(const Ambiguity& ambiguity, const std::vector<CheckedRow>& rows) {
  val readings = val::array();
  for (const std::vector<size_t>& reading : ambiguity.readings) {
    val names = val::array();
    for (const size_t row : reading) names.call<void>("push", string_to_js(rows[row].symbol));
    readings.call<void>("push", names);
  }
  val answer = val::object();
  answer.set("chain", val::array(ambiguity.chain));
  answer.set("readings", readings);
  return answer;
}

void add_decodability(val& answer, const CheckReport& report) {
  if (report.is_prefix_free) answer.set("uniquelyDecodable", true);
  if (!report.decoding) return;
  const auto& [is_unique, ambiguity] = report.decoding->decodability;
  if (is_unique.has_value()) answer.set("uniquelyDecodable", *is_unique);
  if (ambiguity) answer.set("ambiguity", ambiguity_to_js(*ambiguity, report.rows));
  answer.set("decodability", message_to_js(report.decoding->sentence));
}

val check_report_to_js(const CheckReport& report) {
  std::vector<uint32_t> clashes;
  for (const Clash& clash : report.clashes) {
    clashes.push_back(clash.prefix);
    clashes.push_back(clash.word);
  }
  val answer = val::object();
  answer.set("columns", checked_rows_to_js(report.rows));
  answer.set("clashingRows", typed_array(clashes));
  answer.set("prefixFree", report.is_prefix_free);
  add_decodability(answer, report);
  answer.set("missing", names_to_js(report.missing));
  answer.set("extra", names_to_js(report.extra));
  answer.set("problems", messages_to_js(report.problems));
  answer.set("hints", messages_to_js(report.hints));
  answer.set("notices", messages_to_js(report.notices));
  if (report.total) answer.set("exactTotal", to_string(*report.total));
  if (report.kraft_sum) answer.set("kraftSum", *report.kraft_sum);
  if (report.code) answer.set("code", code_to_js(*report.code));
  return answer;
}

std::optional<TableContent> content_from_js(const val& content) {
  const auto name = content.as<std::string>();
  if (name == "auto") return std::nullopt;
  return name == "lengths" ? TableContent::kLengths : TableContent::kCodewords;
}

val check_table(const val& request) {
  const Symbols symbols = symbols_from_js(request["symbols"]);
  DecimalList costs = costs_from_js(request["costs"]);
  const std::string text = text_from_js(request["table"]).text;
  CodeTable table;
  if (is_saved_table(text)) {
    SavedTable saved = read_saved_table(text);
    table = std::move(saved.table);
    if (saved.costs.size() > 0 && request["prefersSavedCosts"].as<bool>()) costs = std::move(saved.costs);
  } else {
    table = read_typed_code(text, symbols, costs, bead_reader_from_js(request["beads"], costs.size()),
                            content_from_js(request["content"]));
  }
  const bool has_lengths = table.content == TableContent::kLengths;
  const val max_length = request["maxLength"];
  val answer = check_report_to_js(
      check_code_table(std::move(table), symbols, costs,
                       is_given(max_length) ? exact_max_length(max_length.as<double>()) : std::nullopt));
  answer.set("content", val(has_lengths ? "lengths" : "codewords"));
  answer.set("costs", decimals_to_js(costs));
  return answer;
}

// From what to_string wrote.
Decimal exact_total_from_js(const val& digits) {
  Decimal number;
  bool is_fraction = false;
  for (const char digit : digits.as<std::string>()) {
    if (digit == '.') {
      is_fraction = true;
      continue;
    }
    number.units = 10 * number.units + (digit - '0');
    number.places += is_fraction ? 1 : 0;
  }
  return number;
}

val judge_total(const val& request) {
  constexpr const char* kVerdictNames[] = {"optimal", "not-optimal", "undecided"};
  const Decimal total = exact_total_from_js(request["total"]);
  const bool is_proven = request["bestIsOptimal"].as<bool>() ||
                         meets_bound(total, request["lowerBound"].as<double>(), counts_from_js(request["counts"]),
                                     costs_from_js(request["costs"]));
  const Judgement judgement = judge(total, exact_total_from_js(request["best"]), is_proven);
  val answer = val::object();
  answer.set("verdict", val(kVerdictNames[static_cast<int>(judgement.verdict)]));
  answer.set("summary", message_to_js(judgement.sentence));
  answer.set("bestTotal", to_double(judgement.best_total));
  answer.set("excess", to_double(judgement.excess));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(check) {
  emscripten::function("checkTable", &guarded<check_table>);
  emscripten::function("judgeTotal", &guarded<judge_total>);
}

}  // namespace beadcode
