#include <gtest/gtest.h>

#include <map>

#include "core/code/codeword_list.h"
#include "core/code/decode.h"
#include "core/code/encode.h"
#include "tests/support/random_code.h"

namespace beadcode {
namespace {

bool starts(const Codeword& prefix, const Codeword& word) {
  return prefix.size() <= word.size() && std::equal(prefix.begin(), prefix.end(), word.begin());
}

Codeword random_letters(std::mt19937& random, size_t count, size_t letter_count) {
  Codeword letters(count);
  for (Letter& letter : letters) letter = random() % letter_count;
  return letters;
}

struct Reading {
  std::vector<int32_t> symbols;
  std::string fault;
  size_t position = 0;

  bool operator==(const Reading&) const = default;
};

Reading reading_of(const Decoding& decoding) {
  const std::optional<Fault>& fault = decoding.chain.fault;
  return {decoding.chain.symbols, fault ? fault->message.code : "", fault ? fault->position : 0};
}

// Compares with every codeword after each bead.
Reading read_by_list(const std::vector<Codeword>& words, const Codeword& letters) {
  Reading reading;
  Codeword word;
  for (size_t at = 0; at < letters.size(); ++at) {
    word.push_back(letters[at]);
    const auto found =
        std::find_if(words.begin(), words.end(), [&](const Codeword& some) { return starts(word, some); });
    if (found == words.end()) return {reading.symbols, "dead-branch", at + 1};
    if (*found != word) continue;
    reading.symbols.push_back(static_cast<int32_t>(found - words.begin()));
    word.clear();
  }
  return word.empty() ? reading : Reading{reading.symbols, "unfinished-codeword", letters.size() - word.size() + 1};
}

TEST(Coding, DecodingGivesTheTextBackAndTheChainIsAsLongAsTheTotal) {
  for (unsigned seed = 1; seed <= 100; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Code code = random_code(random, 1 + static_cast<int>(seed % 12));
    std::vector<int32_t> message;
    for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) {
      message.insert(message.end(), code.symbols.counts.units[symbol], static_cast<int32_t>(symbol));
    }
    std::shuffle(message.begin(), message.end(), random);
    const std::string text = joined_message(code.symbols, message, " ");

    const Chain chain = encode(code, split_message(code.symbols, text, " "));
    EXPECT_EQ(to_string(chain_length(chain.letters, code.costs)), to_string(code.total()));
    const std::string written = written_letters(chain.letters, code.costs.size());
    const Decoding decoding = decode(code, BeadReader(code.costs.size()).read(written));
    EXPECT_EQ(reading_of(decoding), Reading{message});
    EXPECT_EQ(decoding.chain.ends, chain.ends);
  }
}

TEST(Coding, TheWalkAndTheSubtractionReadAnyBeadsAsAListOfCodewordsDoes) {
  std::map<std::string, int> faults;
  for (unsigned seed = 1; seed <= 400; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    Code code = random_code(random, 1 + static_cast<int>(seed % 15));
    const Codeword letters = random_letters(random, random() % 12, code.costs.size());
    const Reading expected = read_by_list(codewords_of(code.tree), letters);
    EXPECT_EQ(reading_of(decode(code, {letters}, 5)), expected);
    ++faults[expected.fault];

    std::fill(code.costs.units.begin(), code.costs.units.end(), 1);
    const CanonicalCode canonical = make_canonical(code);
    EXPECT_EQ(bead_counts(canonical.code.tree), bead_counts(code.tree));
    EXPECT_EQ(reading_of(decode_by_subtraction(canonical, {letters}, 100)),
              read_by_list(codewords_of(canonical.code.tree), letters));
  }
  EXPECT_EQ(faults.size(), 3);
}

TEST(Coding, EveryCodewordThatAnotherStartsIsInAClash) {
  for (unsigned seed = 1; seed <= 300; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::vector<Codeword> words(1 + random() % 6);
    for (Codeword& word : words) word = random_letters(random, 1 + random() % 4, 2);
    size_t started = 0;
    for (size_t word = 0; word < words.size(); ++word) {
      bool is_started = false;
      for (size_t other = 0; other < words.size(); ++other) {
        is_started |= words[other] == words[word] ? other < word : starts(words[other], words[word]);
      }
      started += is_started ? 1 : 0;
    }
    const std::vector<Clash> clashes = find_clashes(words);
    EXPECT_EQ(clashes.size(), started);
    for (const Clash& clash : clashes) EXPECT_TRUE(starts(words[clash.prefix], words[clash.word]));
    EXPECT_TRUE(!clashes.empty() || codewords_of(tree_of_codewords(words)) == words);
  }
}

TEST(Canonical, TheLectureExampleHasItsPublishedWords) {
  Symbols symbols{SymbolKind::kCharacter, {}, {std::vector<int64_t>(15, 1)}};
  for (const char name : std::string_view("okgfcausnlhtrie")) symbols.names.emplace_back(1, name);
  const CanonicalCode canonical = make_canonical(symbols, {{1, 1}}, {5, 5, 5, 5, 5, 5, 4, 4, 4, 4, 4, 3, 3, 3, 3});
  std::string rows;
  for (const CompactRow& row : compact_table(canonical)) {
    rows += written_letters(canonical.code.tree.codeword(canonical.order[row.first]), 2) + ' ';
    for (size_t rank = row.first; rank < row.end; ++rank) rows += symbols.names[canonical.order[rank]];
    rows += ' ' + written_letters(row.last, 2) + '\n';
  }
  EXPECT_EQ(rows, "000 eirt 011\n1000 hlnsu 1100\n11010 acfgko 11111\n");
  EXPECT_EQ(joined_message(symbols, decode_by_subtraction(canonical, {{1, 1, 1, 0, 0}}).chain.symbols, ""), "f");
}

TEST(Canonical, RefusesUnequalCostsAndImpossibleLengths) {
  EXPECT_THROW(make_canonical(lettered_symbols({1, 1}), {{1, 2}}, {1, 1}), Error);
  EXPECT_THROW(make_canonical(lettered_symbols({1, 1, 1}), {{1, 1}}, {1, 1, 2}), Error);
}

TEST(BeadReader, StopsAtWhatIsNoBead) {
  const WrittenBeads named = BeadReader(3, {"red", "reddish", "blue"}).read("Red, reddish [2] 0green1");
  EXPECT_EQ(named.letters, (Codeword{0, 1, 2, 0}));
  EXPECT_EQ(named.unknown, "green");
  const WrittenBeads many = BeadReader(12).read("11 0 99999999999999999999");
  EXPECT_EQ(many.letters, (Codeword{11, 0}));
  EXPECT_EQ(many.unknown, "99999999999999999999");
}

TEST(SplitMessage, CountsPositionsInCharactersOrBytes) {
  const auto position = [](const Symbols& symbols, std::string_view text) {
    const std::optional<Fault> fault = split_message(symbols, text, default_separator(symbols)).fault;
    return fault ? fault->position : 0;
  };
  EXPECT_EQ(position({SymbolKind::kCharacter, {"ä", "😀"}, {{1, 1}}}, "ä😀ä\xF0"), 4);
  EXPECT_EQ(position({SymbolKind::kByte, {"c3", "a4"}, {{1, 1}}}, "ääx"), 5);
  EXPECT_EQ(position({SymbolKind::kWord, {"für", "dich"}, {{1, 1}}}, "für dich fürs"), 10);
}

}  // namespace
}  // namespace beadcode
