#include "core/code/decode.h"

#include <algorithm>
#include <numeric>
#include <span>

#include "core/base/sort.h"
#include "core/base/symbol_label.h"
#include "core/code/codeword_list.h"

namespace beadcode {
namespace {

// What both ways of decoding keep: the chain, the current codeword and the steps.
class DecodingLog {
 public:
  DecodingLog(const Code& code, WrittenBeads beads, size_t most_steps)
      : code_(code), unknown_(std::move(beads.unknown)), most_steps_(most_steps) {
    decoding_.chain.letters = std::move(beads.letters);
  }

  // False at the end, and after a fault.
  bool read_bead() {
    if (decoding_.chain.fault || read_ == decoding_.chain.letters.size()) return false;
    if (!decoding_.chain.ends.empty()) start_ = decoding_.chain.ends.back();
    ++read_;
    return true;
  }

  std::span<const Letter> word() const { return {decoding_.chain.letters.data() + start_, read_ - start_}; }
  std::string written_word() const { return quoted_letters(word(), code_.costs.size()); }
  std::string label(int32_t symbol) const { return symbol_label(code_.symbols.names[symbol]); }

  void take_symbol(int32_t symbol) {
    decoding_.chain.symbols.push_back(symbol);
    decoding_.chain.ends.push_back(static_cast<uint32_t>(read_));
  }

  bool records() const { return decoding_.steps.size() < most_steps_; }

  void record(Message sentence, int32_t node, int32_t row = -1, int32_t symbol = -1) {
    if (!records()) return;
    decoding_.steps.push_back({std::move(sentence), read_, start_, decoding_.chain.symbols.size(), node, row, symbol,
                               decoding_.chain.fault.has_value()});
  }

  void meet_dead_branch(int32_t node) {
    stop({"dead-branch", "The bead at position {0} leads into a dead branch: no codeword starts with {1}.", read_,
          written_word()},
         read_, node);
  }

  Decoding finish(int32_t node) {
    const Chain& chain = decoding_.chain;
    if (chain.fault) return std::move(decoding_);
    start_ = chain.ends.empty() ? 0 : chain.ends.back();
    if (!unknown_.empty()) {
      stop(unknown_bead(unknown_, read_ + 1, code_.costs.size()), read_ + 1, node);
    } else if (start_ < read_) {
      stop({"unfinished-codeword", "The chain ends in an unfinished codeword: {0}, from position {1} on.",
            written_word(), start_ + 1},
           start_ + 1, node);
    }
    return std::move(decoding_);
  }

 private:
  void stop(const Message& message, size_t position, int32_t node) {
    decoding_.chain.fault = {message, position};
    record(message, node);
  }

  const Code& code_;
  std::string unknown_;
  size_t most_steps_;
  Decoding decoding_;
  size_t start_ = 0;
  size_t read_ = 0;
};

// The tree from the top down.
class Branches {
 public:
  explicit Branches(const CodeTree& tree)
      : letters_(tree.letters), first_(tree.parents.size() + 1), children_(tree.parents.size() - 1) {
    for (size_t node = 1; node < tree.parents.size(); ++node) ++first_[tree.parents[node]];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (size_t node = tree.parents.size() - 1; node > 0; --node) children_[--first_[tree.parents[node]]] = node;
    for (size_t node = 0; node < tree.parents.size(); ++node) {
      compact_sort(children_.begin() + first_[node], children_.begin() + first_[node + 1],
                   [&](int32_t a, int32_t b) { return letters_[a] < letters_[b]; });
    }
  }

  // 0 where there is none.
  int32_t child(int32_t node, Letter letter) const {
    const auto end = children_.begin() + first_[node + 1];
    const auto found = std::partition_point(children_.begin() + first_[node], end,
                                            [&](int32_t child) { return letters_[child] < letter; });
    return found != end && letters_[*found] == letter ? *found : 0;
  }

 private:
  const std::vector<Letter>& letters_;
  std::vector<int32_t> first_;  // by node: where its children start
  std::vector<int32_t> children_;
};

// Whether `word` is above the start of `other` that has its length.
bool is_above(std::span<const Letter> word, const Codeword& other) {
  return std::lexicographical_compare(other.begin(), other.begin() + word.size(), word.begin(), word.end());
}

// The values may have any number of digits, but their difference is small, so wrapping arithmetic gives it exactly.
uint32_t difference(const Codeword& larger, std::span<const Letter> smaller, uint32_t base) {
  uint32_t value = 0;
  for (size_t at = 0; at < smaller.size(); ++at) value = value * base + larger[at] - smaller[at];
  return value;
}

}  // namespace

Decoding decode(const Code& code, WrittenBeads beads, size_t most_steps) {
  const Branches branches(code.tree);
  std::vector<int32_t> symbol_at(code.tree.parents.size(), -1);
  for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) symbol_at[code.tree.leaves[symbol]] = symbol;

  DecodingLog log(code, std::move(beads), most_steps);
  log.record({"walk-start", "Start at the root of the tree."}, 0);
  int32_t node = 0;
  while (log.read_bead()) {
    const int32_t child = branches.child(node, log.word().back());
    if (child == 0) {
      log.meet_dead_branch(node);
    } else if (const int32_t symbol = symbol_at[child]; symbol >= 0) {
      log.take_symbol(symbol);
      node = 0;
      if (!log.records()) continue;
      log.record({"walk-leaf", "Follow bead {0} to a leaf: {1} is the codeword of \"{2}\". Go back to the root.",
                  log.word().back(), log.written_word(), log.label(symbol)},
                 child, -1, symbol);
    } else {
      node = child;
      if (!log.records()) continue;
      log.record(
          {"walk-down", "Follow bead {0}. {1} is not a whole codeword yet.", log.word().back(), log.written_word()},
          node);
    }
  }
  return log.finish(node);
}

Decoding decode_by_subtraction(const CanonicalCode& canonical, WrittenBeads beads, size_t most_steps) {
  const size_t base = canonical.code.costs.size();
  const std::vector<CompactRow> rows = compact_table(canonical);
  DecodingLog log(canonical.code, std::move(beads), most_steps);
  log.record({"subtract-start", "Read bead by bead, and compare with the last codeword of that length."}, 0);
  int32_t row = 0;
  while (log.read_bead()) {
    const std::span<const Letter> word = log.word();
    const Codeword& last = rows[row].last;
    if (is_above(word, rows.back().last)) {
      log.meet_dead_branch(0);
    } else if (word.size() < last.size()) {
      if (!log.records()) continue;
      log.record({"subtract-no-row", "{0}: no codeword has this length. Read on.", log.written_word()}, 0);
    } else if (is_above(word, last)) {
      if (log.records()) {
        log.record({"subtract-above", "{0} is above {1}, the last codeword of this length. Read on.",
                    log.written_word(), quoted_letters(last, base)},
                   0, row);
      }
      ++row;
    } else {
      const uint32_t back = difference(last, word, base);
      const int32_t symbol = canonical.order[rows[row].end - 1 - back];
      if (log.records()) {
        log.record({"subtract-within", "{0} is not above {1}, the last codeword of this length, so it is a codeword.",
                    log.written_word(), quoted_letters(last, base)},
                   0, row);
      }
      log.take_symbol(symbol);
      if (log.records()) {
        log.record({"subtract", "{0} − {1} is {2} in decimal. Count {2} back from the row's last symbol: \"{3}\".",
                    quoted_letters(last, base), log.written_word(), back, log.label(symbol)},
                   0, row, symbol);
      }
      row = 0;
    }
  }
  return log.finish(0);
}

}  // namespace beadcode
