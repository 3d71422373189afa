#include "core/compress/trace/lesson.h"

#include "core/compress/bits.h"
#include "core/compress/trace/encoders.h"
#include "core/compress/trace/notation.h"
#include "core/compress/trace/token_bits.h"

namespace beadcode {
namespace {

class Narrator {
 public:
  explicit Narrator(const Replay& replay) : replay_(replay), rules_(replay.rules), in_bytes_(rules_.in_bytes) {}

  std::vector<TraceStep> encoding() {
    steps_.push_back({encoder_start()});
    add_tokens(false);
    uint32_t bits = 0;
    for (const TokenBits& fields : token_bits(replay_)) bits += bit_count(fields);
    return finish(Message("trace-encoded", "Done: the output takes {0} bits, where the input had {1}.", bits,
                          plain_bits(replay_, {0, text_size()})));
  }

  std::vector<TraceStep> decoding(bool has_original) {
    steps_.push_back({decoder_start()});
    add_tokens(true);
    return finish(replay_.fault  ? *replay_.fault
                  : has_original ? Message("trace-decoded", "Done: the output equals the original.")
                                 : Message("trace-read", "Done: the text is “{0}”.", label({0, text_size()})));
  }

 private:
  uint32_t text_size() const { return replay_.text.size(); }
  std::string label(TraceRange range) const { return replay_.label(range, 24); }
  std::string last_symbol(const PlacedToken& token) const { return label({token.text.end() - 1, 1}); }
  std::string written(const Token& token) const { return written_token(token, rules_); }
  MessageValue code(uint32_t value) const {
    return rules_.hex ? MessageValue(written_code(value, rules_)) : MessageValue(value);
  }
  bool starts_with_bytes() const { return in_bytes_ && rules_.first_code == 0 && rules_.first_free == 256; }

  void add_tokens(bool decoding) {
    for (size_t index = 0; index < replay_.tokens.size(); ++index) {
      const PlacedToken& token = replay_.tokens[index];
      const TraceEntry* entry = replay_.entry_read_with(index);
      switch (rules_.codec) {
        case TraceCodec::kLzss:
          add(decoding ? read_lzss(token) : write_lzss(token), index);
          break;
        case TraceCodec::kLz77:
          add(decoding ? read_lz77(token) : write_lz77(token), index);
          break;
        case TraceCodec::kLz78:
          add(decoding ? read_lz78(token, entry) : write_lz78(token, entry), index);
          break;
        case TraceCodec::kRle:
          add(decoding ? read_run(token) : write_run(token), index);
          break;
        case TraceCodec::kLzw:
          decoding ? add(read_lzw(token, entry), index) : add_lzw_writing(index);
          break;
      }
    }
  }

  void add(Message sentence, size_t index) {
    const PlacedToken& token = replay_.tokens[index];
    steps_.push_back({std::move(sentence), token.text, token.source, static_cast<uint32_t>(index + 1),
                      token.first_entry, token.end_entry});
  }

  std::vector<TraceStep> finish(Message sentence) {
    const TraceStep& last = steps_.back();
    steps_.push_back({std::move(sentence), {text_size(), 0}, {}, last.tokens, last.first_entry, last.end_entry});
    return std::move(steps_);
  }

  Message encoder_start() const {
    switch (rules_.codec) {
      case TraceCodec::kLzss:
        return Message(
            "lzss-start",
            in_bytes_ ? "The window is empty. A literal takes 9 bits and a phrase {0}. Matches of {1} bytes "
                        "or more become phrases."
                      : "The window is empty. Matches of length {1} or more become phrases, of {0} bits each.",
            1 + bits_for(rules_.window) + bits_for(rules_.lookahead - rules_.min_match + 1), rules_.min_match);
      case TraceCodec::kLz77:
        return Message("lz77-start",
                       "The window is empty. Each step writes the longest match and the symbol after it. Of equally "
                       "long matches, the nearest counts.");
      case TraceCodec::kLz78:
        return Message("lz78-start", "The dictionary starts with the empty phrase, as index 0.");
      case TraceCodec::kRle:
        return Message("rle-start", "Each run of equal symbols becomes its count and its symbol.");
      case TraceCodec::kLzw:
        break;
    }
    if (starts_with_bytes()) {
      return Message("lzw-start", "The dictionary starts with the 256 single bytes, as codes 0 to 255.");
    }
    return Message("lzw-start", "The dictionary starts with the alphabet, from code {0}. New entries start at {1}.",
                   code(rules_.first_code), code(rules_.first_free));
  }

