#include "core/codecs/codec_trace.h"

#include "core/codecs/bead_file.h"
#include "core/codecs/bytes_label.h"
#include "core/codecs/lzss.h"
#include "core/codecs/lzw.h"

namespace beadcode {
namespace {

class Tracer {
 public:
  Tracer(ByteSpan input, const CodecSettings& settings) : input_(input), settings_(settings) {
    compress(MemorySource(input), settings, bead_);
    bead_.bytes.resize(bead_.bytes.size() + kReadMarginBytes);
    payload_.bytes = &bead_.bytes[kBeadHeaderBytes];
  }

  CodecTrace trace_lzss() {
    const LzssFormat format(settings_);
    trace_.encoding.push_back({Message("lzss-start",
                                       "The window is empty. A literal takes 9 bits and a phrase {0}. Matches of "
                                       "{1} bytes or more become phrases.",
                                       format.phrase_bits(), format.shortest_phrase)});
    trace_.decoding.push_back(
        {Message("lzss-decode-start", "The decoder has only the tokens. Its output is its window.")});
    for (uint32_t position = 0; position < input_.size(); position = trace_.tokens.back().text.end()) {
      const LzssToken token = format.read(payload_);
      trace_.tokens.push_back({{position, token.length},
                               token.offset,
                               token.is_phrase() ? format.phrase_bits() : LzssFormat::kLiteralBits});
      record_lzss_token(trace_.tokens.back(), format);
    }
    return finish();
  }

  CodecTrace trace_lzw() {
    trace_.encoding.push_back(
        {Message("lzw-start", "The dictionary starts with the 256 single bytes, as codes 0 to 255.")});
    trace_.decoding.push_back({Message(
        "lzw-decode-start", "The decoder has only the codes and the 256 single bytes. It rebuilds the rest.")});
    LzwCounter counter(settings_.dictionary_bits);
    for (uint32_t position = 0; position < input_.size(); position = trace_.tokens.back().text.end(), counter.step()) {
      const uint32_t code = payload_.read(counter.code_width());
      trace_.tokens.push_back(
          {{position, code < kFirstLzwEntry ? 1 : lzw_source(code).length}, code, counter.code_width()});
      record_lzw_reading(trace_.tokens.back());
      record_lzw_writing(trace_.tokens.back(), counter.is_full());
    }
    return finish();
  }

 private:
  std::string label(TraceRange range) const {
    constexpr uint32_t kShownBytes = 24;
    return bytes_label(input_.subspan(range.start, std::min(range.length, kShownBytes))) +
           (range.length > kShownBytes ? "…" : "");
  }

  TraceStep step(Message sentence, TraceRange text, TraceRange source = {}) const {
    return {std::move(sentence),
            text,
            source,
            static_cast<uint32_t>(trace_.tokens.size()),
            first_entry_,
            static_cast<uint32_t>(trace_.entries.size())};
  }

  void record_lzss_token(const TraceToken& token, const LzssFormat& format) {
    const std::string text = label(token.text);
    const uint32_t offset = token.value;
    const uint32_t length = token.text.length;
    const auto record = [&](Message encoding, Message decoding) {
      const TraceRange source = offset == 0 ? TraceRange{} : TraceRange{token.text.start - offset, length};
      trace_.encoding.push_back(step(std::move(encoding), token.text, source));
      trace_.decoding.push_back(step(std::move(decoding), token.text, source));
    };
    if (offset == 0) {
      record(Message("lzss-literal", "The window has no match of {0} bytes or more: write the literal (1, {1}).",
                     format.shortest_phrase, text),
             Message("lzss-read-literal", "The bit 1 marks a literal: append “{0}”.", text));
    } else if (offset >= length) {
      record(Message("lzss-phrase",
                     "The longest match is “{0}”, at offset {1} with length {2}: write the phrase (0, {1}, {2}).", text,
                     offset, length),
             Message("lzss-read-phrase", "The bit 0 marks a phrase: go back by {1} and copy {2} bytes, “{0}”.", text,
                     offset, length));
    } else {
      record(
          Message("lzss-overlap",
                  "The longest match, “{0}”, starts at offset {1} and runs on into the lookahead: write the phrase "
                  "(0, {1}, {2}).",
                  text, offset, length),
          Message("lzss-read-overlap",
                  "Go back by {1} and copy {2} bytes one at a time. The copy overlaps its own output and gives “{0}”.",
                  text, offset, length));
    }
  }

