#include "core/teach/huffman_steps.h"

#include <algorithm>
#include <span>

#include "core/code/tree/layout.h"

namespace beadcode {
namespace {

class HuffmanRecorder {
 public:
  explicit HuffmanRecorder(HuffmanSteps& record)
      : forest_(record.forest), code_(record.code), steps_(record.steps), arity_(code_.costs.size()) {}

  void record() {
    if (forest_.symbols == 1) return record_lone_symbol();
    record_preparation();
    for (int32_t tree = forest_.first_tree(); tree <= forest_.root(); ++tree) {
      steps_.push_back({HuffmanPhase::kMerge, merge_sentence(tree), queue_before(tree + 1), tree});
    }
    record_labels();
    steps_.push_back({HuffmanPhase::kDone, closing_sentence(), {forest_.root()}});
  }

 private:
  std::string name(int32_t node) const { return forest_node_name(forest_, code_.symbols, node); }
  Decimal weight(int32_t node) const { return {forest_.nodes[node].weight, code_.symbols.counts.places}; }
  const std::vector<int32_t>& queue_before(int32_t tree) const { return forest_.queues[tree - forest_.first_tree()]; }

  std::string names(std::span<const int32_t> nodes) const {
    constexpr size_t kMaxListed = 6;
    std::string list;
    for (const int32_t node : nodes.first(std::min(nodes.size() - 1, kMaxListed))) list += name(node) + ", ";
    return list + (nodes.size() - 1 > kMaxListed ? "…, " : "") + name(nodes.back());
  }

  void record_lone_symbol() {
    steps_.push_back({HuffmanPhase::kCount,
                      Message("huffman-count-one", "There is only one symbol, {0}, so nothing can be merged.", name(0)),
                      {0}});
    steps_.push_back({HuffmanPhase::kLabel,
                      Message("huffman-label-one", "A codeword cannot be empty, so {0} gets the cheapest letter, {1}.",
                              name(0), forest_.nodes[0].letter),
                      {1},
                      1});
    steps_.push_back({HuffmanPhase::kDone, closing_sentence(), {1}});
  }

  void record_preparation() {
    steps_.push_back(
        {HuffmanPhase::kCount,
         Message("huffman-count", "Count how often each of the {0} symbols occurs; the counts add up to {1}.",
                 forest_.symbols, weight(forest_.root())),
         forest_.alphabet});
    const std::vector<int32_t>& padded = forest_.queues.front();
    steps_.push_back({HuffmanPhase::kSort,
                      Message("huffman-sort",
                              "Line the symbols up in a queue, lightest first; a symbol weighs as much as its count."),
                      {padded.begin() + forest_.padding, padded.end()}});
    if (arity_ > 2) steps_.push_back({HuffmanPhase::kPad, padding_sentence(), padded});
  }

  Message padding_sentence() const {
    if (forest_.padding == 0) {
      return Message("huffman-no-padding",
                     "No padding is needed: merging {0} at a time turns {1} symbols into one tree.", arity_,
                     forest_.symbols);
    }
    if (forest_.padding == 1) {
      return Message("huffman-pad",
                     "Add one dummy ∅ of weight 0, so that every merge, even the last, finds {0} entries.", arity_);
    }
    return Message("huffman-pad",
                   "Add {1} dummies ∅ of weight 0, so that every merge, even the last, finds {0} entries.", arity_,
                   forest_.padding);
  }