  Message decoder_start() const {
    if (rules_.has_window()) {
      return Message("lzss-decode-start", "The decoder has only the tokens. Its output is its window.");
    }
    if (rules_.codec == TraceCodec::kRle) return Message("rle-decode-start", "The decoder has only the runs.");
    if (rules_.codec == TraceCodec::kLz78) {
      return Message("lz78-decode-start",
                     "The decoder has only the tokens and the empty phrase. It rebuilds the rest.");
    }
    return Message("lzw-decode-start",
                   in_bytes_ ? "The decoder has only the codes and the 256 single bytes. It rebuilds the rest."
                             : "The decoder has only the codes and the alphabet. It rebuilds the rest.");
  }

  Message write_lzss(const PlacedToken& token) const {
    const std::string text = label(token.text);
    if (token.symbol) {
      return Message("lzss-literal",
                     in_bytes_ ? "The window has no match of {0} bytes or more: write the literal (1, {1})."
                               : "The window has no match of length {0} or more: write the literal (1, {1}).",
                     rules_.min_match, text);
    }
    if (token.number >= token.length) {
      return Message("lzss-phrase",
                     "The longest match is “{0}”, at offset {1} with length {2}: write the phrase (0, {1}, {2}).", text,
                     token.number, token.length);
    }
    return Message("lzss-overlap",
                   "The longest match, “{0}”, starts at offset {1} and runs on into the lookahead: write the phrase "
                   "(0, {1}, {2}).",
                   text, token.number, token.length);
  }

  Message read_lzss(const PlacedToken& token) const {
    const std::string text = label(token.text);
    if (token.symbol) return Message("lzss-read-literal", "The bit 1 marks a literal: append “{0}”.", text);
    if (token.number >= token.length) {
      return Message("lzss-read-phrase",
                     in_bytes_ ? "The bit 0 marks a phrase: go back by {1} and copy {2} bytes, “{0}”."
                               : "The bit 0 marks a phrase: go back by {1} and copy “{0}”, of length {2}.",
                     text, token.number, token.length);
    }
    return Message(
        "lzss-read-overlap",
        in_bytes_
            ? "Go back by {1} and copy {2} bytes one at a time. The copy overlaps its own output and gives “{0}”."
            : "Go back by {1} and copy {2} symbols one at a time. The copy overlaps its own output and gives “{0}”.",
        text, token.number, token.length);
  }

  Message write_lz77(const PlacedToken& token) const {
    if (!token.symbol) return write_end_mark(token);
    if (longest_match(replay_.text, token.text.start, rules_).length > token.length) return write_cut_phrase(token);
    if (token.length == 0) {
      return Message("lz77-new", "“{0}” is not in the window: write {1}.", last_symbol(token), written(token));
    }
    return Message("lz77-match",
                   token.number >= token.length
                       ? "The longest match is “{0}”, at distance {1} with length {2}. “{3}” follows: write {4}."
                       : "The longest match, “{0}”, starts at distance {1} and runs on into the lookahead, to length "
                         "{2}. “{3}” follows: write {4}.",
                   label(token.source), token.number, token.length, last_symbol(token), written(token));
  }

  Message read_lz77(const PlacedToken& token) const {
    if (!token.symbol) return read_end_mark(token);
    if (token.length == 0)
      return Message("lz77-read-new", "There is nothing to copy: append “{0}”.", label(token.text));
    return Message(
        "lz77-read",
        token.number >= token.length
            ? "Go back by {0} and copy “{1}”. Then append “{2}”."
            : "Go back by {0} and copy one symbol at a time, on into the copy itself: “{1}”. Then append “{2}”.",
        token.number, label(token.source), last_symbol(token));
  }

  Message write_lz78(const PlacedToken& token, const TraceEntry* entry) const {
    if (!token.symbol) return write_end_mark(token);
    if (entry == nullptr) return write_cut_phrase(token);
    if (token.number == 0) {
      return Message("lz78-new", "No phrase starts with “{0}”: write {1}, and add “{0}” as {2}.", label(token.text),
                     written(token), entry->code);
    }
    return Message("lz78-phrase", "The longest known phrase is “{0}”, index {1}: write {2}, and add “{3}” as {4}.",
                   label(token.source), token.number, written(token), label(token.text), entry->code);
  }

  Message read_lz78(const PlacedToken& token, const TraceEntry* entry) const {
    if (!token.symbol) return read_end_mark(token);
    if (entry == nullptr) {
      return Message("lz78-read-last", "Phrase {0} and “{1}” give “{2}”, which ends the text.", token.number,
                     last_symbol(token), label(token.text));
    }
    return Message("lz78-read", "Phrase {0} and “{1}” give “{2}”. Append it, and add it as {3}.", token.number,
                   last_symbol(token), label(token.text), entry->code);
  }

