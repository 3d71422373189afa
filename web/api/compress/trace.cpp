// shell/api/compress/trace.ts builds the request and has the types of the result.
#include <emscripten/bind.h>

#include "core/compress/trace/alphabet.h"
#include "core/compress/trace/lesson.h"
#include "core/compress/trace/notation.h"
#include "core/compress/trace/step_table.h"
#include "core/compress/trace/token_bits.h"
#include "core/compress/trace/trace.h"
#include "web/api/base/guarded.h"
#include "web/api/read/file_request.h"

namespace beadcode {
namespace {

template <typename Items, typename Convert>
val trace_list_to_js(const Items& items, Convert convert) {
  val array = val::array();
  for (const auto& item : items) array.call<void>("push", convert(item));
  return array;
}

val trace_range_to_js(TraceRange range) {
  val object = val::object();
  object.set("start", range.start);
  object.set("length", range.length);
  return object;
}

val trace_entry_to_js(const TraceEntry& entry) {
  val object = trace_range_to_js(entry.text);
  object.set("code", entry.code);
  return object;
}

val trace_steps_to_js(const std::vector<TraceStep>& steps) {
  return trace_list_to_js(steps, [](const TraceStep& step) {
    val object = trace_range_to_js(step.text);
    object.set("sourceStart", step.source.start);
    object.set("sourceLength", step.source.length);
    object.set("tokens", step.tokens);
    object.set("firstEntry", step.first_entry);
    object.set("endEntry", step.end_entry);
    object.set("sentence", message_to_js(step.sentence));
    return object;
  });
}

TraceSettings trace_settings(const val& request) {
  const auto whole = [&](const char* name) {
    return is_given(request[name]) ? std::optional(request[name].as<uint32_t>()) : std::nullopt;
  };
  const auto codec = request["codec"].as<std::string>();
  return {codec == "lzss"   ? TraceCodec::kLzss
          : codec == "lz77" ? TraceCodec::kLz77
          : codec == "lz78" ? TraceCodec::kLz78
          : codec == "rle"  ? TraceCodec::kRle
                            : TraceCodec::kLzw,
          whole("window"),
          whole("lookahead"),
          whole("minMatch"),
          whole("maxRun"),
          bytes_from_js(request["alphabet"]),
          whole("firstCode").value_or(0),
          whole("firstFree"),
          whole("dictionaryBits"),
          request["hex"].isTrue(),
          request["marksEnd"].isTrue()};
}

val trace_parameters_to_js(const TraceRules& rules) {
  val parameters = val::object();
  if (rules.has_window()) {
    parameters.set("window", rules.window);
    parameters.set("lookahead", rules.lookahead);
  }
  if (rules.codec == TraceCodec::kLzss) parameters.set("minMatch", rules.min_match);
  if (rules.codec == TraceCodec::kLzw) {
    parameters.set("firstCode", rules.first_code);
    parameters.set("firstFree", rules.first_free);
  }
  return parameters;
}

val trace_token_to_js(const Trace& trace, const PlacedToken& token, const TokenBits& fields) {
  val object = trace_range_to_js(token.text);
  object.set("written", string_to_js(written_token(token, trace.rules)));
  object.set("bits", bit_count(fields));
  object.set("plainBits", plain_bits(trace, token.text));
  object.set("fields", trace_list_to_js(fields, [](const BitField& field) {
               val one = val::object();
               one.set("name", message_to_js(field.name));
               one.set("digits", string_to_js(field.digits));
               return one;
             }));
  return object;
}

val trace_lesson_to_js(const std::vector<TraceStep>& steps, const StepTable& cells) {
  val table = val::object();
  table.set("columns", messages_to_js(cells.columns));
  table.set("rows", trace_list_to_js(cells.rows, [](const auto& row) { return trace_list_to_js(row, string_to_js); }));
  val lesson = val::object();
  lesson.set("steps", trace_steps_to_js(steps));
  lesson.set("table", table);
  return lesson;
}

DecodedText traced_input(const val& request) {
  if (request["isText"].isTrue()) return {bytes_from_js(request["bytes"])};
  DecodedText file = text_from_js(request);
  file.text.erase(file.text.find_last_not_of('\n') + 1);
  return file;
}

val trace_by_hand(const val& request) {
  const bool decodes = request["decode"].isTrue();
  DecodedText input = traced_input(request);
  const Trace trace = (decodes ? trace_answer : trace_text)(input.text, trace_settings(request));
  const TraceRules& rules = trace.rules;
  const std::vector<TokenBits> bits = token_bits(trace);
  val result = val::object();
  result.set("text", string_to_js(trace.utf8()));
  result.set("answer", string_to_js(trace.answer()));
  result.set("parameters", trace_parameters_to_js(rules));
  if (!rules.alphabet.empty()) {
    val letters = val::object();
    if (!rules.in_bytes) letters.set("list", string_to_js(written_alphabet(rules.alphabet)));
    letters.set("codes", written_code(rules.first_code, rules) + "–" + written_code(rules.last_letter_code(), rules));
    constexpr size_t kMostLetterEntries = 32;
    const std::u32string listed = rules.alphabet.size() <= kMostLetterEntries ? rules.alphabet : U"";
    letters.set("entries", trace_list_to_js(listed, [&](char32_t letter) {
                  val entry = val::object();
                  entry.set("written", written_code(*rules.code_of(letter), rules));
                  entry.set("label", string_to_js(symbols_label({&letter, 1}, false)));
                  return entry;
                }));
    result.set("letters", letters);
  }
  result.set("symbols", trace_list_to_js(trace.text, [&](char32_t symbol) {
               return string_to_js(symbols_label({&symbol, 1}, rules.in_bytes));
             }));
  result.set("tokens", trace_list_to_js(trace.tokens, [&](const PlacedToken& token) {
               return trace_token_to_js(trace, token, bits[&token - trace.tokens.data()]);
             }));
  result.set("entries", trace_list_to_js(trace.entries, [&](const TraceEntry& entry) {
               val object = trace_entry_to_js(entry);
               object.set("written", written_code(entry.code, rules));
               return object;
             }));
  if (!decodes) result.set("encoder", trace_lesson_to_js(encoding_steps(trace), step_table(trace, false)));
  result.set("decoder", trace_lesson_to_js(decoding_steps(trace, !decodes), step_table(trace, true)));
  input.notices.insert(input.notices.end(), trace.notices.begin(), trace.notices.end());
  result.set("notices", messages_to_js(input.notices));
  if (trace.fault) result.set("fault", message_to_js(*trace.fault));
  return result;
}

val trace_bead_file(const val& request) {
  const std::string bytes = bytes_from_js(request["bytes"]);
  const auto whole = [&](const char* name) { return request[name].as<uint32_t>(); };
  const CodecSettings settings{static_cast<Codec>(whole("codec")), whole("window"), whole("lookahead"),
                               whole("dictionaryBits")};
  const Replay trace = trace_file({reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()}, settings);
  const std::vector<TokenBits> bits = token_bits(trace);
  val result = val::object();
  result.set("tokens", trace_list_to_js(trace.tokens, [&](const PlacedToken& token) {
               val object = trace_range_to_js(token.text);
               object.set(settings.codec == Codec::kLzss ? "offset" : "code", token.number);
               object.set("bits", bit_count(bits[&token - trace.tokens.data()]));
               return object;
             }));
  result.set("entries", trace_list_to_js(trace.entries, trace_entry_to_js));
  result.set("encoding", trace_steps_to_js(encoding_steps(trace)));
  result.set("decoding", trace_steps_to_js(decoding_steps(trace, true)));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(trace) {
  emscripten::function("trace", &guarded<trace_by_hand>);
  emscripten::function("traceCodec", &guarded<trace_bead_file>);
}

}  // namespace beadcode
