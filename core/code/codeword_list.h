// From codewords written out one by one to the code's tree.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/code.h"

namespace beadcode {

// The codeword at `prefix` starts, or equals, the one at `word`.
struct Clash {
  size_t prefix;
  size_t word;
};

// Pairs each codeword that another one starts with the shortest such. Empty when the list is prefix-free.
std::vector<Clash> find_clashes(const std::vector<Codeword>& words);

// `words` must be prefix-free, and none empty.
CodeTree tree_of_codewords(const std::vector<Codeword>& words);

// Refuses an empty codeword, and one with a letter that has no cost.
void check_letters(std::string_view symbol, const Codeword& word, size_t letter_count);

// A codeword for each symbol. Refuses what check_letters does and a clash, naming the symbols.
Code code_of_codewords(Symbols symbols, DecimalList costs, const std::vector<Codeword>& words);

// The indices of `words` in dictionary order.
std::vector<size_t> dictionary_order(const std::vector<Codeword>& words);

// Refuses a code whose first `rows` codewords have more beads than a table can list.
void check_listable(const CodeTree& tree, size_t rows);

// All codewords, by symbol, if they can be listed.
std::vector<Codeword> codewords_of(const CodeTree& tree);

// The number of beads of each symbol's codeword.
std::vector<int32_t> bead_counts(const CodeTree& tree);

// Letter indices as text: "0110" with up to ten letters, and "0 11 3" with more.
std::string written_letters(std::span<const Letter> word, size_t letter_count);

// The same for a sentence: a very long word ends in an ellipsis.
std::string quoted_letters(std::span<const Letter> word, size_t letter_count);

}  // namespace beadcode
