#include "core/code/blocks.h"

#include <gtest/gtest.h>

#include <cmath>
#include <set>
#include <string>

namespace beadcode {
namespace {

const DecimalList kBits{{1, 1}};

Symbols coin(DecimalList counts) { return {SymbolKind::kCharacter, {"a", "b"}, std::move(counts)}; }

TEST(Blocks, WeighTheProductOfTheirSymbols) {
  const Blocks blocks = make_blocks(coin({{9, 1}, 1}), 2, kBits);
  EXPECT_EQ(blocks.symbols.names, (std::vector<std::string>{"aa", "ab", "ba", "bb"}));
  EXPECT_EQ(blocks.symbols.counts.units, (std::vector<int64_t>{81, 9, 9, 1}));
  EXPECT_EQ(blocks.symbols.counts.places, 2);
  EXPECT_TRUE(blocks.notices.empty());
}

TEST(Blocks, StayExactAsWholeNumbersBeyondSixPlaces) {
  const Blocks blocks = make_blocks(coin({{75, 25}, 2}), 4, kBits);
  EXPECT_EQ(blocks.symbols.counts.units.front(), 81);
  EXPECT_EQ(blocks.symbols.counts.units.back(), 1);
  EXPECT_STREQ(blocks.notices.at(0).code, "block-weights-scaled");
}

TEST(Blocks, AreRoundedWithANoticeAndNeverToNothing) {
  const Blocks blocks = make_blocks({SymbolKind::kCharacter, {"a", "b", "c"}, {{999'999, 1, 0}}}, 4, kBits);
  const std::vector<int64_t>& weights = blocks.symbols.counts.units;
  EXPECT_STREQ(blocks.notices.at(0).code, "block-weights-rounded");
  EXPECT_EQ(weights[0], std::llround(1e12 * std::pow(0.999999, 4)));
  for (size_t block = 0; block < weights.size(); ++block) {
    EXPECT_EQ(weights[block] == 0, blocks.symbols.names[block].find('c') != std::string::npos) << block;
  }
}

TEST(Blocks, HaveDistinctNamesWhateverTheWordsHold) {
  const Symbols words{SymbolKind::kWord, {"a", "a a", "a·a", "aa"}, {{1, 1, 1, 1}}};
  const std::vector<std::string> names = make_blocks(words, 3, kBits).symbols.names;
  EXPECT_EQ(std::set(names.begin(), names.end()).size(), 64U);
}

TEST(Blocks, AreLimitedInNumber) {
  EXPECT_EQ(longest_block(2, kMaxBlocks), 20);
  EXPECT_EQ(longest_block(27, kMaxBlocks), 4);
  EXPECT_EQ(longest_block(2'000'000, kMaxBlocks), 1);
  EXPECT_THROW(make_blocks({SymbolKind::kCharacter, {"a", "b", "c"}, {{1, 1, 1}}}, 13, kBits), Error);
}

}  // namespace
}  // namespace beadcode
