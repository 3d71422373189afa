#include "core/compress/trace/trace.h"

#include <algorithm>

#include "core/compress/bead_file.h"
#include "core/compress/lzss.h"
#include "core/compress/lzw.h"
#include "core/compress/trace/encoders.h"
#include "core/compress/trace/notation.h"

namespace beadcode {
namespace {

bool is_ascii(std::u32string_view symbols) {
  return std::all_of(symbols.begin(), symbols.end(), [](char32_t symbol) { return symbol < 128; });
}

// Leaves room for a token of LZ77 with every field spelt out.
constexpr size_t kMaxAnswerBytes = 64 * kMaxTracedSymbols;

TraceRules rules_for_answers(const TraceSettings& settings, std::string_view answer) {
  if (answer.size() > kMaxAnswerBytes) {
    fail("too-long-for-steps", "Steps need a short input: this one has {0} bytes, and the limit is {1}.", answer.size(),
         kMaxAnswerBytes);
  }
  if (settings.codec == TraceCodec::kLzw && settings.alphabet == "text") {
    fail("bad-alphabet", "Codes do not tell the text's own letters. List them as the alphabet, such as AB.");
  }
  return {settings, {}};
}

// A limit that the user did not state must not make a token wrong.
void widen_to_fit(TraceRules& rules, const TraceSettings& settings, const std::vector<Token>& tokens) {
  for (const Token& token : tokens) {
    if (!rules.has_window() || token.length == 0) continue;
    if (!settings.window) rules.window = std::max(rules.window, std::min<uint32_t>(token.number, kMaxTracedSymbols));
    if (!settings.lookahead) {
      rules.lookahead = std::max(rules.lookahead, std::min<uint32_t>(token.length, kMaxTracedSymbols));
    }
    if (!settings.min_match) rules.min_match = std::min(rules.min_match, token.length);
  }
}

// Equally long matches and either ending are all right, so only the lengths of the tokens count.
void compare_with_encoder(Trace& trace, const WrittenAnswer& answer) {
  const Replay greedy = replay({encode_tokens(trace.text, trace.rules)}, trace.rules);
  for (size_t index = 0; index < std::min(greedy.tokens.size(), trace.tokens.size()); ++index) {
    const PlacedToken& expected = greedy.tokens[index];
    if (expected.text.length == trace.tokens[index].text.length) continue;
    trace.notices.emplace_back("not-greedy", "This decodes, but for token {0}, “{1}”, the encoder writes {2}.",
                               index + 1, answer.spellings[index], written_token(expected, trace.rules));
    return;
  }
}

std::vector<Token> tokens_of_bead(ByteSpan input, const CodecSettings& settings, const TraceRules& rules) {
  MemorySink bead;
  compress(MemorySource(input), settings, bead);
  // The padding of the last byte is shorter than any token.
  const uint32_t end = 8 * (bead.bytes.size() - kBeadHeaderBytes);
  bead.bytes.resize(bead.bytes.size() + kReadMarginBytes);
  BitReader payload{&bead.bytes[kBeadHeaderBytes]};
  std::vector<Token> tokens;
  if (rules.codec == TraceCodec::kLzw) {
    for (LzwCounter counter(settings.dictionary_bits); payload.position + 8 <= end; counter.step()) {
      tokens.push_back({payload.read(counter.code_width())});
    }
    return tokens;
  }
  const LzssFormat format(settings);
  for (size_t position = 0; position < input.size();) {
    const LzssToken token = format.read(payload);
    tokens.push_back(token.is_phrase() ? Token{token.offset, token.length} : Token{.symbol = token.literal});
    position += token.length;
  }
  return tokens;
}

template <typename Tokens>
std::vector<uint32_t> numbers_of(const Tokens& tokens) {
  std::vector<uint32_t> numbers;
  numbers.reserve(tokens.size());
  for (const Token& token : tokens) numbers.push_back(token.number);
  return numbers;
}

}  // namespace

std::string Trace::answer() const {
  std::string written;
  for (const Token& token : tokens) written += (written.empty() ? "" : " ") + written_token(token, rules);
  return written;
}

std::string Trace::utf8() const {
  if (!rules.in_bytes) return utf8_of(text);
  const std::string bytes(text.begin(), text.end());
  return utf8_of(code_points_of(bytes)) == bytes ? bytes : utf8_of(text);
}

Trace trace_text(std::string_view text, const TraceSettings& settings) {
  std::u32string symbols = code_points_of(text.substr(0, 4 * (kMaxTracedSymbols + 1)));
  const TraceRules rules(settings, symbols);
  if (rules.in_bytes) {
    const std::string bytes = utf8_of(symbols);
    symbols.clear();
    for (const unsigned char byte : bytes) symbols += byte;
  }
  if (symbols.size() > kMaxTracedSymbols) {
    fail("too-long-for-steps", "Steps need a short input: the limit is {0} symbols.", kMaxTracedSymbols);
  }
  Trace trace{replay({encode_tokens(symbols, rules)}, rules), {}};
  if (rules.in_bytes && !is_ascii(symbols)) {
    trace.notices.emplace_back(
        "utf8-bytes", "Characters beyond ASCII take several bytes of UTF-8. Another alphabet keeps them whole.");
  }
  return trace;
}

Trace trace_answer(std::string_view answer, const TraceSettings& settings) {
  TraceRules rules = rules_for_answers(settings, answer);
  WrittenAnswer written = read_answer(answer, rules);
  widen_to_fit(rules, settings, written.tokens);
  Trace trace{replay(written, rules), written.notices};
  // Of only two codes such as "1 10", the second is more likely a slip.
  if (trace.fault && rules.codec == TraceCodec::kLzw && !rules.hex && written.tokens.size() > 2) {
    written = read_answer(answer, rules, true);
    written.notices.emplace_back("binary-codes", "The codes were read as binary numbers.");
    if (Replay binary = replay(written, rules); !binary.fault) trace = {std::move(binary), written.notices};
  }
  if (trace.fault) return trace;
  compare_with_encoder(trace, written);
  if (rules.in_bytes && !trace.text.empty() && trace.text[0] < '\t') {
    trace.notices.emplace_back("control-codes",
                               "These codes give control characters. If the exercise numbers its own letters, give "
                               "them as the alphabet, with the first code.");
  }
  if (rules.in_bytes && trace.utf8().size() > trace.text.size()) {
    trace.notices.emplace_back("latin1-bytes", "The bytes are not UTF-8, so they were read as Latin-1.");
  }
  return trace;
}

Replay trace_file(ByteSpan input, const CodecSettings& settings) {
  if (settings.codec == Codec::kHuffman) fail("no-steps", "Steps are recorded for the codecs lzss and lzw.");
  if (input.size() > kMaxTracedBytes) {
    fail("too-long-for-steps", "Steps need a short input: this one has {0} bytes, and the limit is {1}.", input.size(),
         kMaxTracedBytes);
  }
  TraceRules rules(settings.codec == Codec::kLzss
                       ? TraceSettings{TraceCodec::kLzss, settings.window, settings.lookahead}
                       : TraceSettings{.dictionary_bits = settings.dictionary_bits},
                   {});
  rules.in_bytes = true;
  return replay({tokens_of_bead(input, settings, rules)}, rules);
}

std::vector<uint32_t> lzw_codes(std::string_view text, const TraceSettings& settings) {
  return numbers_of(trace_text(text, settings).tokens);
}

std::vector<uint32_t> read_lzw_codes(std::string_view answer, const TraceSettings& settings) {
  const WrittenAnswer written = read_answer(answer, rules_for_answers(settings, answer));
  if (written.fault) fail(*written.fault);
  return numbers_of(written.tokens);
}

}  // namespace beadcode
