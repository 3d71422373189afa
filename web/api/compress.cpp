// Files stay in JavaScript: the codecs pull and push them a block at a time through the objects of
// shell/api/byte-streams.ts.
#include <emscripten/bind.h>

#include "core/codecs/bead_file.h"
#include "core/codecs/byte_counts.h"
#include "core/codecs/codec_trace.h"
#include "web/api/guarded.h"

namespace beadcode {
namespace {

class ScriptSource : public ByteSource {
 public:
  explicit ScriptSource(val source) : source_(std::move(source)), size_(source_["size"].as<size_t>()) {}

  size_t size() const override { return size_; }
  void read(size_t offset, std::span<uint8_t> into) const override {
    source_.call<void>("read", offset, reinterpret_cast<uintptr_t>(into.data()), into.size());
  }

 private:
  val source_;
  size_t size_;
};

class ScriptSink : public ByteSink {
 public:
  explicit ScriptSink(val sink) : sink_(std::move(sink)) {}

  void expect_at_most(size_t size) override { sink_.set("limit", size); }
  void write(size_t offset, ByteSpan bytes) override {
    if (!sink_.call<bool>("write", offset, reinterpret_cast<uintptr_t>(bytes.data()), bytes.size())) {
      throw std::bad_alloc();
    }
  }

 private:
  val sink_;
};

CodecProgress codec_progress(const val& request) {
  if (!is_given(request["report"])) return {};
  return [&request](double share) {
    if (!request.call<bool>("report", share)) fail("stopped", "The work was stopped.");
  };
}

CodecSettings codec_settings(const val& request) {
  const auto whole = [&request](const char* name) { return request[name].as<uint32_t>(); };
  return {static_cast<Codec>(whole("codec")), whole("window"), whole("lookahead"), whole("dictionaryBits"),
          static_cast<LzwDictionary>(whole("dictionary"))};
}

val object_of_numbers(std::span<const CodecFigure> fields) {
  val object = val::object();
  for (const CodecFigure& field : fields) object.set(field.name, field.value);
  return object;
}

val whole_numbers(std::initializer_list<std::pair<const char*, uint32_t>> fields) {
  val object = val::object();
  for (const auto& [name, value] : fields) object.set(name, value);
  return object;
}

val compress_file(const val& request) {
  ScriptSink bead(request["output"]);
  return object_of_numbers(
      compress(ScriptSource(request["original"]), codec_settings(request), bead, codec_progress(request)));
}

val decompress_file(const val& request) {
  ScriptSink original(request["output"]);
  const CodecSettings settings = decompress(ScriptSource(request["bead"]), original, codec_progress(request)).settings;
  // One call, since setting four fields would be a tenth of the time for a small file.
  return request.call<val>("describe", static_cast<int>(settings.codec), settings.window, settings.lookahead,
                           settings.dictionary_bits);
}

val verify_file(const val& request) {
  verify_round_trip(ScriptSource(request["bead"]), ScriptSource(request["original"]), codec_progress(request));
  return val::undefined();
}

val entropy_of_file(const val& request) {
  return val(byte_entropy(count_byte_values(ScriptSource(request["original"]))));
}

val check_codec_settings(const val& request) {
  check_settings(codec_settings(request));
  return val::undefined();
}

val trace_step_to_js(const TraceStep& step) {
  val object = whole_numbers({{"start", step.text.start},
                              {"length", step.text.length},
                              {"sourceStart", step.source.start},
                              {"sourceLength", step.source.length},
                              {"tokens", step.tokens},
                              {"firstEntry", step.first_entry},
                              {"endEntry", step.end_entry}});
  object.set("sentence", message_to_js(step.sentence));
  return object;
}

template <typename Item, typename Convert>
val trace_list_to_js(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (const Item& item : items) array.call<void>("push", convert(item));
  return array;
}

val trace_file(const val& request) {
  const CodecSettings settings = codec_settings(request);
  const CodecTrace trace = trace_codec(ScriptSource(request["original"]), settings);
  const char* const value_name = settings.codec == Codec::kLzss ? "offset" : "code";
  val answer = val::object();
  answer.set("tokens", trace_list_to_js(trace.tokens, [value_name](const TraceToken& token) {
               return whole_numbers({{"start", token.text.start},
                                     {"length", token.text.length},
                                     {value_name, token.value},
                                     {"bits", token.bits}});
             }));
  answer.set("entries", trace_list_to_js(trace.entries, [](const TraceEntry& entry) {
               return whole_numbers({{"code", entry.code}, {"start", entry.text.start}, {"length", entry.text.length}});
             }));
  answer.set("encoding", trace_list_to_js(trace.encoding, trace_step_to_js));
  answer.set("decoding", trace_list_to_js(trace.decoding, trace_step_to_js));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(compress) {
  emscripten::function("compress", &guarded<compress_file>);
  emscripten::function("decompress", &guarded<decompress_file>);
  emscripten::function("verifyRoundTrip", &guarded<verify_file>);
  emscripten::function("byteEntropy", &guarded<entropy_of_file>);
  emscripten::function("checkCodecSettings", &guarded<check_codec_settings>);
  emscripten::function("traceCodec", &guarded<trace_file>);
}

}  // namespace beadcode
