#include "core/code/blocks.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <string>
#include <utility>

#include "core/base/limits.h"
#include "core/base/sort.h"
#include "core/base/text.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

constexpr size_t kMaxBlockNameBytes = size_t{64} << 20;
// Rounded weights are shares of this sum. A larger one rounds less, and makes proofs for unequal costs harder.
constexpr int64_t kRoundedSum = 1'000'000'000'000;

// `join` of every sequence of `length` entries.
template <typename Entry, typename Join>
std::vector<Entry> all_sequences(const std::vector<Entry>& entries, int length, Join join) {
  std::vector<Entry> sequences = entries;
  while (--length > 0) {
    std::vector<Entry> longer;
    longer.reserve(sequences.size() * entries.size());
    for (const Entry& start : sequences) {
      for (const Entry& entry : entries) longer.push_back(join(start, entry));
    }
    sequences = std::move(longer);
  }
  return sequences;
}

// Nothing between single characters. Otherwise a character that no name holds, so that the blocks' names differ.
std::string block_separator(const std::vector<std::string>& names) {
  if (std::all_of(names.begin(), names.end(), is_one_character)) return "";
  std::set<char32_t> used;
  for (const std::string& name : names) {
    for (size_t offset = 0; offset < name.size();) used.insert(next_code_point(name, offset));
  }
  char32_t free = used.contains(U' ') ? U'·' : U' ';
  while (used.contains(free)) ++free;
  std::string separator;
  append_utf8(separator, free);
  return separator;
}

std::vector<std::string> block_names(const std::vector<std::string>& names, int length) {
  const std::string separator = block_separator(names);
  double bytes = 0;
  for (const std::string& name : names) bytes += static_cast<double>(name.size() + separator.size());
  if (bytes * length * std::pow(static_cast<double>(names.size()), length - 1) > kMaxBlockNameBytes) {
    fail("too-many-blocks", "The names of the blocks would take more than {0} MB. Use shorter blocks or names.",
         kMaxBlockNameBytes >> 20);
  }
  return all_sequences(names, length,
                       [&](const std::string& start, const std::string& name) { return start + separator + name; });
}

// Decides how the products are written.
class BlockWeights {
 public:
  BlockWeights(const DecimalList& counts, int length, const DecimalList& costs) : counts_(counts), length_(length) {
    // No method's mean length passes that of a fixed-length binary code by more than two of the dearest letters.
    const double beads = length * std::log2(static_cast<double>(counts.size())) + 2;
    const double dearest = to_double({*std::max_element(costs.units.begin(), costs.units.end()), costs.places});
    largest_sum_ = static_cast<double>(kMaxExactInteger) / (beads * dearest);
  }

  DecimalList make(std::vector<Message>& notices) const {
    if (const int places = counts_.places * length_; fits(counts_.units, places)) {
      return {products(counts_.units), places};
    }
    std::vector<int64_t> reduced = counts_.units;
    int64_t divisor = 0;
    for (const int64_t count : reduced) divisor = std::gcd(divisor, count);
    for (int64_t& count : reduced) count /= std::max<int64_t>(divisor, 1);
    if (fits(reduced, 0)) {
      DecimalList weights{products(reduced)};
      notices.emplace_back("block-weights-scaled",
                           "The weights of the blocks are exact, but scaled to whole numbers that add up to {0}.",
                           std::accumulate(weights.units.begin(), weights.units.end(), int64_t{0}));
      return weights;
    }
    DecimalList weights{rounded_shares()};
    while (weights.places < kMaxDecimalPlaces && to_double({kRoundedSum, weights.places}) > largest_sum_) {
      ++weights.places;
    }
    notices.emplace_back("block-weights-rounded",
                         "The exact weights of the blocks have too many digits, so they were rounded to shares of {0}. "
                         "The figures and any proof hold for the rounded weights.",
                         Decimal{kRoundedSum, weights.places});
    return weights;
  }

 private:
  static double sum_of(const std::vector<int64_t>& units) {
    return static_cast<double>(std::accumulate(units.begin(), units.end(), int64_t{0}));
  }

  bool fits(const std::vector<int64_t>& units, int places) const {
    constexpr double kFifteenDigits = 1e15;  // what a double keeps of a decimal fraction
    const double sum = std::pow(sum_of(units), length_);
    return places <= kMaxDecimalPlaces && sum <= kFifteenDigits && sum * to_double({1, places}) <= largest_sum_;
  }

  std::vector<int64_t> products(const std::vector<int64_t>& units) const {
    return all_sequences(units, length_, [](int64_t product, int64_t factor) { return product * factor; });
  }

  // A block that can occur keeps a weight. The factors are multiplied in one order, so that blocks of the same
  // symbols weigh the same.
  std::vector<int64_t> rounded_shares() const {
    const size_t symbols = counts_.size();
    const double sum = sum_of(counts_.units);
    std::vector<int64_t> shares(std::llround(std::pow(static_cast<double>(symbols), length_)));
    std::vector<int64_t> factors(length_);
    for (size_t block = 0; block < shares.size(); ++block) {
      size_t rest = block;
      for (int64_t& factor : factors) factor = counts_.units[std::exchange(rest, rest / symbols) % symbols];
      compact_sort(factors.begin(), factors.end());
      auto share = static_cast<double>(kRoundedSum);
      for (const int64_t factor : factors) share *= static_cast<double>(factor) / sum;
      shares[block] = std::max<int64_t>(std::llround(share), factors[0] > 0 ? 1 : 0);
    }
    return shares;
  }

  const DecimalList& counts_;
  int length_;
  double largest_sum_;
};

}  // namespace

int longest_block(size_t symbols, size_t most_blocks) {
  int length = 1;
  for (uint64_t blocks = symbols; length < kMaxBlockLength && (blocks *= symbols) <= most_blocks;) ++length;
  return length;
}

Blocks make_blocks(const Symbols& source, int length, const DecimalList& costs) {
  if (length == 1 || source.size() == 0) return {source, {}};
  if (const int longest = longest_block(source.size(), kMaxBlocks); length > longest) {
    fail("too-many-blocks",
         "{0} symbols make more than {1} blocks of {2}, which is the limit. The longest block that works is {3}.",
         source.size(), kMaxBlocks, length, longest);
  }
  Blocks blocks{{SymbolKind::kWord, block_names(source.names, length), {}}, {}};
  blocks.symbols.counts = BlockWeights(source.counts, length, costs).make(blocks.notices);
  return blocks;
}

}  // namespace beadcode
