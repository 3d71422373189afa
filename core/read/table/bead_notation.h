// The ways to write the beads of a code table, and which cost each written bead has.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/code/chain.h"

namespace beadcode {

// The beads of one codeword as they are written: digits, numbers, colours, letters or signs. Digits are beads one by
// one unless the table `parts_numbers`, as in [1, 10]. Between other beads, dots and dashes only part them
// if `dashes_part`.
std::vector<std::string_view> written_beads(std::string_view codeword, bool parts_numbers = false,
                                            bool dashes_part = true);

// Whether a word without digits could be beads: their names, colours, or few different signs.
bool could_be_beads(std::string_view word, const BeadReader& beads);

struct MatchedBeads {
  std::vector<WrittenBeads> words;  // with `unknown` where no matching fits
  std::optional<Message> notice;    // how they were matched, unless they are the indices or names
};

// Takes indices from 0 and the beads' names; failing that the natural order; failing that the matching with the least
// total, for which `counts` has the count of each codeword.
MatchedBeads match_beads(const std::vector<std::string>& codewords, const std::vector<double>& counts,
                         const DecimalList& costs, const BeadReader& beads);

}  // namespace beadcode
