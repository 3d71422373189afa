#include "core/teach/practice/best_tree.h"

#include <bit>
#include <cstdint>

namespace beadcode {
namespace {

// A set of symbols is a bit mask.
class SubsetSplitter {
 public:
  SubsetSplitter(const std::vector<int64_t>& counts, const std::vector<int64_t>& costs)
      : splits_(costs.size() + 1, std::vector<Split>(size_t{1} << counts.size())) {
    std::vector<int64_t> weights(splits_[0].size());
    for (std::vector<Split>& by_set : splits_) by_set[0].total = 0;
    for (uint32_t set = 1; set < weights.size(); ++set) {
      weights[set] = weights[set & (set - 1)] + counts[std::countr_zero(set)];
      if (std::has_single_bit(set)) splits_[0][set].total = 0;
      for (size_t letter = 0; letter < costs.size(); ++letter) {
        Split& best = splits_[letter][set];
        // The first letter must leave something to the others, or the tree would not branch.
        for (uint32_t part = letter == 0 ? (set - 1) & set : set; part > 0; part = (part - 1) & set) {
          const int64_t total =
              costs[letter] * weights[part] + splits_[0][part].total + splits_[letter + 1][set ^ part].total;
          if (total < best.total) best = {total, part};
        }
      }
    }
  }

  void grow(CodeTree& tree, int32_t node, uint32_t set) const {
    if (std::has_single_bit(set)) {
      tree.leaves[std::countr_zero(set)] = node;
      return;
    }
    for (Letter letter = 0; set > 0; ++letter) {
      const uint32_t part = splits_[letter][set].part;
      grow(tree, tree.add_node(node, letter), part);
      set ^= part;
    }
  }

 private:
  struct Split {
    int64_t total = INT32_MAX;
    uint32_t part = 0;  // that goes below this letter
  };

  // By letter and set: the best way to hang the set below that letter and the later ones.
  std::vector<std::vector<Split>> splits_;
};

}  // namespace

Code best_small_code(const Symbols& symbols, const DecimalList& costs) {
  Code code{symbols, costs, {}};
  code.tree.leaves.resize(symbols.size());
  SubsetSplitter(symbols.counts.units, costs.units).grow(code.tree, 0, (1U << symbols.size()) - 1);
  return code;
}

}  // namespace beadcode
