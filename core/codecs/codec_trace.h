// LZSS and LZW on a short input, recorded step by step. The tokens are read back from the real encoder's output.
#pragma once

#include <string>

#include "core/base/message.h"
#include "core/codecs/codec.h"

namespace beadcode {

// Enough to fill a dictionary of 9 bits and see it reset.
constexpr size_t kMaxTracedBytes = 1024;

// A stretch of the input.
struct TraceRange {
  uint32_t end() const { return start + length; }

  uint32_t start = 0;
  uint32_t length = 0;
};

struct TraceToken {
  // The bytes that it stands for.
  TraceRange text;
  // LZSS: the offset, or 0 for a literal. LZW: the code.
  uint32_t value = 0;
  uint32_t bits = 0;
};

// An LZW entry beyond the single bytes.
struct TraceEntry {
  uint32_t code = 0;
  TraceRange text;
};

// The state after one step.
struct TraceStep {
  Message sentence;
  // What the step is about, and the earlier bytes that it repeats.
  TraceRange text;
  TraceRange source;
  // How many tokens have been written or read.
  uint32_t tokens = 0;
  // The dictionary holds these of the trace's entries.
  uint32_t first_entry = 0;
  uint32_t end_entry = 0;
};

struct CodecTrace {
  std::vector<TraceToken> tokens;
  std::vector<TraceEntry> entries;
  std::vector<TraceStep> encoding;
  std::vector<TraceStep> decoding;
};

CodecTrace trace_codec(const ByteSource& input, const CodecSettings& settings);

}  // namespace beadcode
