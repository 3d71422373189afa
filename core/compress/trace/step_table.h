// The table that a lecture fills in, with a row for each token.
#pragma once

#include <string>
#include <vector>

#include "core/compress/trace/replay.h"

namespace beadcode {

struct StepTable {
  std::vector<Message> columns;
  std::vector<std::vector<std::string>> rows;
};

StepTable step_table(const Replay& replay, bool decoding);

}  // namespace beadcode
