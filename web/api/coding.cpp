#include <emscripten/bind.h>

#include "core/coding/codeword_list.h"
#include "core/coding/decode.h"
#include "core/coding/encode.h"
#include "core/coding/message_file.h"
#include "web/api/bead_request.h"
#include "web/api/file_request.h"
#include "web/api/guarded.h"

namespace beadcode {
namespace {

std::string separator_from_js(const val& request, const Symbols& symbols) {
  return is_given(request["separator"]) ? request["separator"].as<std::string>() : default_separator(symbols);
}

val chain_to_js(const Chain& chain, const DecimalList& costs) {
  val answer = val::object();
  answer.set("letters", typed_array(chain.letters));
  answer.set("symbols", typed_array(chain.symbols));
  answer.set("ends", typed_array(chain.ends));
  answer.set("exactLength", to_string(chain_length(chain.letters, costs)));
  if (chain.fault) {
    val fault = message_to_js(chain.fault->message);
    fault.set("position", chain.fault->position);
    answer.set("fault", fault);
  }
  return answer;
}

val decoding_steps_to_js(const std::vector<DecodingStep>& steps, bool subtracts) {
  val list = val::array();
  for (const DecodingStep& step : steps) {
    val entry = val::object();
    entry.set("sentence", message_to_js(step.sentence));
    entry.set("beads", step.beads);
    entry.set("start", step.start);
    entry.set("symbols", step.symbols);
    entry.set("failed", step.failed);
    if (!subtracts) entry.set("node", step.node);
    if (step.row >= 0) entry.set("row", step.row);
    if (step.symbol >= 0) entry.set("symbol", step.symbol);
    list.call<void>("push", entry);
  }
  return list;
}

val encode_message(const val& request) {
  const Code code = code_from_js(request["code"]);
  std::string bytes = bytes_from_js(request["bytes"]);
  MessageFile file = request["isFile"].as<bool>()
                         ? read_message_file(std::move(bytes), read_options_from_js(request), code.symbols)
                         : MessageFile{std::move(bytes)};
  SplitMessage message = split_message(code.symbols, file.message, separator_from_js(request, code.symbols));
  for (const Message& notice : message.notices) file.notices.push_back(notice);
  const Chain chain = encode(code, std::move(message));
  val answer = chain_to_js(chain, code.costs);
  answer.set("chain", string_to_js(written_letters(chain.letters, code.costs.size())));
  answer.set("notices", messages_to_js(file.notices));
  return answer;
}

val decode_chain(const val& request) {
  const Code code = code_from_js(request["code"]);
  WrittenBeads beads = bead_reader_from_js(request["beads"], code.costs.size()).read(text_from_js(request).text);
  const auto most_steps = request["maxSteps"].as<size_t>();
  const bool subtracts = request["canonical"].as<bool>();
  const Decoding decoding = subtracts ? decode_by_subtraction(make_canonical(code), std::move(beads), most_steps)
                                      : decode(code, std::move(beads), most_steps);
  val answer = chain_to_js(decoding.chain, code.costs);
  const std::string text =
      joined_message(code.symbols, decoding.chain.symbols, separator_from_js(request, code.symbols));
  if (code.symbols.kind == SymbolKind::kByte) {
    answer.set("bytes", bytes_to_js(text));
  } else {
    answer.set("text", string_to_js(text));
  }
  if (most_steps > 0) answer.set("steps", decoding_steps_to_js(decoding.steps, subtracts));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(coding) {
  emscripten::function("encode", &guarded<encode_message>);
  emscripten::function("decode", &guarded<decode_chain>);
}

}  // namespace beadcode
