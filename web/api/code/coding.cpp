#include "web/api/code/coding.h"

#include <emscripten/bind.h>

#include "core/code/codeword_list.h"
#include "core/code/decode.h"
#include "core/code/encode.h"
#include "core/read/message_file.h"
#include "web/api/base/guarded.h"
#include "web/api/compress/bead_request.h"
#include "web/api/read/file_request.h"

namespace beadcode {
namespace {

std::string separator_from_js(const val& request, const Symbols& symbols) {
  return is_given(request["separator"]) ? request["separator"].as<std::string>() : default_separator(symbols);
}

val chain_to_js(const Chain& chain, const DecimalList& costs, const std::vector<Message>& notices) {
  val answer = val::object();
  answer.set("letters", typed_array(chain.letters));
  answer.set("symbols", typed_array(chain.symbols));
  answer.set("ends", typed_array(chain.ends));
  answer.set("beadCounts", typed_array(beads_needed(chain.letters, costs.size())));
  answer.set("exactLength", to_string(chain_length(chain.letters, costs)));
  answer.set("notices", messages_to_js(notices));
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
  SplitMessage message = message_from_js(request, code);
  if (request["arithmetic"].as<bool>()) {
    const arithmetic::Coder coder(code);
    return coded_chain_to_js(coder.encode(std::move(message)), coder, code);
  }
  const std::vector<Message> notices = std::move(message.notices);
  const Chain chain = encode(code, std::move(message));
  val answer = chain_to_js(chain, code.costs, notices);
  answer.set("chain", string_to_js(written_letters(chain.letters, code.costs.size())));
  return answer;
}

val decoded_to_js(const val& request, const Code& code, const Chain& chain, const std::vector<Message>& notices) {
  val answer = chain_to_js(chain, code.costs, notices);
  const std::string text = message_text(request, code, chain.symbols);
  if (code.symbols.kind == SymbolKind::kByte) {
    answer.set("bytes", bytes_to_js(text));
  } else {
    answer.set("text", string_to_js(text));
  }
  return answer;
}

val decode_codewords(const val& request, const Code& code, WrittenBeads beads) {
  const auto most_steps = request["maxSteps"].as<size_t>();
  const bool subtracts = request["canonical"].as<bool>();
  const Decoding decoding = subtracts ? decode_by_subtraction(make_canonical(code), std::move(beads), most_steps)
                                      : decode(code, std::move(beads), most_steps);
  std::vector<Message> notices;
  if (!subtracts && arithmetic::Coder(code).may_be_meant(decoding.chain)) {
    notices.emplace_back("may-be-arithmetic",
                         "These beads are also a chain of arithmetic coding. If they were made that way, this is not "
                         "their text: decode them with arithmetic coding.");
  }
  val answer = decoded_to_js(request, code, decoding.chain, notices);
  if (most_steps > 0) answer.set("steps", decoding_steps_to_js(decoding.steps, subtracts));
  return answer;
}

val decode_chain(const val& request) {
  const Code code = code_from_js(request["code"]);
  const std::string written = text_from_js(request).text;
  std::string_view rest = written;
  std::optional<arithmetic::Label> label = arithmetic::take_label(rest);
  WrittenBeads beads = bead_reader_from_js(request["beads"], code.costs.size()).read(rest);
  if (!request["arithmetic"].as<bool>()) {
    if (label) fail("arithmetic-chain", "This chain has the label of arithmetic coding. Decode it that way.");
    return decode_codewords(request, code, std::move(beads));
  }
  if (is_given(request["messageLength"])) {
    const auto length = request["messageLength"].as<size_t>();
    if (!label) label = arithmetic::Label{length};
    if (label->symbols != length) {
      fail("bad-label", "The label of the chain gives {0} symbols, not {1}.", label->symbols, length);
    }
  }
  const arithmetic::CodedChain coded = arithmetic::Coder(code).decode(std::move(beads), label);
  return decoded_to_js(request, code, coded.chain, coded.notices);
}

}  // namespace

SplitMessage message_from_js(const val& request, const Code& code) {
  std::string bytes = bytes_from_js(request["bytes"]);
  const MessageFile file = request["isFile"].as<bool>()
                               ? read_message_file(std::move(bytes), read_options_from_js(request), code.symbols)
                               : MessageFile{std::move(bytes)};
  SplitMessage message = split_message(code.symbols, file.message, separator_from_js(request, code.symbols));
  message.notices.insert(message.notices.begin(), file.notices.begin(), file.notices.end());
  return message;
}

std::string message_text(const val& request, const Code& code, const std::vector<int32_t>& symbols) {
  return joined_message(code.symbols, symbols, separator_from_js(request, code.symbols));
}

val coded_chain_to_js(const arithmetic::CodedChain& coded, const arithmetic::Coder& coder, const Code& code) {
  const auto [entropy_bound, prefix_length, saving] = coder.figures(coded.chain);
  val figures = val::object();
  figures.set("entropyBound", entropy_bound);
  figures.set("prefixLength", to_double(prefix_length));
  figures.set("saving", to_double(saving));
  figures.set("savingShare", prefix_length.units == 0 ? 0 : to_double(saving) / to_double(prefix_length));
  std::string written = written_letters(coded.chain.letters, code.costs.size());
  if (coded.label) {
    const std::string label = arithmetic::written_label(*coded.label);
    figures.set("label", label);
    written.insert(0, written.empty() ? label : label + ' ');
  }
  val answer = chain_to_js(coded.chain, code.costs, coded.notices);
  answer.set("chain", string_to_js(written));
  answer.set("arithmetic", figures);
  return answer;
}

EMSCRIPTEN_BINDINGS(coding) {
  emscripten::function("encode", &guarded<encode_message>);
  emscripten::function("decode", &guarded<decode_chain>);
}

}  // namespace beadcode
