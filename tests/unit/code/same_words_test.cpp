#include "core/code/same_words.h"

#include <gtest/gtest.h>

namespace beadcode {
namespace {

// Each character of `names` is a symbol, whose codeword is the one letter at the same place.
bool are_same_flat_codes(std::string_view names, const Codeword& letters, std::string_view other_names,
                         const Codeword& other_letters) {
  const auto tree_of = [](const Codeword& edges) {
    CodeTree tree;
    for (const Letter letter : edges) tree.leaves.push_back(tree.add_node(0, letter));
    return tree;
  };
  const auto namer = [](std::string_view all) { return [all](size_t symbol) { return all.substr(symbol, 1); }; };
  return have_same_words(tree_of(letters), namer(names), tree_of(other_letters), namer(other_names));
}

TEST(SameWords, TheOrderOfSymbolsDoesNotCount) {
  EXPECT_TRUE(are_same_flat_codes("abc", {0, 1, 2}, "abc", {0, 1, 2}));
  EXPECT_TRUE(are_same_flat_codes("abc", {0, 1, 2}, "acb", {0, 2, 1}));
}

TEST(SameWords, AnotherWordNameOrSizeDoes) {
  EXPECT_FALSE(are_same_flat_codes("abc", {0, 1, 2}, "acb", {0, 1, 2}));
  EXPECT_FALSE(are_same_flat_codes("abc", {0, 1, 2}, "abd", {0, 1, 2}));
  EXPECT_FALSE(are_same_flat_codes("ab", {0, 1}, "abc", {0, 1, 2}));
}

}  // namespace
}  // namespace beadcode
