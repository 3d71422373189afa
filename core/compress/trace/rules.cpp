#include "core/compress/trace/rules.h"

#include <algorithm>

#include "core/base/message.h"
#include "core/compress/lzss.h"
#include "core/compress/trace/alphabet.h"

namespace beadcode {

// As for files, in shell/api/codecs.ts.
constexpr uint32_t kUsualWindow = 4096;
constexpr uint32_t kUsualLookahead = 18;

TraceRules::TraceRules(const TraceSettings& settings, std::u32string_view text)
    : codec(settings.codec),
      in_bytes(codec == TraceCodec::kLzw && settings.alphabet == "bytes"),
      window(settings.window.value_or(kUsualWindow)),
      lookahead(settings.lookahead.value_or(kUsualLookahead)),
      min_match(
          settings.min_match.value_or(LzssFormat({Codec::kLzss, window, std::max(lookahead, 2U)}).shortest_phrase)),
      max_run(settings.max_run.value_or(UINT32_MAX)),
      first_code(settings.first_code),
      hex(codec == TraceCodec::kLzw && settings.hex),
      marks_end(settings.marks_end) {
  if (codec == TraceCodec::kLzss && min_match > lookahead) {
    fail("bad-min-match", "The shortest match, {0}, is longer than the lookahead, {1}.", min_match, lookahead);
  }
  if (codec != TraceCodec::kLzw) return;
  alphabet = read_alphabet(settings.alphabet, text);
  const uint32_t after_letters = first_code + alphabet.size();
  first_free = settings.first_free.value_or(after_letters);
  if (first_free < after_letters) {
    fail("bad-first-free", "The first free code must be {0} or more, since the alphabet takes the codes up to {1}.",
         after_letters, last_letter_code());
  }
  if (settings.dictionary_bits) end_code = 1U << *settings.dictionary_bits;
  if (first_free >= end_code) {
    fail("bad-dictionary-bits", "The dictionary ends with code {0}, before the first free code, {1}.", end_code - 1,
         first_free);
  }
}

std::optional<uint32_t> TraceRules::code_of(char32_t letter) const {
  const size_t place = alphabet.find(letter);
  if (place == std::u32string::npos) return std::nullopt;
  return first_code + place;
}

}  // namespace beadcode
