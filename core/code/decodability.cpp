#include "core/code/decodability.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <unordered_set>
#include <utility>

#include "core/code/codeword_list.h"

namespace beadcode {
namespace {

// Two readings run along one chain, and the one in front overhangs the other by the end of its last codeword. The one
// behind takes a codeword that fits: it stays behind, overtakes, or draws level, which is an ambiguity. The textbook
// collects the overhangs round by round. Here they are taken shortest chain first, which yields a shortest witness.
class OverhangSearch {
 public:
  OverhangSearch(const std::vector<Codeword>& words, int64_t most_work)
      : words_(words), sorted_(dictionary_order(words)), work_left_(most_work) {}

  Decodability run() {
    for (const Clash& clash : find_clashes(words_)) reach({clash.word, 0, kStart, clash.word}, size_of(clash.word));
    while (!queue_.empty()) {
      if (work_left_ < 0) return {};
      const auto [beads, index] = queue_.top();
      queue_.pop();
      if (!visited_.insert(key_of(overhangs_[index].word, overhangs_[index].offset)).second) continue;
      if (const std::optional<size_t> last = follow(index, beads)) return {false, witness(index, *last)};
    }
    return {true, std::nullopt};
  }

 private:
  static constexpr size_t kStart = SIZE_MAX;
  // In units of one bead compared. It keeps the memory under 100 MB.
  static constexpr int64_t kWorkPerOverhang = 100;

  // The beads of `word` from `offset` on. It came from the overhang `previous`, when the reading behind took `taken`.
  struct Overhang {
    size_t word;
    size_t offset;
    size_t previous;
    size_t taken;
  };

  using Entry = std::pair<uint64_t, size_t>;  // the beads of the chain so far, and an overhang

  size_t size_of(size_t word) const { return words_[word].size(); }
  static uint64_t key_of(size_t word, size_t offset) { return uint64_t{word} << 32 | offset; }

  void reach(const Overhang& overhang, uint64_t beads) {
    work_left_ -= kWorkPerOverhang;
    queue_.emplace(beads, overhangs_.size());
    overhangs_.push_back(overhang);
  }

  // Narrows the sorted codewords bead by bead, as a walk down their tree would. Returns one that draws level.
  std::optional<size_t> follow(size_t index, uint64_t beads) {
    const Overhang overhang = overhangs_[index];
    const size_t size = size_of(overhang.word) - overhang.offset;
    const bool is_start = overhang.previous == kStart;
    auto first = sorted_.begin();
    auto end = sorted_.end();
    for (size_t depth = 0; depth < size && first != end; --work_left_) {
      const Letter bead = words_[overhang.word][overhang.offset + depth];
      first = std::partition_point(first, end, [&](size_t word) { return words_[word][depth] < bead; });
      end = std::partition_point(first, end, [&](size_t word) { return words_[word][depth] == bead; });
      for (++depth; first != end && size_of(*first) == depth; ++first) {
        if (depth < size) {
          reach({overhang.word, overhang.offset + depth, index, *first}, beads);
        } else if (!is_start || *first != overhang.word) {
          return *first;
        }
      }
    }
    // A longer first codeword is a start of its own. And equal overhangs are overtaken by the same codewords.
    if (is_start || first == end || !overtaken_.insert(key_of(*first, size)).second) return std::nullopt;
    for (; first != end; ++first) reach({*first, size, index, *first}, beads + size_of(*first) - size);
    return std::nullopt;
  }

  Ambiguity witness(size_t index, size_t last) const {
    std::vector<size_t> taken{last};
    for (; index != kStart; index = overhangs_[index].previous) taken.push_back(overhangs_[index].taken);
    Ambiguity ambiguity;
    std::array<size_t, 2> beads{};
    for (auto word = taken.rbegin(); word != taken.rend(); ++word) {
      const size_t behind = beads[0] < beads[1] ? 0 : 1;
      ambiguity.readings[behind].push_back(*word);
      beads[behind] += size_of(*word);
    }
    for (const size_t word : ambiguity.readings[0]) {
      ambiguity.chain.insert(ambiguity.chain.end(), words_[word].begin(), words_[word].end());
    }
    return ambiguity;
  }

  const std::vector<Codeword>& words_;
  std::vector<size_t> sorted_;
  int64_t work_left_;
  std::vector<Overhang> overhangs_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  std::unordered_set<uint64_t> visited_;
  std::unordered_set<uint64_t> overtaken_;
};

}  // namespace

Decodability test_decodability(const std::vector<Codeword>& words, int64_t most_work) {
  return OverhangSearch(words, most_work).run();
}

}  // namespace beadcode