  Message write_end_mark(const PlacedToken& token) const {
    return Message("trace-end-mark", "The text stops inside the phrase “{0}”, so no symbol follows: write {1}.",
                   label(token.text), written(token));
  }

  Message write_cut_phrase(const PlacedToken& token) const {
    return Message("trace-end-cut",
                   "The text stops inside the phrase “{0}”. Its last symbol serves as the next symbol: write {1}.",
                   label(token.text), written(token));
  }

  Message read_end_mark(const PlacedToken& token) const {
    return Message("trace-read-end", "{0} has no next symbol: append “{1}”, and the text ends.", written(token),
                   label(token.text));
  }

  Message write_run(const PlacedToken& token) const {
    const bool goes_on = token.text.end() < text_size() && replay_.text[token.text.end()] == token.symbol;
    return Message("rle-run",
                   goes_on ? "The run of “{0}” goes on, but a count ends at {1}: write {2}."
                           : "The run of “{0}” has length {1}: write {2}.",
                   last_symbol(token), token.length, written(token));
  }

  Message read_run(const PlacedToken& token) const {
    return Message("rle-read", "Append a run of “{0}” with length {1}.", last_symbol(token), token.length);
  }

  // A step for each symbol of the token, then one that writes it.
  void add_lzw_writing(size_t index) {
    const PlacedToken& token = replay_.tokens[index];
    for (TraceRange known{token.text.start, index == 0 ? 1U : 2U}; known.end() <= token.text.end(); ++known.length) {
      steps_.push_back({Message("lzw-known", "“{0}” is in the dictionary: read on.", label(known)),
                        known,
                        {},
                        static_cast<uint32_t>(index),
                        token.first_entry,
                        token.end_entry});
    }
    const std::string text = label(token.text);
    if (index + 1 == replay_.tokens.size()) {
      return add(Message("lzw-last", "The input ends: write {0} for “{1}”.", code(token.number), text), index);
    }
    const TraceRange longer{token.text.start, token.text.length + 1};
    const TraceEntry* entry = replay_.entry_written_with(index);
    add(entry == nullptr
            ? Message("lzw-reset", "“{2}” is new, but the dictionary is full: write {0} for “{1}” and reset it.",
                      code(token.number), text, label(longer))
            : Message("lzw-new", "“{2}” is new: write {0} for “{1}”, add “{2}” as {3}, and go on from “{4}”.",
                      code(token.number), text, label(longer), code(entry->code), label({token.text.end(), 1})),
        index);
    steps_.back().text = longer;
    steps_.back().first_entry = replay_.tokens[index + 1].first_entry;
    steps_.back().end_entry = replay_.tokens[index + 1].end_entry;
  }

  Message read_lzw(const PlacedToken& token, const TraceEntry* entry) const {
    const std::string text = label(token.text);
    if (token.text.start == 0) return Message("lzw-read-first", "Code {0} is “{1}”.", code(token.number), text);
    if (entry == nullptr) {
      return Message("lzw-read-reset", "The dictionary was full, so it is reset. Code {0} is “{1}”.",
                     code(token.number), text);
    }
    if (entry->code == token.number) {
      return Message("lzw-read-own",
                     in_bytes_ ? "Code {0} is not in the dictionary yet: this very step defines it. So it is the "
                                 "previous string plus that string's first byte, “{1}”."
                               : "Code {0} is not in the dictionary yet: this very step defines it. So it is the "
                                 "previous string plus that string's first symbol, “{1}”.",
                     code(token.number), text);
    }
    return Message("lzw-read",
                   in_bytes_
                       ? "Code {0} is “{1}”. Add the previous string plus this one's first byte, “{2}”, as {3}."
                       : "Code {0} is “{1}”. Add the previous string plus this one's first symbol, “{2}”, as {3}.",
                   code(token.number), text, label(entry->text), code(entry->code));
  }

  const Replay& replay_;
  const TraceRules& rules_;
  bool in_bytes_;
  std::vector<TraceStep> steps_;
};

}  // namespace

std::vector<TraceStep> encoding_steps(const Replay& replay) { return Narrator(replay).encoding(); }

std::vector<TraceStep> decoding_steps(const Replay& replay, bool has_original) {
  return Narrator(replay).decoding(has_original);
}

}  // namespace beadcode
