#include "core/teach/huffman_steps.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "core/code/tree/outline.h"
#include "tests/support/random_code.h"

namespace beadcode {
namespace {

Symbols characters_of(std::string_view text) {
  std::map<char, int64_t> counts;
  for (const char character : text) ++counts[character];
  Symbols symbols{SymbolKind::kCharacter};
  for (const auto& [character, count] : counts) {
    symbols.names.emplace_back(1, character);
    symbols.counts.units.push_back(count);
  }
  return symbols;
}

std::vector<HuffmanRules> all_rules() {
  std::vector<HuffmanRules> rules;
  rules.reserve(18);
  for (int index = 0; index < 18; ++index) {
    rules.push_back({static_cast<TieRule>(index % 3), index >= 9, static_cast<BranchOrder>(index / 3 % 3)});
  }
  return rules;
}

std::string codewords_of(const std::vector<int64_t>& counts, const DecimalList& costs, const HuffmanRules& rules) {
  const Code code = record_huffman(lettered_symbols(counts), costs, rules).code;
  std::string words;
  for (size_t symbol = 0; symbol < counts.size(); ++symbol) {
    if (symbol > 0) words += ' ';
    for (const Letter letter : code.tree.codeword(symbol)) words += std::to_string(letter);
  }
  return words;
}

// Tries all lengths that Kraft's inequality allows. `counts` is heaviest first.
int64_t least_total_by_kraft(std::span<const int64_t> counts, int64_t letters, int64_t depth, int64_t free_nodes) {
  if (counts.empty()) return 0;
  if (free_nodes == 0) return INT32_MAX;
  const int64_t here = counts[0] * depth + least_total_by_kraft(counts.subspan(1), letters, depth, free_nodes - 1);
  if (free_nodes >= counts.size()) return here;
  return std::min(here, least_total_by_kraft(counts, letters, depth + 1, free_nodes * letters));
}

TEST(HuffmanSteps, ReachThePublishedTotalsUnderEveryRule) {
  for (const HuffmanRules& rules : all_rules()) {
    EXPECT_EQ(to_string(record_huffman(characters_of("erdbeermarmelade"), {{1, 1}}, rules).code.total()), "42");
    const Symbols symbols = characters_of("karlsruherinstitutfuertechnologie");
    EXPECT_EQ(to_string(record_huffman(symbols, {{1, 1}}, rules).code.total()), "124");
  }
}

TEST(HuffmanSteps, AreOptimalForAnyNumberOfLettersAndManyTies) {
  for (unsigned seed = 0; seed < 360; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::vector<int64_t> counts(1 + random() % 11);
    for (int64_t& count : counts) count = static_cast<int64_t>(random() % 4);
    const DecimalList costs{std::vector<int64_t>(2 + random() % 4, 1)};
    const HuffmanSteps record = record_huffman(lettered_symbols(counts), costs, all_rules()[seed % 18]);
    require_prefix_code(record.code, TreeOutline(record.code));
    std::sort(counts.rbegin(), counts.rend());
    EXPECT_TRUE(record.code.total().units == least_total_by_kraft(counts, costs.size(), 1, costs.size()));

    for (size_t index = 1; index < record.steps.size(); ++index) {
      const HuffmanStep& step = record.steps[index];
      EXPECT_TRUE(std::is_sorted(step.queue.begin(), step.queue.end(), [&](int32_t left, int32_t right) {
        return record.forest.nodes[left].weight < record.forest.nodes[right].weight;
      }));
      if (step.phase != HuffmanPhase::kMerge) continue;
      const std::vector<int32_t>& before = record.steps[index - 1].queue;
      const std::vector<int32_t>& children = record.forest.nodes[step.node].children;
      EXPECT_TRUE(std::is_permutation(children.begin(), children.end(), before.begin()));
      std::set<int32_t> left_over(before.begin() + costs.size(), before.end());
      left_over.insert(step.node);
      EXPECT_EQ(std::set<int32_t>(step.queue.begin(), step.queue.end()), left_over);
    }
  }
}

TEST(HuffmanSteps, FollowTheTieRule) {
  const DecimalList bits{{1, 1}};
  EXPECT_EQ(codewords_of({1, 1, 2, 2}, bits, {TieRule::kOldest}), "00 01 10 11");
  EXPECT_EQ(codewords_of({1, 1, 2, 2}, bits, {TieRule::kNewest}), "100 101 11 0");
  EXPECT_EQ(codewords_of({2, 1, 1, 2}, bits, {TieRule::kAlphabetical}), "10 110 111 0");
  EXPECT_EQ(codewords_of({1, 1, 2, 2}, bits, {TieRule::kOldest, true}), "01 00 11 10");
}

TEST(HuffmanSteps, FollowTheBranchOrder) {
  const DecimalList costs{{2, 1, 3}};
  EXPECT_EQ(codewords_of({1, 2, 3}, costs, {{}, false, BranchOrder::kLighterFirst}), "0 1 2");
  EXPECT_EQ(codewords_of({1, 2, 3}, costs, {{}, false, BranchOrder::kHeavierFirst}), "2 1 0");
  EXPECT_EQ(codewords_of({1, 2, 3}, costs, {{}, false, BranchOrder::kHeavierOnCheaper}), "2 0 1");
}

TEST(HuffmanSteps, SayWhatHappens) {
  const HuffmanSteps record = record_huffman(lettered_symbols({1, 2, 3, 4}), {{1, 1, 1}}, {});
  ASSERT_EQ(record.steps.size(), 8);
  EXPECT_EQ(record.steps[2].sentence.english(),
            "Add one dummy ∅ of weight 0, so that every merge, even the last, finds 3 entries.");
  EXPECT_EQ(record.steps[3].sentence.english(), "Merge the 3 lightest, ∅, 'a', 'b', into T1 of weight 3.");
  EXPECT_EQ(record.steps[5].sentence.english(),
            "Label the branches of T2: 0 to 2 lead to 'c', T1, 'd', in this order.");
}

TEST(HuffmanSteps, ClaimNoOptimumForUnequalCosts) {
  EXPECT_STREQ(record_huffman(lettered_symbols({1, 1, 1}), {{1, 3}}, {}).steps.back().sentence.code,
               "huffman-done-unequal");
}

TEST(HuffmanSteps, GiveALoneSymbolTheCheapestLetter) { EXPECT_EQ(codewords_of({7}, {{3, 1, 2}}, {}), "1"); }

TEST(HuffmanSteps, RefuseWhatCannotBeShown) {
  EXPECT_THROW(record_huffman({}, {{1, 1}}, {}), Error);
  EXPECT_THROW(record_huffman(lettered_symbols({1, 1}), {{1}}, {}), Error);
  EXPECT_THROW(record_huffman(lettered_symbols(std::vector<int64_t>(1001, 1)), {{1, 1}}, {}), Error);
}

}  // namespace
}  // namespace beadcode
