#include "core/teach/check/check.h"

#include <gtest/gtest.h>

#include "core/read/counting.h"
#include "core/read/table/saved_table.h"
#include "core/teach/check/lengths.h"
#include "core/write/code_table.h"
#include "tests/support/random_code.h"

namespace beadcode {
namespace {

CheckReport checked(std::string_view table, const Symbols& symbols, const DecimalList& costs = {{1, 1}}) {
  return check_code_table(read_code_table(table, symbols, costs, BeadReader(costs.size())), symbols, costs);
}

std::string total_of(const CheckReport& report) { return report.total ? to_string(*report.total) : "none"; }

TEST(Check, TheLectureExamplesHaveTheirTotals) {
  const CheckReport words =
      checked("e=11, r=00, m=011, a=101, d=010, b=1000, l=1001", count_characters("erdbeermarmelade"));
  EXPECT_EQ(total_of(words), "42");
  EXPECT_TRUE(words.code && words.hints.empty());
  const CheckReport lengths = checked("3 for e i r t, 4 for h l n s u and 5 for a c f g k o",
                                      count_characters("karlsruherinstitutfuertechnologie"));
  EXPECT_EQ(total_of(lengths), "124");
  EXPECT_EQ(lengths.kraft_sum, 1.0);
}

TEST(Check, NamesTheClashAndTheMissingSymbol) {
  const CheckReport report = checked("a 0\nb 10\nc 101", lettered_symbols({1, 1, 1, 1}));
  ASSERT_EQ(report.clashes.size(), 1);
  EXPECT_EQ(report.rows[report.clashes[0].prefix].symbol + report.rows[report.clashes[0].word].symbol, "bc");
  EXPECT_EQ(report.missing, std::vector<std::string>{"d"});
  EXPECT_FALSE(report.code || report.total);
}

TEST(Check, ReadsBackEveryExportOfAnyCode) {
  for (unsigned seed = 1; seed <= 40; ++seed) {
    std::mt19937 random(seed);
    const Code code = random_code(random, 1 + static_cast<int>(seed % 25));
    for (const std::string& table :
         {table_as_text(code), table_as_csv(code), table_as_markdown(code), table_as_latex(code)}) {
      SCOPED_TRACE(table);
      const CheckReport report = checked(table, code.symbols, code.costs);
      EXPECT_EQ(total_of(report), to_string(code.total()));
      ASSERT_EQ(report.rows.size(), code.symbols.size());
      for (size_t row = 0; row < report.rows.size(); ++row)
        EXPECT_EQ(report.rows[row].codeword, code.tree.codeword(row));
    }
  }
}

TEST(Check, FindsCodewordsForTheLengthsOfAnyCode) {
  for (unsigned seed = 1; seed <= 200; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Code code = random_code(random, 1 + static_cast<int>(seed % 10));
    const std::vector<int64_t> expected = code.tree.codeword_lengths(code.costs.units);
    std::vector<Decimal> lengths;
    lengths.reserve(expected.size());
    for (const int64_t length : expected) lengths.push_back({length, 0});
    ASSERT_FALSE(find_shortage(lengths, code.costs));
    const CodeTree tree = code_of_lengths(code.symbols, code.costs, lengths).tree;
    EXPECT_EQ(tree.codeword_lengths(code.costs.units), expected);
    EXPECT_TRUE(find_clashes(codewords_of(tree)).empty());
  }
}

TEST(Check, ABoundProvesOnlyWholeTotals) {
  EXPECT_TRUE(meets_bound({42, 0}, 42.0, {{5, 3}}, {{1, 2}}));
  EXPECT_FALSE(meets_bound({43, 0}, 42.0, {{5, 3}}, {{1, 2}}));
  EXPECT_FALSE(meets_bound({420, 1}, 42.0, {{5, 3}}, {{10, 25}, 1}));
}

TEST(Check, SaysOptimalOnlyWithAProof) {
  EXPECT_EQ(judge({42, 0}, {420, 1}, true).verdict, Verdict::kOptimal);
  EXPECT_EQ(judge({42, 0}, {43, 0}, false).verdict, Verdict::kUndecided);
  EXPECT_EQ(judge({42, 0}, {415, 1}, false).verdict, Verdict::kNotOptimal);
  EXPECT_EQ(to_string(judge({42, 0}, {415, 1}, true).excess), "0.5");
}

// Under the sanitizers this also finds reads past the end of a line.
TEST(Check, AnyJumbleIsRefusedOrGivesAPrefixCode) {
  constexpr const char* kTables[] = {
      "a 0\nb 10\n␣ 11",
      "a=0, b=10 and ' '=11.",
      "1 bit: a; length 2 for b, ␣",
      "- c(a) (3): 0\n- c(b) (1): 10\n- c( ) (1): 11\nTotal 7",
      "[('a', '0'), ('b', '10'), (' ', '11')]",
      "a\tb\t \n3\t1\t1\n0\t10\t11",
      "Symbol a b ␣\nCode 0 10 11",
      "Symbol;Code\na;0\nb;10\n\" \";11",
      "| Symbol | Length |\n|--|--|\n| a | 1 |\n| b | 2 |\n| U+0020 | 2 |",
      "a & 0 \\\\\nb & 10 \\\\\n$\\sqcup$ & 11 \\\\",
      R"({"costs":[1,1],"table":[{"symbol":"a","codeword":[0]},{"symbol":"b","length":1}]})"};
  constexpr const char* kPieces[] = {" ", "\t", "\n", ",", ";", "|", "=", ":", "-", "(", ")", "\"", "'",     "\\",
                                     "&", "%",  "0",  "1", "2", "a", "Ä", "„", "{", "}", ".", "U+", "\u00A0"};
  const Symbols messages[] = {count_characters("aab a"), count_characters("ab ,=|1(-\"")};
  std::mt19937 random(1);
  int valid = 0;
  int refused = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string table = kTables[random() % std::size(kTables)];
    for (size_t edits = random() % 5; edits > 0; --edits) {
      const auto whole = [&](size_t at) {
        while (at < table.size() && (table[at] & 0xC0) == 0x80) ++at;
        return at;
      };
      const size_t start = whole(random() % (table.size() + 1));
      const size_t end = whole(start + (random() % 8 == 0 ? table.size() : random() % 3));
      table.replace(start, end - start, kPieces[random() % std::size(kPieces)]);
    }
    SCOPED_TRACE(table);
    const Symbols& symbols = messages[round % 3 / 2];
    try {
      const CheckReport report = is_saved_table(table)
                                     ? check_code_table(read_saved_table(table).table, symbols, {{1, 1}})
                                     : checked(table, symbols);
      ASSERT_EQ(report.code.has_value(), report.problems.empty());
      if (!report.code) continue;
      EXPECT_TRUE(find_clashes(codewords_of(report.code->tree)).empty());
      EXPECT_EQ(to_string(report.code->total()), total_of(report));
      ++valid;
    } catch (const Error&) {
      ++refused;
    }
  }
  EXPECT_GT(valid, 200);
  EXPECT_GT(refused, 200);
}

}  // namespace
}  // namespace beadcode
