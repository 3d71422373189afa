#include <emscripten/bind.h>

#include "core/base/text.h"
#include "core/read/saved_code.h"
#include "web/api/base/guarded.h"
#include "web/api/read/file_request.h"

namespace beadcode {
namespace {

// In the order of the core's enums. shell/api/read/read.ts has refused any other name.
constexpr const char* kFormatNames[] = {"task", "text", "table", "bytes"};
constexpr const char* kEncodingNames[] = {"utf-8", "utf-16le", "utf-16be", "windows-1252"};

template <typename Choice>
std::optional<Choice> named_choice(const val& name, std::span<const char* const> names) {
  if (!is_given(name)) return std::nullopt;
  const std::string text = name.as<std::string>();
  for (size_t index = 0; index < names.size(); ++index) {
    if (text == names[index]) return static_cast<Choice>(index);
  }
  return std::nullopt;
}

std::optional<Encoding> encoding_from_js(const val& request) {
  return named_choice<Encoding>(request["encoding"], kEncodingNames);
}

val answer_with(const std::string& unit, const std::vector<Message>& notices) {
  val answer = val::object();
  if (!unit.empty()) answer.set("unit", string_to_js(unit));
  answer.set("notices", messages_to_js(notices));
  return answer;
}

val columns_to_js(const std::vector<CountColumn>& columns) {
  val list = val::array();
  for (const CountColumn& column : columns) {
    val entry = val::object();
    entry.set("number", column.number);
    entry.set("heading", string_to_js(column.heading));
    list.call<void>("push", entry);
  }
  return list;
}

val read_file(const val& request) {
  const Input input = input_from_js(request);
  val answer = answer_with(input.costs.unit, input.notices);
  answer.set("format", val(kFormatNames[static_cast<int>(input.format)]));
  if (input.encoding) answer.set("encoding", val(kEncodingNames[static_cast<int>(*input.encoding)]));
  answer.set("symbols", symbols_to_js(input.symbols));
  if (input.costs.values.size() > 0) answer.set("costs", decimals_to_js(input.costs.values));
  if (!input.columns.empty()) {
    answer.set("columns", columns_to_js(input.columns));
    answer.set("column", input.column);
  }
  if (const val characters = request["excerpt"];
      is_given(characters) && (input.format == Format::kTask || input.format == Format::kText)) {
    answer.set("excerpt", string_to_js(first_characters(input.message, characters.as<size_t>())));
  }
  return answer;
}

val read_cost_list(const val& request) {
  std::vector<Message> notices;
  const Costs costs = read_costs(bytes_from_js(request["bytes"]), notices);
  val answer = answer_with(costs.unit, notices);
  answer.set("costs", decimals_to_js(costs.values));
  return answer;
}

val read_code_file(const val& request) {
  const SavedCode saved = read_saved_code(bytes_from_js(request["bytes"]), encoding_from_js(request));
  val answer = answer_with(saved.unit, saved.notices);
  answer.set("code", code_to_js(saved.code));
  answer.set("exactTotal", to_string(saved.code.total()));
  return answer;
}

}  // namespace

ReadOptions read_options_from_js(const val& request) {
  const val column = request["column"];
  return {named_choice<Format>(request["format"], kFormatNames), encoding_from_js(request),
          is_given(column) ? column.as<std::string>() : ""};
}

Input input_from_js(const val& request) {
  return read_input(bytes_from_js(request["bytes"]), read_options_from_js(request));
}

DecodedText text_from_js(const val& request) {
  return decode_text(bytes_from_js(request["bytes"]), encoding_from_js(request));
}

EMSCRIPTEN_BINDINGS(read) {
  emscripten::function("read", &guarded<read_file>);
  emscripten::function("readCosts", &guarded<read_cost_list>);
  emscripten::function("readCode", &guarded<read_code_file>);
}

}  // namespace beadcode
