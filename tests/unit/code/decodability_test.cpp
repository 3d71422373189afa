#include "core/code/decodability.h"

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>
#include <string>

#include "core/code/codeword_list.h"

namespace beadcode {
namespace {

using Texts = std::vector<std::string>;

Decodability decodability_of(const Texts& texts, int64_t most_work = kDecodabilityWork) {
  std::vector<Codeword> words;
  for (const std::string& text : texts) {
    words.emplace_back();
    for (const char digit : text) words.back().push_back(digit - '0');
  }
  return test_decodability(words, most_work);
}

// The test as textbooks state it, on sets of strings.
bool passes_textbook_test(const Texts& texts) {
  const std::set<std::string> code(texts.begin(), texts.end());
  if (code.size() < texts.size()) return false;
  std::set<std::string> rests;
  const auto add_rest = [&](const std::string& start, const std::string& whole) {
    if (whole.size() > start.size() && whole.starts_with(start)) rests.insert(whole.substr(start.size()));
  };
  for (const std::string& start : code) {
    for (const std::string& whole : code) add_rest(start, whole);
  }
  for (size_t known = 0; known < rests.size();) {
    known = rests.size();
    for (const std::string& rest : std::set(rests)) {
      if (code.contains(rest)) return false;
      for (const std::string& word : code) {
        add_rest(rest, word);
        add_rest(word, rest);
      }
    }
  }
  return true;
}

// Spells every message of up to `most` beads.
size_t fewest_ambiguous_beads(const Texts& texts, size_t most) {
  std::vector<std::map<std::string, int>> readings(most + 1);
  readings[0][""] = 1;
  for (size_t beads = 0; beads <= most; ++beads) {
    for (const auto& [chain, count] : readings[beads]) {
      if (count > 1) return beads;
      for (const std::string& word : texts) {
        if (beads + word.size() <= most) ++readings[beads + word.size()][chain + word];
      }
    }
  }
  return 0;
}

TEST(Decodability, AnswersTheUsualExercises) {
  EXPECT_EQ(decodability_of({"0", "01", "11"}).is_unique, true);
  EXPECT_EQ(decodability_of({"0", "10", "11"}).is_unique, true);
  const Decodability ambiguous = decodability_of({"0", "01", "10"});
  EXPECT_EQ(ambiguous.is_unique, false);
  ASSERT_TRUE(ambiguous.ambiguity);
  EXPECT_EQ(ambiguous.ambiguity->chain, (Codeword{0, 1, 0}));
  EXPECT_EQ(ambiguous.ambiguity->readings[0], (std::vector<size_t>{0, 2}));
  EXPECT_EQ(ambiguous.ambiguity->readings[1], (std::vector<size_t>{1, 0}));
}

TEST(Decodability, AgreesWithTheTextbookAndGivesAShortestWitness) {
  int decodable = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    Texts texts(2 + random() % 4);
    for (std::string& text : texts) {
      for (unsigned beads = 1 + random() % 5; beads > 0; --beads) text += "012"[random() % (2 + seed % 2)];
    }
    const Decodability found = decodability_of(texts);
    ASSERT_EQ(found.is_unique, passes_textbook_test(texts));
    ASSERT_NE(found.is_unique, found.ambiguity.has_value());
    decodable += found.ambiguity ? 0 : 1;
    if (!found.ambiguity) continue;
    const auto& [chain, readings] = *found.ambiguity;
    EXPECT_NE(readings[0][0], readings[1][0]);
    for (const std::vector<size_t>& reading : readings) {
      std::string spelled;
      for (const size_t word : reading) spelled += texts[word];
      EXPECT_EQ(spelled, written_letters(chain, 3));
    }
    EXPECT_EQ(fewest_ambiguous_beads(texts, chain.size()), chain.size());
  }
  EXPECT_GT(decodable, 300);
  EXPECT_LT(decodable, 1200);
}

TEST(Decodability, StaysUndecidedWhenTheWorkRunsOut) {
  const Texts texts{"0", std::string(300, '0') + "1"};
  EXPECT_EQ(decodability_of(texts).is_unique, true);
  EXPECT_EQ(decodability_of(texts, 1000).is_unique, std::nullopt);
}

}  // namespace
}  // namespace beadcode
