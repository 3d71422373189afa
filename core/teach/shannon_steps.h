// Shannon–Fano and Shannon's method as a worksheet, a row for each symbol, that fills step by step.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"
#include "core/solve/shannon_fano.h"

namespace beadcode {

// Nobody follows more steps than these make.
constexpr size_t kMaxWorksheetSymbols = 1000;

enum class WorksheetPhase { kSort, kSplit, kLength, kDigits, kDone };

// It is about the rows from `first` to before `end`, which a split parts before `cut`.
struct WorksheetStep {
  WorksheetPhase phase;
  Message sentence;
  int32_t first = 0;
  int32_t cut = 0;
  int32_t end = 0;
};

struct WorksheetRow {
  std::string name;  // as the tree shows it
  Decimal probability;
  Codeword codeword;
  std::vector<int32_t> letter_steps;  // the step that writes each letter of the codeword
};

// The further columns of Shannon's method.
struct ShannonRow {
  double information;   // log 1/p, to the base of the number of letters
  int32_t length_step;  // the step that rounds it up
  Decimal running_sum;
  std::string digits;  // of the running sum after the point, a few more than the codeword takes
};

// Rows are by symbol of `code`, heaviest first. Probabilities and their sums are rounded.
struct Worksheet {
  Code code;
  std::vector<WorksheetStep> steps;
  std::vector<WorksheetRow> rows;
  std::vector<ShannonRow> shannon_rows;  // empty for Shannon–Fano and for a lone symbol
  std::vector<int32_t> node_steps;       // by node of the code's tree: the step that makes it
};

// Both refuse what their method does.
Worksheet record_shannon_fano(const Symbols& symbols, const DecimalList& costs, CutTie ties);
Worksheet record_shannon(const Symbols& symbols, const DecimalList& costs);

}  // namespace beadcode