  // Where the string of a code stood when it was defined.
  TraceRange lzw_source(uint32_t code) const {
    return code < kFirstLzwEntry ? TraceRange{} : trace_.entries[first_entry_ + code - kFirstLzwEntry].text;
  }

  // Comes before the token's own entry is made, since the decoder is one entry behind.
  void record_lzw_reading(const TraceToken& token) {
    const std::string text = label(token.text);
    const auto sentence = [&] {
      if (trace_.tokens.size() == 1) return Message("lzw-read-first", "Code {0} is “{1}”.", token.value, text);
      if (trace_.entries.size() == first_entry_) {
        return Message("lzw-read-reset", "The dictionary was full, so it is reset. Code {0} is “{1}”.", token.value,
                       text);
      }
      const TraceEntry& newest = trace_.entries.back();
      if (newest.code == token.value) {
        return Message("lzw-read-own",
                       "Code {0} is not in the dictionary yet: this very step defines it. So it is the previous string "
                       "plus that string's first byte, “{1}”.",
                       token.value, text);
      }
      return Message("lzw-read",
                     "Code {0} is “{1}”. Add the previous string plus this one's first byte, “{2}”, as {3}.",
                     token.value, text, label(newest.text), newest.code);
    };
    trace_.decoding.push_back(step(sentence(), token.text, lzw_source(token.value)));
  }

  // A step for each byte of the token, then one that writes it.
  void record_lzw_writing(const TraceToken& token, bool is_full) {
    for (TraceRange known{token.text.start, token.text.start == 0 ? 1U : 2U}; known.end() <= token.text.end();
         ++known.length) {
      trace_.encoding.push_back(
          step(Message("lzw-known", "“{0}” is in the dictionary: read on.", label(known)), known));
      --trace_.encoding.back().tokens;
    }
    const TraceRange source = lzw_source(token.value);
    const TraceRange longer{token.text.start, token.text.length + 1};
    const std::string text = label(token.text);
    if (token.text.end() == input_.size()) {
      trace_.encoding.push_back(
          step(Message("lzw-last", "The input ends: write {0} for “{1}”.", token.value, text), token.text, source));
    } else if (is_full) {
      first_entry_ = trace_.entries.size();
      trace_.encoding.push_back(
          step(Message("lzw-reset", "“{2}” is new, but the dictionary is full: write {0} for “{1}” and reset it.",
                       token.value, text, label(longer)),
               longer, source));
    } else {
      const uint32_t code = kFirstLzwEntry + trace_.entries.size() - first_entry_;
      trace_.entries.push_back({code, longer});
      trace_.encoding.push_back(
          step(Message("lzw-new", "“{2}” is new: write {0} for “{1}”, add “{2}” as {3}, and go on from “{4}”.",
                       token.value, text, label(longer), code, label({token.text.end(), 1})),
               longer, source));
    }
  }

  CodecTrace finish() {
    const TraceRange end{static_cast<uint32_t>(input_.size()), 0};
    trace_.encoding.push_back(step(Message("trace-encoded", "Done: the output takes {0} bits, where the input had {1}.",
                                           payload_.position, 8 * input_.size()),
                                   end));
    trace_.decoding.push_back(step(Message("trace-decoded", "Done: the output equals the original."), end));
    return std::move(trace_);
  }

  ByteSpan input_;
  CodecSettings settings_;
  MemorySink bead_;
  BitReader payload_;
  CodecTrace trace_;
  uint32_t first_entry_ = 0;
};

}  // namespace

CodecTrace trace_codec(const ByteSource& input, const CodecSettings& settings) {
  if (settings.codec == Codec::kHuffman) fail("no-steps", "Steps are recorded for the codecs lzss and lzw.");
  if (input.size() > kMaxTracedBytes) {
    fail("too-long-for-steps", "Steps need a short input: this one has {0} bytes, and the limit is {1}.", input.size(),
         kMaxTracedBytes);
  }
  Bytes bytes(input.size());
  input.read(0, bytes);
  Tracer tracer(bytes, settings);
  return settings.codec == Codec::kLzss ? tracer.trace_lzss() : tracer.trace_lzw();
}

}  // namespace beadcode
