// The block-wise check and count against the plain decoder.
#include "core/read/counting.h"

#include <gtest/gtest.h>

#include <map>
#include <random>

#include "core/base/utf8.h"
#include "core/read/symbol_finder.h"
#include "core/read/utf8_check.h"

namespace beadcode {
namespace {

std::string random_text(std::mt19937& random) {
  constexpr char32_t kEdges[] = {0,      'a',    0x7F,   0x80,    0x7FF,   0x800,   0xFFF,   0x1000,
                                 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x3FFFF, 0x40000, 0x10FFFF};
  const size_t choices = 1 + random() % std::size(kEdges);
  std::string text;
  for (size_t left = random() % 100; left > 0; --left) append_utf8(text, kEdges[random() % choices]);
  return text;
}

size_t first_fault(std::string_view bytes) {
  for (size_t offset = 0; offset < bytes.size();) {
    if (next_code_point(bytes, offset) == kInvalidCodePoint) return offset - 1;
  }
  return std::string_view::npos;
}

TEST(Utf8Check, FindsTheFirstFaultAtAnyPlace) {
  constexpr unsigned char kBytes[] = {'a',  0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0,
                                      0xC1, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF5, 0xFF};
  std::mt19937 random(1);
  for (int round = 0; round < 20000; ++round) {
    std::string bytes = random_text(random);
    if (!bytes.empty() && round % 8 != 0) bytes[random() % bytes.size()] = kBytes[random() % std::size(kBytes)];
    ASSERT_EQ(find_invalid_utf8(bytes), first_fault(bytes)) << "round " << round;
  }
}

TEST(Counting, AgreesWithDecodingOneByOne) {
  std::mt19937 random(2);
  for (int round = 0; round < 200; ++round) {
    const std::string text = random_text(random);
    std::map<std::string, int64_t> expected;
    for (size_t offset = 0, start = 0; offset < text.size(); start = offset) {
      next_code_point(text, offset);
      ++expected[text.substr(start, offset - start)];
    }
    const Symbols symbols = count_characters(text);
    ASSERT_EQ(symbols.size(), expected.size()) << "round " << round;
    for (size_t symbol = 0; symbol < symbols.size(); ++symbol) {
      ASSERT_EQ(symbols.counts.units[symbol], expected[symbols.names[symbol]]) << "round " << round;
    }
  }
}

TEST(SymbolFinder, FindsEachOfManySymbolsAndNoOther) {
  Symbols words;
  for (int number = 0; number < 1000; ++number) words.names.push_back(std::to_string(number));
  const SymbolFinder finder(words);
  for (uint32_t symbol = 0; symbol < 1000; ++symbol) ASSERT_EQ(finder.find(words.names[symbol]), symbol);
  EXPECT_FALSE(finder.find("1000"));
}

}  // namespace
}  // namespace beadcode
