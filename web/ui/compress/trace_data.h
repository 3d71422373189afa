#pragma once

#include "border/ByteRange.h"
#include "border/TraceResult.h"
#include "core/compress/trace/replay.h"

namespace beadcode::ui {

// A step of a lesson. The fields are those of the core's TraceStep.
struct StepData {
  explicit StepData(const shell::CompressionStep& step);

  shell::Message sentence;
  TraceRange text;
  TraceRange source;
  uint32_t tokens;
  uint32_t first_entry;
  uint32_t end_entry;
};

// The answer of `trace` for one direction, with what every frame needs copied once.
struct TraceData {
  // A token or an entry.
  struct Item {
    std::string written;
    TraceRange text;
  };

  TraceData(const shell::TraceResult& result, bool decoding);

  bool is_lzw() const { return result.codec() == "lzw"; }
  bool has_dictionary() const { return is_lzw() || result.codec() == "lz78"; }
  std::string label(TraceRange range) const;

  shell::TraceResult result;
  bool decoding;
  shell::TraceLesson lesson;
  // 0 for a codec that has none.
  uint32_t window;
  uint32_t lookahead;
  std::vector<std::string> symbols;
  std::vector<Item> tokens;
  std::vector<Item> entries;
  std::string output;  // cut short if it is long
  // By the number of tokens so far.
  std::vector<double> token_bits{0};
  std::vector<double> plain_bits{0};
  float widest_token = 0;
  std::vector<float> widest_cells;
};

}  // namespace beadcode::ui
