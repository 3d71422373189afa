// Files stay in JavaScript: the codecs pull and push them a block at a time through the objects of
// shell/api/compress/byte-streams.ts.
#include <emscripten/bind.h>

#include "core/compress/bead_file.h"
#include "core/compress/byte_counts.h"
#include "web/api/base/guarded.h"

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
          request["usesTree"].as<bool>() ? LzwDictionary::kSearchTree : LzwDictionary::kHashTable};
}

val object_of_numbers(std::span<const CodecFigure> fields) {
  val object = val::object();
  for (const CodecFigure& field : fields) object.set(field.name, field.value);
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

}  // namespace

EMSCRIPTEN_BINDINGS(compress) {
  emscripten::function("compress", &guarded<compress_file>);
  emscripten::function("decompress", &guarded<decompress_file>);
  emscripten::function("verifyRoundTrip", &guarded<verify_file>);
  emscripten::function("byteEntropy", &guarded<entropy_of_file>);
}

}  // namespace beadcode
