#include "core/code/codeword_list.h"

#include <algorithm>
#include <numeric>

#include "core/base/message.h"
#include "core/base/sort.h"
#include "core/base/symbol_label.h"

namespace beadcode {
namespace {

constexpr int64_t kMaxListedBeads = 100'000'000;

size_t shared_prefix_size(const Codeword& a, const Codeword& b) {
  return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

}  // namespace

std::vector<size_t> dictionary_order(const std::vector<Codeword>& words) {
  std::vector<size_t> order(words.size());
  std::iota(order.begin(), order.end(), size_t{0});
  compact_sort(order.begin(), order.end(), [&](size_t a, size_t b) {
    const size_t shared = shared_prefix_size(words[a], words[b]);
    if (shared < words[a].size() && shared < words[b].size()) return words[a][shared] < words[b][shared];
    return words[a].size() != words[b].size() ? words[a].size() < words[b].size() : a < b;
  });
  return order;
}

// In dictionary order, all the words that one word starts come right after it.
std::vector<Clash> find_clashes(const std::vector<Codeword>& words) {
  std::vector<Clash> clashes;
  const std::vector<size_t> order = dictionary_order(words);
  for (size_t at = 1, first = 0; at < order.size(); ++at) {
    const Codeword& prefix = words[order[first]];
    if (shared_prefix_size(prefix, words[order[at]]) == prefix.size()) {
      clashes.push_back({order[first], order[at]});
    } else {
      first = at;
    }
  }
  return clashes;
}

CodeTree tree_of_codewords(const std::vector<Codeword>& words) {
  CodeTree tree;
  tree.leaves.resize(words.size());
  std::vector<int32_t> path{0};
  const Codeword* previous = nullptr;
  for (const size_t symbol : dictionary_order(words)) {
    const Codeword& word = words[symbol];
    path.resize(1 + (previous ? shared_prefix_size(*previous, word) : 0));
    while (path.size() <= word.size()) path.push_back(tree.add_node(path.back(), word[path.size() - 1]));
    tree.leaves[symbol] = path.back();
    previous = &word;
  }
  return tree;
}

void check_letters(std::string_view symbol, const Codeword& word, size_t letter_count) {
  if (word.empty()) fail("empty-codeword", "The codeword of \"{0}\" is empty.", symbol_label(symbol));
  const Letter highest = *std::max_element(word.begin(), word.end());
  if (highest >= letter_count) {
    fail("unknown-bead", "The codeword of \"{0}\" has bead {1}, but the beads are numbered from 0 to {2}.",
         symbol_label(symbol), highest, letter_count - 1);
  }
}

Code code_of_codewords(Symbols symbols, DecimalList costs, const std::vector<Codeword>& words) {
  const auto label = [&](size_t symbol) { return symbol_label(symbols.names[symbol]); };
  if (words.empty()) fail("empty-code", "The code has no symbols.");
  for (size_t symbol = 0; symbol < words.size(); ++symbol) {
    check_letters(symbols.names[symbol], words[symbol], costs.size());
  }
  if (const std::vector<Clash> clashes = find_clashes(words); !clashes.empty()) {
    fail("not-prefix-free", "The code is not prefix-free: the codeword of \"{0}\" starts that of \"{1}\".",
         label(clashes[0].prefix), label(clashes[0].word));
  }
  return {std::move(symbols), std::move(costs), tree_of_codewords(words)};
}

std::vector<int32_t> bead_counts(const CodeTree& tree) {
  std::vector<int32_t> by_node(tree.parents.size());
  for (size_t node = 1; node < by_node.size(); ++node) by_node[node] = by_node[tree.parents[node]] + 1;
  std::vector<int32_t> by_symbol(tree.leaves.size());
  for (size_t symbol = 0; symbol < by_symbol.size(); ++symbol) by_symbol[symbol] = by_node[tree.leaves[symbol]];
  return by_symbol;
}

void check_listable(const CodeTree& tree, size_t rows) {
  const std::vector<int32_t> counts = bead_counts(tree);
  const int64_t beads = std::accumulate(counts.data(), counts.data() + rows, int64_t{0});
  if (beads > kMaxListedBeads) {
    fail("table-too-large", "The codewords have {0} beads together; a table can list at most {1}.", beads,
         kMaxListedBeads);
  }
}

std::vector<Codeword> codewords_of(const CodeTree& tree) {
  check_listable(tree, tree.leaves.size());
  std::vector<Codeword> words(tree.leaves.size());
  for (size_t symbol = 0; symbol < words.size(); ++symbol) words[symbol] = tree.codeword(symbol);
  return words;
}

std::string written_letters(std::span<const Letter> word, size_t letter_count) {
  std::string text;
  if (letter_count <= 10) {
    text.resize(word.size());
    std::transform(word.begin(), word.end(), text.data(),
                   [](Letter letter) { return static_cast<char>('0' + letter); });
    return text;
  }
  for (const Letter letter : word) {
    if (!text.empty()) text += ' ';
    text += std::to_string(letter);
  }
  return text;
}

std::string quoted_letters(std::span<const Letter> word, size_t letter_count) {
  constexpr size_t kMostQuoted = 64;
  if (word.size() <= kMostQuoted) return written_letters(word, letter_count);
  return written_letters(word.first(kMostQuoted), letter_count) + "…";
}

}  // namespace beadcode
