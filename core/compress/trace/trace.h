// LZSS, LZW, LZ77, LZ78 and run lengths on a short text, as on an exercise sheet. Tokens come from a plain encoder,
// from a written answer or from a .bead file's encoder; their Replay is what lesson.h, step_table.h and token_bits.h
// take.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/compress/codec.h"
#include "core/compress/trace/replay.h"

namespace beadcode {

struct Trace : Replay {
  // The tokens in Beadcode's notation.
  std::string answer() const;
  // The text in UTF-8. Bytes that are none count as Latin-1.
  std::string utf8() const;

  std::vector<Message> notices;
};

Trace trace_text(std::string_view text, const TraceSettings& settings);

// A token that cannot be right is not thrown but becomes the trace's fault.
Trace trace_answer(std::string_view answer, const TraceSettings& settings);

// Enough to fill a dictionary of 9 bits and see it reset.
constexpr size_t kMaxTracedBytes = 1024;

// The tokens that LZSS or LZW writes into a .bead file, over bytes.
Replay trace_file(ByteSpan input, const CodecSettings& settings);

// The short ways for LZW. Reading throws "bad-token" for what is no list of codes, and does not ask if they decode.
std::vector<uint32_t> lzw_codes(std::string_view text, const TraceSettings& settings);
std::vector<uint32_t> read_lzw_codes(std::string_view answer, const TraceSettings& settings);

}  // namespace beadcode
