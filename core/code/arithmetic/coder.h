// Arithmetic coding onto beads; docs/arithmetic.md has the method, the format and the bound on a chain's length.
// The message is an interval in [0, 1). Beads divide [0, 1) too, and a chain stands for the left end of its part.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/code/arithmetic/interval.h"
#include "core/code/arithmetic/label.h"
#include "core/code/chain.h"
#include "core/code/message_text.h"

namespace beadcode::arithmetic {

// Its `ends` are empty, since no bead belongs to one symbol.
struct CodedChain {
  Chain chain;
  std::optional<Label> label;  // none for the counted message
  std::vector<Message> notices;
};

// How a chain stands against the entropy bound and the prefix code, for the same message.
struct Figures {
  double entropy_bound;  // Σ log_φ(1 / share) over the symbols
  Decimal prefix_length;
  Decimal saving;  // below 0 where the prefix code is shorter
};

// Uses the code's counts and costs, not its codewords.
class Coder {
 public:
  // `code` must outlive the coder.
  explicit Coder(const Code& code);

  const Shares& symbol_shares() const { return symbols_; }
  const Shares& bead_shares() const { return beads_; }

  CodedChain encode(SplitMessage message) const;

  // Without a label, the beads must be just what `encode` gives for a message with the code's counts. After a fault
  // the chain has no symbols: nothing vouches for any of them.
  CodedChain decode(WrittenBeads beads, std::optional<Label> label) const;

  // The message with the code's counts for which `encode` gives `letters`, if there is one.
  std::optional<std::vector<int32_t>> counted_message(const std::vector<Letter>& letters) const;

  // For beads that were read as codewords: whether they may rather be meant for `decode`.
  bool may_be_meant(const Chain& read_as_codewords) const;

  Figures figures(const Chain& chain) const;
  // ln φ, per unit of cost.
  double growth_rate() const;

  // The part of [0, 1) for `letters`, which all have a share.
  Interval interval_of_beads(std::span<const Letter> letters) const;

 private:
  std::vector<Letter> fewest_beads_into(const Interval& target) const;
  double ideal_length(const std::vector<int64_t>& uses) const;
  bool has_the_counts(const std::vector<int32_t>& message) const;
  std::optional<Fault> bead_fault(const WrittenBeads& beads) const;

  const Code& code_;
  Shares symbols_;
  Shares beads_;
  size_t counted_length_ = 0;  // 0 where the counts are not those of a message
};

}  // namespace beadcode::arithmetic
