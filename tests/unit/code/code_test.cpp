#include "core/code/code.h"

#include <gtest/gtest.h>

#include "tests/support/random_code.h"

namespace beadcode {
namespace {

TEST(CodeTree, RanksCodewordsAsADictionaryDoes) {
  std::mt19937 random(12);
  for (int splits = 0; splits < 40; ++splits) {
    const CodeTree tree = random_code(random, splits).tree;
    const std::vector<int32_t> ranks = tree.codeword_ranks();
    for (size_t one = 0; one < ranks.size(); ++one) {
      for (size_t other = 0; other < ranks.size(); ++other) {
        ASSERT_EQ(ranks[one] < ranks[other], tree.codeword(one) < tree.codeword(other)) << splits;
      }
    }
  }
}

}  // namespace
}  // namespace beadcode
