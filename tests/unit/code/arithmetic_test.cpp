#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <random>

#include "core/code/arithmetic/coder.h"
#include "core/code/encode.h"
#include "tests/support/random_code.h"

namespace beadcode::arithmetic {
namespace {

// The coder needs no codewords.
Code counted_code(const std::vector<int64_t>& counts, std::vector<int64_t> costs) {
  return {lettered_symbols(counts), {std::move(costs)}, {}};
}

std::vector<int32_t> sorted_message(const std::vector<int64_t>& counts) {
  std::vector<int32_t> message;
  for (size_t symbol = 0; symbol < counts.size(); ++symbol) message.insert(message.end(), counts[symbol], symbol);
  return message;
}

double entropy_bound_by_bisection(const Code& code) {
  const std::vector<int64_t>& costs = code.costs.units;
  long double low = 0;
  long double high = 10;
  for (int round = 0; round < 120; ++round) {
    long double sum = 0;
    for (const int64_t cost : costs) sum += std::exp(-(low + high) / 2 * cost);
    (sum > 1 ? low : high) = (low + high) / 2;
  }
  const std::vector<int64_t>& counts = code.symbols.counts.units;
  const double all = std::accumulate(counts.begin(), counts.end(), 0.0);
  double nats = 0;
  for (const int64_t count : counts) nats += count > 0 ? count * std::log(all / count) : 0;
  return nats / low;
}

// Sorted messages end at the very edges of the interval, where carries are longest and the dearest beads lie.
void expect_exact_and_short(const Code& code, std::mt19937& random) {
  const Coder coder(code);
  const double most =
      1.0001 * entropy_bound_by_bisection(code) + *std::max_element(code.costs.units.begin(), code.costs.units.end());
  std::vector<int32_t> message = sorted_message(code.symbols.counts.units);
  for (int order = 0; order < 4; ++order) {
    if (order == 1) std::reverse(message.begin(), message.end());
    if (order > 1) std::shuffle(message.begin(), message.end(), random);
    const CodedChain coded = coder.encode({message});
    EXPECT_FALSE(coded.label);
    EXPECT_LE(to_double(chain_length(coded.chain.letters, code.costs)), most);
    EXPECT_EQ(coder.decode({coded.chain.letters}, std::nullopt).chain.symbols, message);
  }
}

TEST(ArithmeticCoding, CountedMessagesComeBackAndKeepTheBound) {
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::vector<int64_t> counts(1 + random() % 12);
    for (int64_t& count : counts) count = random() % (seed % 2 == 0 ? 4 : 40);
    ++counts[random() % counts.size()];
    std::vector<int64_t> costs(2 + random() % 6);
    for (int64_t& cost : costs) cost = 1 + random() % (seed % 3 == 0 ? 300 : 5);
    expect_exact_and_short(counted_code(counts, costs), random);
  }
}

TEST(ArithmeticCoding, ExtremeCostsAndCountsKeepTheBound) {
  std::mt19937 random(1);
  std::vector<int64_t> ladder(4096);
  std::iota(ladder.begin(), ladder.end(), 1);
  const std::vector<int64_t> dear{1, 5, 23, 27, 56, 171, 198, 298, 723, 1971, 8723, 30289, 238623, 923981};
  for (const auto& costs : {dear,
                            ladder,
                            std::vector<int64_t>(4096, 7),
                            {1, 1, 51},
                            {1, 1, 53},
                            {999'999'999'999'999, 1'000'000'000'000'000}}) {
    expect_exact_and_short(counted_code({300, 0, 200, 5, 900}, costs), random);
  }
  expect_exact_and_short(counted_code({2, 1, 1}, {923981, 1}), random);
  expect_exact_and_short(counted_code({100'000, 1}, {1, 2}), random);
}

TEST(ArithmeticCoding, OneSymbolNeedsNoBead) {
  for (const auto& costs : {std::vector<int64_t>{3}, {1, 1'000'000'000'000'000}}) {
    const Code code = counted_code({4}, costs);
    EXPECT_TRUE(Coder(code).encode({{0, 0, 0, 0}}).chain.letters.empty());
    EXPECT_EQ(Coder(code).decode({}, std::nullopt).chain.symbols.size(), 4);
    const CodedChain shorter = Coder(code).encode({{0}});
    EXPECT_TRUE(Coder(code).decode({shorter.chain.letters}, std::nullopt).chain.fault);
    EXPECT_EQ(Coder(code).decode({shorter.chain.letters}, shorter.label).chain.symbols.size(), 1);
  }
}

// All words over `base` digits with at most `longest` of them.
template <typename Digit>
std::vector<std::vector<Digit>> all_words(size_t base, size_t longest) {
  std::vector<std::vector<Digit>> words(1);
  for (size_t at = 0; words[at].size() < longest; ++at) {
    for (size_t digit = 0; digit < base; ++digit) {
      words.push_back(words[at]);
      words.back().push_back(digit);
    }
  }
  return words;
}

TEST(ArithmeticCoding, BareBeadsDecodeOnlyIfTheyAreTheChainOfACountedMessage) {
  for (const auto& costs : {std::vector<int64_t>{1, 1}, {2, 1}, {1, 1, 1}, {3, 1, 2}}) {
    const Code code = counted_code({2, 1, 1}, costs);
    const Coder coder(code);
    std::map<std::vector<Letter>, std::vector<int32_t>> counted;
    for (const auto& message : all_words<int32_t>(3, 5)) {
      const CodedChain coded = coder.encode({message});
      EXPECT_EQ(coder.decode({coded.chain.letters}, coded.label).chain.symbols, message);
      EXPECT_EQ(coder.counted_message(coded.chain.letters).has_value(), !coded.label);
      if (!coded.label) counted[coded.chain.letters] = message;
    }
    EXPECT_EQ(counted.size(), 12);
    for (const auto& letters : all_words<Letter>(costs.size(), costs.size() == 2 ? 10 : 6)) {
      const Chain chain = coder.decode({letters}, std::nullopt).chain;
      EXPECT_EQ(chain.fault.has_value(), !counted.contains(letters));
      EXPECT_EQ(chain.symbols, chain.fault ? std::vector<int32_t>() : counted[letters]);
    }
  }
}

TEST(ArithmeticCoding, ALabelIsReadBackAndRefusedWhenDamaged) {
  const std::string written = written_label({12, 0x0000beef}) + " 011";
  std::string_view text = written;
  const Label label = take_label(text).value();
  EXPECT_EQ(label.symbols, 12);
  EXPECT_EQ(label.check, 0xbeef);
  EXPECT_EQ(text, " 011");
  EXPECT_EQ(take_label(text = "\n n = 3 :1").value().symbols, 3);
  EXPECT_FALSE(take_label(text = "navy 0 1"));
  EXPECT_EQ(text, "navy 0 1");
  for (std::string_view damaged : {"n=", "n=-1:", "n=3 01", "n=99999999999:", "arithmetic-v1 01",
                                   "arithmetic-v2 n=1:", "arithmetic-v1 n=3 check=xyz:"}) {
    EXPECT_THROW(take_label(damaged), Error) << damaged;
  }
}

TEST(BeadsNeeded, TheCountsGiveWhatTheChainOfTheirMessageHas) {
  for (int seed = 0; seed < 30; ++seed) {
    std::mt19937 random(seed);
    const Code code = random_code(random, 8);
    const std::vector<int32_t> message = sorted_message(code.symbols.counts.units);
    const std::vector<Letter> letters = encode(code, {message}).letters;
    for (size_t letter = 0; letter < code.costs.size(); ++letter) {
      const auto count = std::count(letters.begin(), letters.end(), letter);
      EXPECT_EQ(beads_needed(letters, code.costs.size())[letter], count);
      EXPECT_TRUE(beads_needed_for_counts(code).at(letter) == count);
    }
    EXPECT_EQ(to_string(encoded_length(code, message)), to_string(code.total()));
  }
}

}  // namespace
}  // namespace beadcode::arithmetic
