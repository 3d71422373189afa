#include "core/code/encode.h"

#include "core/code/codeword_list.h"

namespace beadcode {

Chain encode(const Code& code, SplitMessage message) {
  const CodeTree& tree = code.tree;
  const std::vector<int32_t> beads = bead_counts(tree);
  const size_t most_beads = most_chain_beads(code.costs.size());
  Chain chain{{}, std::move(message.symbols), {}, std::move(message.fault)};
  chain.ends.reserve(chain.symbols.size());
  size_t end = 0;
  for (const int32_t symbol : chain.symbols) {
    end += beads[symbol];
    if (end > most_beads) refuse_long_chain(most_beads);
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

Decimal encoded_length(const Code& code, const std::vector<int32_t>& message) {
  const std::vector<int64_t> lengths = code.tree.codeword_lengths(code.costs.units);
  Decimal length{0, code.costs.places};
  for (const int32_t symbol : message) length.units += lengths[symbol];
  return length;
}

std::vector<Int128> beads_needed_for_counts(const Code& code) {
  const CodeTree& tree = code.tree;
  if (code.symbols.counts.places > 0) return {};
  std::vector<int64_t> passes(tree.parents.size());  // by node
  for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) {
    passes[tree.leaves[symbol]] = code.symbols.counts.units[symbol];
  }
  std::vector<Int128> needed(code.costs.size());
  for (size_t node = passes.size() - 1; node > 0; --node) {
    needed[tree.letters[node]] += passes[node];
    passes[tree.parents[node]] += passes[node];
  }
  if (passes[0] == 0) return {};
  return needed;
}

}  // namespace beadcode
