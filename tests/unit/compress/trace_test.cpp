#include "core/compress/trace/trace.h"

#include <tuple>

#include "core/compress/trace/alphabet.h"
#include "core/compress/trace/lesson.h"
#include "core/compress/trace/notation.h"
#include "core/compress/trace/step_table.h"
#include "core/compress/trace/token_bits.h"
#include "tests/unit/compress/codec_samples.h"

namespace beadcode {
namespace {

using enum TraceCodec;

TraceSettings sheet_lzw(const char* alphabet = "AB") { return {.alphabet = alphabet, .first_code = 1}; }

std::string answer_to(std::string_view text, const TraceSettings& settings) {
  return trace_text(text, settings).answer();
}

// The text, or what is wrong.
std::string reading_of(std::string_view answer, const TraceSettings& settings) {
  const Trace trace = trace_answer(answer, settings);
  return trace.fault ? trace.fault->english() : trace.utf8();
}

void expect_readings(const TraceSettings& settings, const char* text, std::initializer_list<const char*> answers) {
  for (const char* answer : answers) EXPECT_EQ(reading_of(answer, settings), text) << answer;
}

std::string notices_on(std::string_view answer, const TraceSettings& settings) {
  std::string codes;
  for (const Message& notice : trace_answer(answer, settings).notices) codes += notice.code;
  return codes;
}

TEST(Trace, GivesTheAnswersOfTheTextbooks) {
  EXPECT_EQ(answer_to("ABABABA", sheet_lzw()), "1 2 3 5");
  EXPECT_EQ(answer_to("ABABABA", {}), "65 66 256 258");
  EXPECT_EQ(answer_to("ABABABA", {.first_free = 257, .hex = true}), "41 42 101 103");
  EXPECT_EQ(answer_to("AABABB", {kLz78}), "(0,A) (1,B) (2,B)");
  EXPECT_EQ(answer_to("AAAABBC", {kRle}), "(4,A) (2,B) (1,C)");
  EXPECT_EQ(answer_to("AAAAA", {.codec = kRle, .max_run = 3}), "(3,A) (2,A)");
  EXPECT_EQ(answer_to("abcabcabcx", {kLzss}), "(1,a) (1,b) (1,c) (0,3,6) (1,x)");
  // Sayood, Introduction to Data Compression; Blelloch, Introduction to Data Compression.
  EXPECT_EQ(answer_to("wabba wabba wabba wabba woo woo woo", sheet_lzw("text")),
            "5 2 3 3 2 1 6 8 10 12 9 11 7 16 5 4 4 11 21 23 4");
  EXPECT_EQ(answer_to("aacaacabcabaaac", {kLz77, 6, 4}), "(0,0,a) (1,1,c) (3,4,b) (3,3,a) (1,2,c)");
}

TEST(Trace, EndsInsideAPhraseInEitherWay) {
  EXPECT_EQ(answer_to("AABAB", {kLz78}), "(0,A) (1,B) (1,B)");
  EXPECT_EQ(answer_to("AABAB", {.codec = kLz78, .marks_end = true}), "(0,A) (1,B) (2,EOF)");
  EXPECT_EQ(answer_to("ABAB", {kLz77}), "(0,0,A) (0,0,B) (2,1,B)");
  EXPECT_EQ(answer_to("ABAB", {.codec = kLz77, .marks_end = true}), "(0,0,A) (0,0,B) (2,2,EOF)");
  EXPECT_STREQ(encoding_steps(trace_text("AABAB", {kLz78}))[3].sentence.code, "trace-end-cut");
  EXPECT_STREQ(encoding_steps(trace_text("ABAB", {kLz77}))[3].sentence.code, "trace-end-cut");
  EXPECT_EQ(trace_text("AABAB", {kLz78}).entries.size(), 2);
}

TEST(Trace, ReadsAlphabets) {
  for (const char* list : {"ABC", "A,B,C", "A, B, C", "A B C", "{A, B, C}", "A-C", "'A' 'B' 'C'", "A;B-C"}) {
    EXPECT_EQ(read_alphabet(list, {}), U"ABC") << list;
  }
  for (const char* list : {" AB", "␣AB", "' ',A,B", "␣, A, B", "U+0020,A,B"})
    EXPECT_EQ(read_alphabet(list, {}), U" AB");
  EXPECT_EQ(read_alphabet("AB,", {}), U"AB,");
  EXPECT_EQ(read_alphabet("+-*", {}), U"+-*");
  for (const std::u32string letters : {U"A,B", U"0-9", U" ,", U"bytes", U"{,}", U"\\n", U"'a\"", U"␣\n"}) {
    EXPECT_EQ(read_alphabet(written_alphabet(letters), {}), letters) << written_alphabet(letters);
  }
  EXPECT_EQ(answer_to("BA", sheet_lzw("BA")), "1 2");
  EXPECT_EQ(answer_to("ä", {.alphabet = "latin1"}), "228");
  EXPECT_EQ(answer_to("ä", {}), "195 164");
  EXPECT_EQ(answer_to("aaa", {.alphabet = "ascii"}), "97 128");
}

TEST(Trace, RefusesSettingsThatDoNotFit) {
  const auto refusal = [](const std::string& text, const TraceSettings& settings) {
    return refusal_of([&] { trace_text(text, settings); });
  };
  EXPECT_EQ(refusal("ABC", sheet_lzw()), "not-in-alphabet");
  EXPECT_EQ(refusal("A", sheet_lzw("ABA")), "bad-alphabet");
  EXPECT_EQ(refusal("A", sheet_lzw("")), "bad-alphabet");
  EXPECT_EQ(refusal("A", {.first_free = 255}), "bad-first-free");
  EXPECT_EQ(refusal("A", {.dictionary_bits = 8}), "bad-dictionary-bits");
  EXPECT_EQ(refusal("A", {kLzss, 8, 4, 5}), "bad-min-match");
  EXPECT_EQ(refusal(std::string(kMaxTracedSymbols, 'a'), {kRle}), "accepted");
  EXPECT_EQ(refusal(std::string(kMaxTracedSymbols + 1, 'a'), {kRle}), "too-long-for-steps");
  EXPECT_EQ(refusal_of([] { trace_answer("1", sheet_lzw("text")); }), "bad-alphabet");
}

TEST(AnswerReader, ReadsCodes) {
  expect_readings(sheet_lzw(), "ABABABA",
                  {"1 2 3 5", "1,2,3,5", " 1, 2, 3, 5.\n", "[1, 2, 3, 5]", "(1; 2; 3; 5)", "1|2|3|5", "1-2-3-5",
                   "1 - 2 - 3 - 5", "1\r\n2\r\n3\r\n5", "<1><2><3><5>", "(1) (2) (3) (5)", "01 02 03 05", "A B 3 5",
                   "AB<3><5>", "'A', 'B', 3, 5", "0x1 0x2 3h 0b101", "{1,2,3,5}"});
  expect_readings({.hex = true}, "JKJKJKJ", {"4A 4B 100 102", "4a,4b,100,102", "0x4A 0x4B 0x100 0x102", "J K 100 102"});
  expect_readings({}, "LZWLZ78LZ77", {"LZW<256>78<259>7", "L Z W <256> 7 8 <259> 7"});
  expect_readings({}, "ä", {"195 164", "228"});
  EXPECT_EQ(read_lzw_codes("1, 2, 99", sheet_lzw()), (std::vector<uint32_t>{1, 2, 99}));
  EXPECT_EQ(lzw_codes("ABABABA", sheet_lzw()), (std::vector<uint32_t>{1, 2, 3, 5}));
  EXPECT_EQ(refusal_of([] { read_lzw_codes("1 two", sheet_lzw()); }), "bad-token");
}

TEST(AnswerReader, ReadsPairsAndTriples) {
  expect_readings({kLz78}, "AABABB",
                  {"(0,A) (1,B) (2,B)", "(0,A)(1,B)(2,B)", "(0, A), (1, B), (2, B).", "<0,A> <1,B> <2,B>",
                   "⟨0, C(A)⟩ ⟨1, C(B)⟩ ⟨2, C(B)⟩", "[(0, 'A'), (1, 'B'), (2, 'B')]", R"([[0,"A"],[1,"B"],[2,"B"]])",
                   "(0|A) (1|B) (2|B)", "(0;„A“) (1;„B“) (2;„B“)", "0A 1B 2B", "0A1B2B", "0,A; 1,B; 2,B",
                   "0 A\n1 B\n2 B", "(0 A) (1 B) (2 B)", "(0A)(1B)(2B)"});
  expect_readings({kLz78}, "AABAB",
                  {"(0,A) (1,B) (2,EOF)", "(0,A) (1,B) (2,)", "(0,A) (1,B) (2)", "(0,A) (1,B) (2,ε)", "0A 1B 2",
                   "((0,A),(1,B),(2,))", "(0,A) (1,B) (2,'')", "0A 1B 2 eof", "(0,A) (1,B) (1,B)"});
  expect_readings({kLz78}, "a ,)1",
                  {"(0,a) (0, ) (0,,) (0,)) (0,1)", "(0,a) (0,␣) (0,',') (0,')') (0,'1')",
                   "(0, a) (0, space) (0, ,) (0, )) (0, 1)", "0a0 0,0)0'1'", "0 a 0 ␣ 0 ',' 0 ) 0 1"});
  expect_readings({kLz77}, "AAAAB",
                  {"(0,0,A) (1,3,B)", "<0, 0, 'A'>, <1, 3, 'B'>", "0,0,A 1,3,B", "0 0 A\n1 3 B", "(0,0,A);(1,3,B)",
                   "[0,0,A,1,3,B]", "(0,0,A) (1,3,B) (0,0,EOF)"});
  expect_readings({kLzss}, "ab5ab5",
                  {"(1,a) (1,b) (1,5) (0,3,3)", "(0,a) (0,b) (0,5) (1,3,3)", "(0,a) (0,b) (0,5) (3,3)", "ab5(3,3)",
                   "a b 5 (3,3)", "[a, b, 5, <3,3>]", "ab5 (3,3)", "(a)(b)(5)(3,3)"});
  expect_readings({kLzss}, "a, a, b", {"a, (3,3)b", "a ',' ␣ (3,3) b"});
}

TEST(AnswerReader, ReadsRuns) {
  expect_readings({kRle}, "AAAABCC",
                  {"(4,A) (1,B) (2,C)", "(A,4) (B,1) (C,2)", "4A1B2C", "4A 1B 2C", "4AB2C", "A4B1C2", "A4BC2",
                   "A4, B1, C2", "4 A 1 B 2 C", "4×A 1×B 2×C", "4xA, 1xB, 2xC", "A^4 B^1 C^2", "(4,A)B(2,C)",
                   "A:4 B:1 C:2", "[('A', 4), ('B', 1), ('C', 2)]", "A 4\nB 1\nC 2"});
  expect_readings({kRle}, "aa  b", {"2a2 1b", "a2 2b1", "2a 2␣ 1b", "(2,a) (2, ) (1,b)", "(a,2) ( ,2) (b,1)"});
  expect_readings({kRle}, "11100", {"(3,1) (2,0)", "3 1 2 0", "3×1 2×0"});
  expect_readings({kRle}, "333AA", {"(3,3) (A,2)"});
  expect_readings({kRle}, "xxyyy", {"2x3y", "2x 3y", "x2y3"});
}

TEST(AnswerReader, NamesTheFirstTokenThatCannotBeRight) {
  const std::tuple<TraceSettings, const char*, const char*> cases[] = {
      {sheet_lzw(), "1 2 5 what", "Token 3, “5”, cannot be right: the highest code that can stand here is 4."},
      {sheet_lzw(), "3 1", "Token 1, “3”, cannot be right: the dictionary has only its letters, 1 to 2."},
      {sheet_lzw(), "1 0", "Token 2, “0”, cannot be right: the letters are 1 to 2"},
      {sheet_lzw(), "1 -2", "Token 2, “-2”, is no decimal code."},
      {sheet_lzw(), "1 2.5", "Token 2, “2.5”, is no decimal code."},
      {sheet_lzw(), "1 C", "Token 2, “C”, is neither a code nor a letter"},
      {sheet_lzw(), "1 4294967298", "Token 2, “4294967298”, cannot be right"},
      {{}, "41 4A", "Token 2, “4A”, is no decimal code."},
      {{}, "Mine: 65", "Token 1, “Mine:”"},
      {{.first_free = 258}, "65 66 256", "Token 3, “256”, cannot be right: the letters are 0 to 255"},
      {{kLz78}, "(0,A) (2,B)", "Token 2, “(2,B)”, cannot be right: the highest index so far is 1."},
      {{kLz78}, "(0,A) (1,) (0,B)", "Token 2, “(1,)”, has no next symbol."},
      {{kLz78}, "(0,A) (1,BC)", "Token 2, “(1,BC)”, cannot be read."},
      {{kLz78}, "(0,A) (1,B", "Token 2, “(1,B”, cannot be read."},
      {{kLz78}, "01 11 20", "Token 1"},
      {{kLz78}, "0a01", "Token 2, “01”, cannot be read."},
      {{kLz77}, "(0,0,A) (2,1,B)", "Token 2, “(2,1,B)”, cannot be right: it goes back further than the text"},
      {{kLz77}, "(0,0,A) (0,1,B)", "Token 2, “(0,1,B)”, cannot be right: a match needs"},
      {{kLz77}, "(0,A) (1,B)", "Token 1, “(0,A)”, cannot be read."},
      {{kLz77, 1},
       "(0,0,A) (0,0,B) (2,1,B)",
       "Token 3, “(2,1,B)”, cannot be right: it goes back further than the window"},
      {{kLz77, 8, 4}, "(0,0,A) (1,5,B)", "Token 2, “(1,5,B)”, cannot be right: its match is longer"},
      {{kLzss, 8, 4, 3}, "a(1,2)", "Token 2, “(1,2)”, cannot be right: a match has a length of 3"},
      {{kLzss}, "ab(2,2", "Token 3, “(2,2”, cannot be read."},
      {{kRle}, "(4,A) (0,B)", "Token 2, “(0,B)”, cannot be right"},
      {{kRle}, "4A3", "Token 2, “3”, cannot be read."},
      {{kRle}, "1. (4,A)", "Token 1"},
      {{kRle}, "999999999999A", "Token 1, “999999999999A”, makes the text longer than the limit"},
  };
  for (const auto& [settings, answer, start] : cases) {
    EXPECT_TRUE(reading_of(answer, settings).starts_with(start)) << answer << ": " << reading_of(answer, settings);
  }
  const Trace partial = trace_answer("1 2 5", sheet_lzw());
  EXPECT_EQ(partial.utf8(), "AB");
  EXPECT_EQ(partial.entries.size(), 1);
}

TEST(AnswerReader, SaysWhereItHadToChoose) {
  EXPECT_EQ(notices_on("1 2 1 2", sheet_lzw()), "not-greedy");
  EXPECT_EQ(notices_on("(0,A) (1,-)", {kLz78}), "last-symbol");
  EXPECT_EQ(notices_on("ab c(4,3)", {kLzss}), "separators-read");
  EXPECT_EQ(notices_on("abc (3,3)", {kLzss}), "separators-skipped");
  EXPECT_EQ(notices_on("3 4 2 1", {kRle}), "count-first");
  EXPECT_EQ(notices_on("A3B", {kRle}), "count-first");
  EXPECT_EQ(notices_on("228", {}), "latin1-bytes");
  EXPECT_EQ(notices_on("(0,0,A) (1,40,B)", {kLz77}), "");
  EXPECT_EQ(notices_on("(0,A) (1,B) (2,EOF)", {kLz78}), "");
}

std::string awkward_text(std::mt19937& random) {
  const std::u32string_view symbols = U"ab ,()[]<>01'\"\\n\n\t\r;|-.x😀ä␣ε◌\u0301\u00A0\uFEFFU+EC";
  std::u32string letters;
  for (uint32_t count = 1 + random() % 5; count > 0; --count) letters += symbols[random() % symbols.size()];
  std::u32string text;
  for (uint32_t count = random() % 40; count > 0; --count) text += letters[random() % letters.size()];
  return utf8_of(text);
}

// tests/api/compress/trace.test.js holds the tokens themselves to other encoders.
TEST(Trace, ReadsBackWhatItWrites) {
  for (uint32_t seed = 0; seed < 500; ++seed) {
    std::mt19937 random(seed);
    const std::string text = awkward_text(random);
    TraceSettings settings{static_cast<TraceCodec>(seed % 5), 1 + random() % 12, 3 + random() % 6, 1 + random() % 3};
    settings.max_run = 1 + random() % 12;
    settings.first_code = random() % 3;
    settings.hex = random() % 2;
    settings.marks_end = random() % 2;
    if (random() % 2 && !text.empty()) {
      settings.alphabet = written_alphabet(read_alphabet("text", code_points_of(text)));
      settings.dictionary_bits = 3 + random() % 3;
    }
    const Trace written = trace_text(text, settings);
    const Trace read = trace_answer(written.answer(), settings);
    ASSERT_EQ(reading_of(written.answer(), settings), text) << "seed " << seed << ": " << written.answer();
    EXPECT_EQ(step_table(read, true).rows, step_table(written, true).rows) << "seed " << seed;
    EXPECT_EQ(step_table(written, false).rows.size(), written.tokens.size());
    EXPECT_EQ(encoding_steps(written).back().end_entry, decoding_steps(read, false).back().end_entry);
    for (const Message& notice : read.notices) EXPECT_STREQ(notice.code, "last-symbol") << "seed " << seed;
  }
}

TEST(Trace, CountsTheBitsOfABeadFile) {
  for (const CodecSettings& settings : {lzss(), lzss(16, 9), lzss(1, 2), lzw(9), lzw()}) {
    const Bytes bytes = noise(kMaxTracedBytes, 1, 6);
    uint32_t bits = 0;
    for (const TokenBits& fields : token_bits(trace_file(bytes, settings))) bits += bit_count(fields);
    EXPECT_EQ((bits + 7) / 8, RoundTrip(bytes, settings).payload_size());
  }
}

}  // namespace
}  // namespace beadcode
