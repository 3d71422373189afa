// The encoder's and the decoder's work in sentences, for a player to replay.
#pragma once

#include <vector>

#include "core/compress/trace/replay.h"

namespace beadcode {

// The state after one step.
struct TraceStep {
  Message sentence;
  // What the step is about, and the earlier symbols that it repeats.
  TraceRange text;
  TraceRange source;
  // How many tokens have been written or read.
  uint32_t tokens = 0;
  // The dictionary holds these of the entries.
  uint32_t first_entry = 0;
  uint32_t end_entry = 0;
};

// Only for tokens that an encoder wrote.
std::vector<TraceStep> encoding_steps(const Replay& replay);

// Ends with the fault, if there is one. `has_original` says that the tokens were made from a text.
std::vector<TraceStep> decoding_steps(const Replay& replay, bool has_original);

}  // namespace beadcode
