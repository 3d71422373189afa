// Says whether a list of codewords that is not prefix-free can still be decoded.
#pragma once

#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/code/decodability.h"

namespace beadcode {

struct DecodingVerdict {
  Decodability decodability;  // its readings are indices into the list
  Message sentence;
};

// An entry that repeats both the symbol and the codeword of another is no second reading.
DecodingVerdict judge_decoding(const std::vector<std::string>& symbols, const std::vector<Codeword>& words,
                               size_t letter_count);

}  // namespace beadcode
