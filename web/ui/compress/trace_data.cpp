#include "web/ui/compress/trace_data.h"

#include "core/codecs/bytes_label.h"

namespace beadcode::ui {
namespace {

uint32_t trace_field(const val& object, const char* name) { return object[name].as<uint32_t>(); }

TraceRange trace_range(const val& object) { return {trace_field(object, "start"), trace_field(object, "length")}; }

}  // namespace

StepData::StepData(const val& step)
    : sentence(step["sentence"]),
      text(trace_range(step)),
      source{trace_field(step, "sourceStart"), trace_field(step, "sourceLength")},
      tokens(trace_field(step, "tokens")),
      first_entry(trace_field(step, "firstEntry")),
      end_entry(trace_field(step, "endEntry")) {}

TraceData::TraceData(const val& steps)
    : is_lzw(steps["codec"].as<std::string>() == "lzw"),
      input(numbers_from_js<uint8_t>(steps["input"])),
      encoding(emscripten::vecFromJSArray<val>(steps["encoding"])),
      decoding(emscripten::vecFromJSArray<val>(steps["decoding"])) {
  if (!is_lzw) {
    window = trace_field(steps["parameters"], "window");
    lookahead = trace_field(steps["parameters"], "lookahead");
  }
  for (const val& token : emscripten::vecFromJSArray<val>(steps["tokens"])) {
    tokens.push_back({trace_range(token), trace_field(token, is_lzw ? "code" : "offset"), trace_field(token, "bits")});
  }
  for (const val& entry : emscripten::vecFromJSArray<val>(steps["entries"])) {
    entries.push_back({trace_field(entry, "code"), trace_range(entry)});
  }
}

std::string TraceData::label(TraceRange range) const {
  return bytes_label(ByteSpan(input).subspan(range.start, range.length));
}

}  // namespace beadcode::ui
