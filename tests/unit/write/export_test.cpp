#include <gtest/gtest.h>

#include "core/base/escape.h"
#include "core/code/codeword_list.h"
#include "core/read/cells.h"
#include "core/write/code_table.h"
#include "core/write/slip.h"
#include "tests/support/random_code.h"

namespace beadcode {
namespace {

size_t occurrences(std::string_view text, std::string_view part) {
  size_t count = 0;
  for (size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

TEST(Escape, SignsStayTextInEachFormat) {
  constexpr std::string_view kSigns = R"(<"\%=##&)";
  EXPECT_EQ(xml_escaped(kSigns), R"(&lt;&quot;\%=##&amp;)");
  EXPECT_EQ(latex_escaped(kSigns), R"(\textless{}\texttt{\char34}\textbackslash{}\%=\#\#\&)");
  EXPECT_EQ(markdown_escaped(kSigns), R"(&lt;"\\%=\#\#&amp;)");
  EXPECT_EQ(dot_quoted(kSigns), R"("<\"\\%=##&amp;")");
  EXPECT_EQ(csv_field(kSigns), R"("<""\%=##&")");
}

TEST(Escape, XmlGetsNoByteThatItCannotHold) {
  for (int byte = 0; byte < 256; ++byte) {
    if (byte >= 0x20 && byte < 0x7F) continue;
    const std::string escaped = xml_escaped(std::string(1, static_cast<char>(byte)));
    EXPECT_FALSE(escaped.empty());
    EXPECT_EQ(escaped.find(static_cast<char>(byte)), std::string::npos) << byte;
  }
}

TEST(Escape, NoCsvFieldIsAFormulaAndEachComesBack) {
  constexpr std::string_view kCharacters = "=+-@'\" ,;\ta1";
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    std::string text(1 + random() % 4, ' ');
    for (char& character : text) character = kCharacters[random() % kCharacters.size()];
    const std::string line = csv_field(text) + ",1\n";
    SCOPED_TRACE(line);
    Row row;
    ASSERT_TRUE(RowReader(line, ',').next(row));
    ASSERT_EQ(row.cells.size(), 2);
    const std::string& field = row.cells[0].text;
    EXPECT_TRUE(field.find_first_of("=+-@") == std::string::npos ||
                field.find_first_of("=+-@") > field.find_first_not_of(" \t"));
    EXPECT_EQ(without_formula_guard(field), text);
  }
}

TEST(CodeTable, SaysWhenPdfLatexMayNotKnowASymbol) {
  const auto latex = [](const std::string& symbol) {
    return table_as_latex(code_of_codewords({SymbolKind::kCharacter, {symbol}, {{1}}}, {{1, 1}}, {{0}}));
  };
  for (const char* symbol : {"ä", "„", "€", " "}) EXPECT_TRUE(latex(symbol).starts_with("\\begin")) << symbol;
  for (const char* symbol : {"þ", "α", "😀"}) EXPECT_TRUE(latex(symbol).starts_with("% Some symbols")) << symbol;
  EXPECT_EQ(latex_escaped("„"), R"(\UseTextSymbol{T1}{\quotedblbase})");
}

TEST(CodeTable, HasTheSameCellsInEachFormat) {
  const Code code = code_of_codewords({SymbolKind::kCharacter, {"=", " "}, {{3, 1}}}, {{10, 25}, 1}, {{0}, {1, 0}});
  EXPECT_EQ(table_as_csv(code, {.decimal_comma = true}),
            "Symbol;Count;Share;Codeword;Length\r\n\"'=\";3;0,75;0;1\r\n\" \";1;0,25;1 0;3,5\r\n");
  EXPECT_TRUE(table_as_markdown(code).ends_with("| = | 3 | 75.00 % | 0 | 1 |\n| ␣ | 1 | 25.00 % | 10 | 3.5 |\n"));
  const std::string latex = table_as_latex(code);
  EXPECT_EQ(occurrences(latex, R"(\textvisiblespace{} & 1 & 25.00 \% & 10 & 3.5 \\)"), 1);
  EXPECT_EQ(occurrences(latex, R"({Total} & 6.5 \\)"), 1);
}

TEST(Slip, ShowsEverySymbolAndEveryBeadOfAnyCode) {
  for (unsigned seed = 1; seed <= 40; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Code code = random_code(random, static_cast<int>(seed));
    std::vector<BeadStyle> beads;
    for (size_t letter = 0; letter < code.costs.size(); ++letter) beads.push_back(default_bead_style(letter));
    const std::string slip = slip_as_svg(code, beads);
    for (const std::string& name : code.symbols.names) EXPECT_EQ(occurrences(slip, ">" + name + "</text>"), 1);
    for (size_t letter = 0; letter < beads.size(); ++letter) {
      size_t uses = 0;
      for (const Codeword& word : codewords_of(code.tree)) uses += std::count(word.begin(), word.end(), letter);
      const size_t in_legend = uses > 0 ? 1 : 0;
      EXPECT_EQ(occurrences(slip, "\"#bead" + std::to_string(letter) + '"'), uses + in_legend);
    }
  }
}

}  // namespace
}  // namespace beadcode
