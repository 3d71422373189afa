#pragma once

#include <cstdint>
#include <optional>

namespace beadcode {

// One item of an answer.
//
//   codec   number                    length         symbol
//   LZSS    distance, 0 in a literal  of the match   of a literal
//   LZ77    distance                  of the match   the next; none at the end
//   LZ78    index                                    the next; none at the end
//   LZW     code
//   RLE                               of the run     of the run
struct Token {
  bool operator==(const Token&) const = default;

  uint32_t number = 0;
  uint32_t length = 0;
  std::optional<char32_t> symbol;
};

}  // namespace beadcode
