// What every method takes and gives. The mathematics is in docs/solver.md.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "core/base/deadline.h"
#include "core/base/decimal.h"
#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

constexpr int64_t kNoLengthLimit = std::numeric_limits<int64_t>::max();

// In whole numbers. Methods may rely on at least two symbols and two letters, and on a code within max_length existing.
struct Problem {
  std::vector<int64_t> weights;  // heaviest first; zero is allowed
  std::vector<int64_t> costs;    // cheapest first, without a common divisor
  int64_t max_length = kNoLengthLimit;
};

enum class Method { kAuto, kIlp, kHuffman, kDp, kChunks, kShannonFano, kShannon };

struct Level {
  int64_t length;
  int64_t codewords;
  bool operator==(const Level&) const = default;
};

// How many codewords have each length: shortest first, and only lengths that occur.
using SolutionVector = std::vector<Level>;

// A figure about a method's run, under its name in the result's `statistics`.
struct Statistic {
  const char* name;
  double value;
};

struct Solution {
  SolutionVector levels;
  Int128 total = 0;
  Int128 lower_bound = 0;

  // Set by methods that build their own tree, over the problem's symbols and letters. Otherwise it follows from
  // `levels`.
  std::optional<CodeTree> tree;
  std::vector<Statistic> statistics;
  std::vector<Message> notices;
  std::optional<Method> winner;  // set if two methods raced

  bool optimal() const { return lower_bound >= total; }
};

struct SearchControl {
  Deadline deadline;
  // Called, if set, when the code or the bound has improved.
  std::function<void(const Solution&)> on_progress;
  // Called, if set, with the steps of work since the last call, as WorkClock counts them. False ends the search.
  std::function<bool(int64_t)> on_work;
};

}  // namespace beadcode
