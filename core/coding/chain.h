// A chain of beads, and the ways in which people write one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/codes/code.h"

namespace beadcode {

// Keeps a chain and its written form within the memory of a browser tab.
constexpr size_t kMaxChainBeads = 100'000'000;

// Where encoding or decoding had to stop.
struct Fault {
  Message message;
  size_t position;  // from 1: of the character in the text, or of the bead in the chain
};

// The beads of a message with its symbol boundaries. After a fault it holds what came before.
struct Chain {
  std::vector<Letter> letters;
  std::vector<int32_t> symbols;  // indices into the code
  std::vector<uint32_t> ends;    // by entry of `symbols`: where its codeword ends in `letters`
  std::optional<Fault> fault;
};

Decimal chain_length(const std::vector<Letter>& letters, const DecimalList& costs);

struct WrittenBeads {
  std::vector<Letter> letters;
  std::string unknown;  // what stands after `letters` and is no bead; empty when all was read
};

// Reads letter indices and bead names. With up to ten letters each digit is a bead; with more, each number. White
// space, commas, semicolons, bars and brackets between beads mean nothing.
class BeadReader {
 public:
  // `names` is by letter. One that is empty, given twice or starts with a digit is not used.
  explicit BeadReader(size_t letter_count, const std::vector<std::string>& names = {});

  size_t letter_count() const { return letter_count_; }
  WrittenBeads read(std::string_view text) const;

 private:
  struct Name {
    std::string text;
    Letter letter;
  };

  const Name* name_at(std::string_view text) const;

  size_t letter_count_;
  std::vector<Name> names_;
};

}  // namespace beadcode
