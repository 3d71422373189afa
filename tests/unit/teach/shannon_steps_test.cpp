#include "core/teach/shannon_steps.h"

#include <gtest/gtest.h>

namespace beadcode {
namespace {

const Symbols kFiveLetters{SymbolKind::kCharacter, {"E", "B", "C", "D", "A"}, {{5, 7, 6, 6, 15}}};

TEST(Worksheet, ShannonFanoWritesALetterWithEachCut) {
  const Worksheet sheet = record_shannon_fano(kFiveLetters, {{1, 1}}, CutTie::kEarlier);
  ASSERT_EQ(sheet.steps.size(), 6U);
  EXPECT_EQ(sheet.steps[1].sentence.english(),
            "Cut after 'B', where the parts differ least, 22 against 17: 0 for 'A' 'B', and 1 for 'C' 'D' 'E'.");
  EXPECT_EQ(sheet.rows[4].codeword, (Codeword{1, 1, 1}));
  EXPECT_EQ(sheet.rows[4].letter_steps, (std::vector<int32_t>{1, 3, 4}));
  EXPECT_EQ(sheet.node_steps, (std::vector<int32_t>{0, 1, 1, 2, 2, 3, 3, 4, 4}));
}

TEST(Worksheet, ShannonReadsCodewordsOffTheRunningSums) {
  const Worksheet sheet = record_shannon(kFiveLetters, {{1, 1}});
  ASSERT_EQ(sheet.steps.size(), 12U);
  EXPECT_EQ(to_string(sheet.shannon_rows[1].running_sum), "0.3846");
  EXPECT_EQ(sheet.shannon_rows[1].digits, "011000");
  EXPECT_EQ(sheet.rows[1].codeword, (Codeword{0, 1, 1}));
  EXPECT_EQ(sheet.steps.back().sentence.english(), "The total is 102. Huffman's method finds a better code, with 87.");
}

TEST(Worksheet, NeverRoundsAProbabilityToZeroOrOne) {
  const Worksheet sheet = record_shannon({SymbolKind::kCharacter, {"a", "b"}, {{9'999'999, 1}}}, {{1, 1}});
  EXPECT_EQ(to_string(sheet.rows[0].probability), "0.9999999");
  EXPECT_EQ(to_string(sheet.rows[1].probability), "0.0000001");
}

TEST(Worksheet, GivesALoneSymbolOneLetter) {
  const Symbols lone{SymbolKind::kCharacter, {"a"}, {{3}}};
  EXPECT_EQ(record_shannon(lone, {{1, 1}}).rows[0].codeword, Codeword{0});
  EXPECT_EQ(record_shannon_fano(lone, {{1, 1}}, CutTie::kLater).steps.size(), 2U);
}

}  // namespace
}  // namespace beadcode
