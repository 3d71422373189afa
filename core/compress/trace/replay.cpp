#include "core/compress/trace/replay.h"

#include <algorithm>

#include "core/compress/trace/notation.h"

namespace beadcode {
namespace {

class Replayer {
 public:
  Replayer(const WrittenAnswer& answer, const TraceRules& rules) : answer_(answer), rules_(rules), replay_{rules} {}

  Replay run() {
    for (const Token& token : answer_.tokens) {
      const size_t entries = replay_.entries.size();
      try {
        place(token);
      } catch (const Error& error) {
        replay_.entries.resize(entries);
        replay_.fault = error.message();
        return std::move(replay_);
      }
    }
    replay_.fault = answer_.fault;
    return std::move(replay_);
  }

 private:
  uint32_t position() const { return replay_.text.size(); }
  uint32_t token_number() const { return replay_.tokens.size() + 1; }
  bool is_last() const { return token_number() == answer_.tokens.size() && !answer_.fault; }

  template <typename... Values>
  [[noreturn]] void fail_token(const char* code, const char* pattern, Values... values) const {
    fail(code, pattern, token_number(), answer_.spellings.at(replay_.tokens.size()), values...);
  }

  void place(const Token& token) {
    TraceRange source;
    std::optional<char32_t> symbol = token.symbol;
    uint32_t repeats = symbol.has_value();
    switch (rules_.codec) {
      case TraceCodec::kLzss:
        source = symbol ? TraceRange{} : match_source(token);
        break;
      case TraceCodec::kLz77:
        source = token.number + token.length == 0 ? TraceRange{} : match_source(token);
        break;
      case TraceCodec::kLz78:
        source = phrase_source(token);
        break;
      case TraceCodec::kRle:
        repeats = run_length(token);
        break;
      case TraceCodec::kLzw:
        source = code_source(token.number);
        repeats = source.length == 0;
        if (repeats > 0) symbol = rules_.alphabet[token.number - rules_.first_code];
        break;
    }
    const bool needs_symbol = rules_.codec == TraceCodec::kLz77 || rules_.codec == TraceCodec::kLz78;
    if (needs_symbol && !symbol && !is_last()) {
      fail_token("bad-token", "Token {0}, “{1}”, has no next symbol. Only the last token may go without.");
    }
    const TraceRange text{position(), source.length + repeats};
    if (text.end() > kMaxTracedSymbols) {
      fail_token("too-long-for-steps", "Token {0}, “{1}”, makes the text longer than the limit of {2} symbols.",
                 kMaxTracedSymbols);
    }
    // One by one, since the source may reach into its own copy.
    for (uint32_t at = source.start; at < source.end(); ++at) replay_.text.push_back(replay_.text[at]);
    replay_.text.append(repeats, symbol.value_or(0));
    if (rules_.codec == TraceCodec::kLz78 && symbol && !(is_last() && was_written(token))) {
      replay_.entries.push_back({token_number(), text});
    }
    replay_.tokens.push_back({token, text, source, first_entry_, static_cast<uint32_t>(replay_.entries.size())});
  }

  bool was_written(const Token& token) const {
    return std::count(answer_.tokens.begin(), answer_.tokens.end(), token) > 1;
  }

  TraceRange match_source(const Token& token) const {
    if (token.number == 0 || token.length == 0) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: a match needs both a distance and a length above 0.");
    }
    if (token.number > position()) {
      fail_token("bad-token",
                 "Token {0}, “{1}”, cannot be right: it goes back further than the text so far, of length {2}.",
                 position());
    }
    if (token.number > rules_.window) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: it goes back further than the window of {2}.",
                 rules_.window);
    }
    if (token.length > rules_.lookahead) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: its match is longer than the lookahead of {2}.",
                 rules_.lookahead);
    }
    if (rules_.codec == TraceCodec::kLzss && token.length < rules_.min_match) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: a match has a length of {2} or more.",
                 rules_.min_match);
    }
    return {position() - token.number, token.length};
  }

  TraceRange phrase_source(const Token& token) const {
    if (token.number > replay_.entries.size()) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: the highest index so far is {2}.",
                 replay_.entries.size());
    }
    return token.number == 0 ? TraceRange{} : replay_.entries[token.number - 1].text;
  }

  uint32_t run_length(const Token& token) const {
    if (token.length == 0) fail_token("bad-token", "Token {0}, “{1}”, cannot be right: a run has a count above 0.");
    if (token.length > rules_.max_run) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: the longest run is {2}.", rules_.max_run);
    }
    return token.length;
  }

  // Empty for a letter. First adds the entry of the token before, whose last symbol is the one to come: so a code can
  // be used in the step that defines it.
  TraceRange code_source(uint32_t code) {
    std::vector<TraceEntry>& entries = replay_.entries;
    const uint32_t free_code = rules_.first_free + entries.size() - first_entry_;
    if (free_code == rules_.end_code) {
      first_entry_ = entries.size();
    } else if (!replay_.tokens.empty()) {
      const TraceRange previous = replay_.tokens.back().text;
      entries.push_back({free_code, {previous.start, previous.length + 1}});
    }
    if (code >= rules_.first_code && code <= rules_.last_letter_code()) return {};
    const std::string first = written_code(rules_.first_code, rules_);
    const std::string last = written_code(rules_.last_letter_code(), rules_);
    if (entries.size() == first_entry_) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: the dictionary has only its letters, {2} to {3}.",
                 first, last);
    }
    if (code > entries.back().code) {
      fail_token("bad-token", "Token {0}, “{1}”, cannot be right: the highest code that can stand here is {2}.",
                 written_code(entries.back().code, rules_));
    }
    if (code < rules_.first_free) {
      fail_token("bad-token",
                 "Token {0}, “{1}”, cannot be right: the letters are {2} to {3}, and new entries start at {4}.", first,
                 last, written_code(rules_.first_free, rules_));
    }
    return entries[first_entry_ + code - rules_.first_free].text;
  }

  const WrittenAnswer& answer_;
  const TraceRules& rules_;
  Replay replay_;
  uint32_t first_entry_ = 0;
};

}  // namespace

std::string Replay::label(TraceRange range, uint32_t most) const {
  const auto shown = std::u32string_view(text).substr(range.start, std::min(range.length, most));
  return symbols_label(shown, rules.in_bytes) + (range.length > most ? "…" : "");
}

const TraceEntry* Replay::entry_read_with(size_t token) const {
  const uint32_t before = token == 0 ? 0 : tokens[token - 1].end_entry;
  return token < tokens.size() && tokens[token].end_entry > before ? &entries[before] : nullptr;
}

const TraceEntry* Replay::entry_written_with(size_t token) const {
  return entry_read_with(token + (rules.codec == TraceCodec::kLzw));
}

Replay replay(const WrittenAnswer& answer, const TraceRules& rules) { return Replayer(answer, rules).run(); }

}  // namespace beadcode
