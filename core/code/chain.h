// A chain of beads, and the ways in which people write one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

// Keeps a chain and its written form within the memory of a browser tab.
constexpr size_t kMaxChainBeads = 100'000'000;
// Written indices of up to four digits and a space must still fit into a file that decode reads.
constexpr size_t most_chain_beads(size_t letter_count) {
  return letter_count <= 10 ? kMaxChainBeads : kMaxChainBeads / 2;
}

[[noreturn]] void refuse_long_chain(size_t most_beads);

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

// By letter: how many such beads a chain needs.
std::vector<uint32_t> beads_needed(const std::vector<Letter>& letters, size_t letter_count);

// The refusal of `written`, which stands where bead number `position` should.
Message unknown_bead(std::string_view written, size_t position, size_t letter_count);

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
