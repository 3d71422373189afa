#include "core/teach/decoding_verdict.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/code/codeword_list.h"

namespace beadcode {
namespace {

// Equal codewords are neighbours in dictionary order.
std::vector<size_t> entries_without_repeats(const std::vector<std::string>& symbols,
                                            const std::vector<Codeword>& words) {
  std::vector<size_t> entries = dictionary_order(words);
  const auto is_repeat = [&](size_t one, size_t other) {
    return symbols[one] == symbols[other] && words[one] == words[other];
  };
  entries.erase(std::unique(entries.begin(), entries.end(), is_repeat), entries.end());
  return entries;
}

// "0|10 (a c)".
std::string quoted_reading(const std::vector<size_t>& reading, const std::vector<std::string>& symbols,
                           const std::vector<Codeword>& words, size_t letter_count) {
  constexpr size_t kMostQuoted = 16;
  std::string beads;
  std::string names;
  for (size_t at = 0; at < std::min(reading.size(), kMostQuoted); ++at) {
    beads += (at > 0 ? "|" : "") + quoted_letters(words[reading[at]], letter_count);
    names += (at > 0 ? " " : "") + excerpt(symbols[reading[at]]);
  }
  const char* rest = reading.size() > kMostQuoted ? "…" : "";
  return beads + rest + " (" + names + rest + ")";
}

}  // namespace

DecodingVerdict judge_decoding(const std::vector<std::string>& symbols, const std::vector<Codeword>& words,
                               size_t letter_count) {
  const std::vector<size_t> entries = entries_without_repeats(symbols, words);
  std::vector<Codeword> distinct;
  distinct.reserve(entries.size());
  for (const size_t entry : entries) distinct.push_back(words[entry]);
  Decodability found = test_decodability(distinct);
  if (!found.is_unique.has_value()) {
    return {found, Message("decodability-unknown", "The code is too large to tell whether it can still be decoded.")};
  }
  if (!found.ambiguity) {
    return {found, Message("uniquely-decodable",
                           "The code can still be decoded: by the test of Sardinas and Patterson no chain has two "
                           "readings. But a decoder may have to look ahead.")};
  }
  auto& [chain, readings] = *found.ambiguity;
  for (std::vector<size_t>& reading : readings) {
    for (size_t& word : reading) word = entries[word];
  }
  Message sentence("ambiguous", "The code cannot be decoded: the chain {0} reads both as {1} and as {2}.",
                   quoted_letters(chain, letter_count), quoted_reading(readings[0], symbols, words, letter_count),
                   quoted_reading(readings[1], symbols, words, letter_count));
  return {std::move(found), std::move(sentence)};
}

}  // namespace beadcode
