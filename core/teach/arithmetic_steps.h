// Arithmetic coding as a zoom: into the message's interval symbol by symbol, and then again bead by bead.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/code/arithmetic/coder.h"

namespace beadcode {

constexpr size_t kMostZoomedSymbols = 200;
constexpr size_t kMostZoomedBeads = 1000;

// Both forms are left out once they would be too long to read.
struct IntervalEnd {
  std::string fraction;  // exact, such as "3/8"
  std::optional<Decimal> decimal;
  bool is_rounded = false;
};

enum class ZoomPhase { kSymbols, kBeads, kDone };

// The interval after a step. Each of the first two phases starts with [0, 1).
struct ZoomStep {
  ZoomPhase phase;
  Message sentence;
  int32_t part = -1;  // of the interval before, which this one is
  IntervalEnd low;
  IntervalEnd high;
  // With beads: the message's interval, if this one reached from 0 to 1.
  double message_from = 0;
  double message_to = 0;
};

struct ArithmeticSteps {
  arithmetic::CodedChain coded;
  std::vector<ZoomStep> steps;
};

// Four of the first symbols, for a code that has no message.
std::vector<int32_t> sample_message(const Symbols& symbols);

// `coder` is that of `code`. A longer message is cut short, with a notice.
ArithmeticSteps record_arithmetic_steps(const Code& code, const arithmetic::Coder& coder, SplitMessage message);

}  // namespace beadcode
