// Checks a code that someone else has made, and says what is wrong with it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/code/codeword_list.h"
#include "core/read/table/code_table.h"
#include "core/teach/decoding_verdict.h"

namespace beadcode {

struct CheckedRow {
  std::string symbol;
  Decimal count;
  Codeword codeword;  // for lengths alone it is made here, and stays empty if no code has them
  Decimal length;
  bool is_faulty = false;
};

struct CheckReport {
  std::vector<CheckedRow> rows;             // in the table's order
  bool is_prefix_free = true;               // for lengths: whether a prefix code has them
  std::vector<Clash> clashes;               // of rows
  std::optional<DecodingVerdict> decoding;  // of rows, for codewords that are not prefix-free
  std::vector<std::string> missing;
  std::vector<std::string> extra;   // not in the message; they count 0
  std::optional<Decimal> total;     // when each symbol of the message has one row
  std::optional<double> kraft_sum;  // for equal costs
  std::vector<Message> problems;    // why it is no code for the message
  std::vector<Message> hints;       // how it could be shorter
  std::vector<Message> notices;
  std::optional<Code> code;  // when there is no problem; the heaviest symbol first
};

CheckReport check_code_table(CodeTable table, const Symbols& symbols, const DecimalList& costs,
                             std::optional<Decimal> max_length = std::nullopt);

enum class Verdict { kOptimal, kNotOptimal, kUndecided };

struct Judgement {
  Verdict verdict;
  Message sentence;
  Decimal best_total;
  Decimal excess;  // over the best total
};

// Whole numbers are exact as doubles, so with them a total may meet the solver's bound before its search has.
bool meets_bound(Decimal total, double lower_bound, const DecimalList& counts, const DecimalList& costs);

// `best_total` is that of some code. `is_proven` says that no code beats the smaller of the two totals.
Judgement judge(Decimal total, Decimal best_total, bool is_proven);

}  // namespace beadcode
