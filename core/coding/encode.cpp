#include "core/coding/encode.h"

#include "core/coding/codeword_list.h"

namespace beadcode {

Chain encode(const Code& code, SplitMessage message) {
  const CodeTree& tree = code.tree;
  const std::vector<int32_t> beads = bead_counts(tree);
  // Written indices of up to four digits and a space must still fit into a file that decode reads.
  const size_t most_beads = code.costs.size() <= 10 ? kMaxChainBeads : kMaxChainBeads / 2;
  Chain chain{{}, std::move(message.symbols), {}, std::move(message.fault)};
  chain.ends.reserve(chain.symbols.size());
  size_t end = 0;
  for (const int32_t symbol : chain.symbols) {
    end += beads[symbol];
    if (end > most_beads) fail("chain-too-long", "The chain is longer than the limit of {0} beads.", most_beads);
    chain.ends.push_back(static_cast<uint32_t>(end));
  }
  chain.letters.resize(end);
  for (size_t at = 0; at < chain.symbols.size(); ++at) {
    size_t bead = chain.ends[at];
    for (int32_t node = tree.leaves[chain.symbols[at]]; node > 0; node = tree.parents[node]) {
      chain.letters[--bead] = tree.letters[node];
    }
  }
  return chain;
}

}  // namespace beadcode
