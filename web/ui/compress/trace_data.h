#pragma once

#include "core/codecs/codec_trace.h"
#include "web/js/values.h"

namespace beadcode::ui {

// A step of `compressionSteps`. The fields are those of the core's TraceStep.
struct StepData {
  explicit StepData(const val& step);

  val sentence;
  TraceRange text;
  TraceRange source;
  uint32_t tokens;
  uint32_t first_entry;
  uint32_t end_entry;
};

// The answer of `compressionSteps`.
struct TraceData {
  explicit TraceData(const val& steps);

  std::string label(TraceRange range) const;

  bool is_lzw;
  uint32_t window = 0;
  uint32_t lookahead = 0;
  Bytes input;
  std::vector<TraceToken> tokens;
  std::vector<TraceEntry> entries;
  std::vector<val> encoding;
  std::vector<val> decoding;
};

}  // namespace beadcode::ui
