// Decoding, with each step recorded for a view to replay.
#pragma once

#include <cstdint>
#include <vector>

#include "core/code/canonical.h"
#include "core/code/chain.h"

namespace beadcode {

// The state after a step.
struct DecodingStep {
  Message sentence;
  size_t beads = 0;     // read so far
  size_t start = 0;     // where the current codeword begins
  size_t symbols = 0;   // decoded so far
  int32_t node = 0;     // walking the tree: where the walk stands
  int32_t row = -1;     // subtracting: the row of the compact table in use
  int32_t symbol = -1;  // the one just found
  bool failed = false;
};

struct Decoding {
  Chain chain;
  std::vector<DecodingStep> steps;  // the first ones
};

// Walks down from the root, bead by bead, and starts again at each leaf.
Decoding decode(const Code& code, WrittenBeads beads, size_t most_steps = 0);

// Needs only the compact table: beads are read until their value is not above the last codeword of that length, and the
// difference counts back from that row's last symbol.
Decoding decode_by_subtraction(const CanonicalCode& canonical, WrittenBeads beads, size_t most_steps = 0);

}  // namespace beadcode