  Message merge_sentence(int32_t tree) const {
    const std::vector<int32_t>& queue = queue_before(tree);
    const bool is_tie = queue.size() > arity_ && weight(queue[arity_]).units == weight(queue[arity_ - 1]).units;
    if (arity_ == 2 && is_tie) {
      return Message("huffman-merge-tie",
                     "Merge the two lightest, {0} and {1}, into {2} of weight {3} + {4} = {5}; {6} weighs {4} too, but "
                     "the tie rule makes it wait.",
                     name(queue[0]), name(queue[1]), name(tree), weight(queue[0]), weight(queue[1]), weight(tree),
                     name(queue[2]));
    }
    if (arity_ == 2) {
      return Message("huffman-merge", "Merge the two lightest, {0} and {1}, into {2} of weight {3} + {4} = {5}.",
                     name(queue[0]), name(queue[1]), name(tree), weight(queue[0]), weight(queue[1]), weight(tree));
    }
    const std::string taken = names(std::span<const int32_t>(queue).first(arity_));
    if (is_tie) {
      return Message("huffman-merge-tie",
                     "Merge the {0} lightest, {1}, into {2} of weight {3}; {4} weighs as much as {5}, but the tie rule "
                     "makes it wait.",
                     arity_, taken, name(tree), weight(tree), name(queue[arity_]), name(queue[arity_ - 1]));
    }
    return Message("huffman-merge", "Merge the {0} lightest, {1}, into {2} of weight {3}.", arity_, taken, name(tree),
                   weight(tree));
  }

  // From the root down, so that each codeword is complete when its last branch is labelled.
  void record_labels() {
    std::vector<int32_t> trees{forest_.root()};
    for (size_t next = 0; next < trees.size(); ++next) {
      const int32_t tree = trees[next];
      steps_.push_back({HuffmanPhase::kLabel, label_sentence(tree), {forest_.root()}, tree});
      for (const int32_t child : forest_.nodes[tree].children) {
        if (child >= forest_.first_tree()) trees.push_back(child);
      }
    }
  }

  Message label_sentence(int32_t tree) const {
    const std::vector<int32_t>& children = forest_.nodes[tree].children;
    if (arity_ == 2) {
      return Message("huffman-label", "Label the branches of {0}: 0 leads to {1}, and 1 leads to {2}.", name(tree),
                     name(children[0]), name(children[1]));
    }
    return Message("huffman-label", "Label the branches of {0}: 0 to {1} lead to {2}, in this order.", name(tree),
                   arity_ - 1, names(children));
  }

  Message closing_sentence() const {
    const auto [cheapest, dearest] = std::minmax_element(code_.costs.units.begin(), code_.costs.units.end());
    if (*cheapest == *dearest || forest_.symbols == 1) {
      return Message("huffman-done",
                     "Read each codeword from the root down; the total is {0}, and no prefix code has a smaller one.",
                     code_.total());
    }
    return Message("huffman-done-unequal",
                   "Read each codeword from the root down; the total is {0}, but the merges ignored the unequal costs, "
                   "so another code may be shorter.",
                   code_.total());
  }

  const HuffmanForest& forest_;
  const Code& code_;
  std::vector<HuffmanStep>& steps_;
  size_t arity_;
};

}  // namespace

std::string forest_node_name(const HuffmanForest& forest, const Symbols& symbols, int32_t node) {
  if (node < forest.symbols) return "'" + leaf_label(symbols.names[node]) + "'";
  return forest.is_padding(node) ? "∅" : "T" + std::to_string(node - forest.first_tree() + 1);
}

HuffmanSteps record_huffman(const Symbols& symbols, const DecimalList& costs, const HuffmanRules& rules) {
  if (symbols.size() == 0) fail("empty-message", "There are no symbols to code.");
  if (symbols.size() > kMaxHuffmanStepSymbols) {
    fail("too-many-steps",
         "There are {0} different symbols; Huffman's steps are shown for at most {1}. Try a shorter text.",
         symbols.size(), kMaxHuffmanStepSymbols);
  }
  if (costs.size() < 2 && symbols.size() > 1) {
    fail("one-letter", "One letter cannot tell {0} symbols apart. Give at least two costs.", symbols.size());
  }
  HuffmanSteps record{merge_forest(symbols, costs, rules), {}, {symbols, costs, {}}};
  record.code.tree = record.forest.code_tree();
  HuffmanRecorder(record).record();
  return record;
}

}  // namespace beadcode
