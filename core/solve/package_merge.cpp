// A symbol pays its weight once for each level that its codeword reaches. A level's list holds these payments and, as
// packages, the next level's entries r at a time, all lightest first. The best code is a start of the top level's list.
#include "core/solve/package_merge.h"

#include <algorithm>
#include <bit>

namespace beadcode {
namespace {

// A millisecond or two of merging.
constexpr size_t kEntriesPerLook = 200'000;

// Which entries of a level's list are packages.
class PackageMarks {
 public:
  explicit PackageMarks(size_t entries) : words_(entries / 64 + 1) {}

  void mark(size_t entry) { words_[entry / 64] |= uint64_t{1} << entry % 64; }

  size_t among_first(size_t entries) const {
    size_t packages = std::popcount(words_[entries / 64] & ((uint64_t{1} << entries % 64) - 1));
    for (size_t word = 0; word < entries / 64; ++word) packages += std::popcount(words_[word]);
    return packages;
  }

 private:
  std::vector<uint64_t> words_;
};

// Merges the leaves with `packages`, and replaces those by the packages for the level above. On a tie the leaf goes
// first, so that no symbol is taken on a level without the levels above it.
PackageMarks merge_level(const std::vector<int64_t>& leaves, size_t letters, std::vector<Int128>& packages) {
  const size_t entries = leaves.size() + packages.size();
  PackageMarks marks(entries);
  std::vector<Int128> packed;
  packed.reserve(entries / letters);
  auto leaf = leaves.begin();
  auto package = packages.begin();
  Int128 weight = 0;
  for (size_t entry = 0, missing = letters; entry < entries; ++entry) {
    if (package == packages.end() || (leaf != leaves.end() && *leaf <= *package)) {
      weight += *leaf++;
    } else {
      weight += *package++;
      marks.mark(entry);
    }
    if (--missing > 0) continue;
    packed.push_back(weight);
    weight = 0;
    missing = letters;
  }
  packages = std::move(packed);
  return marks;
}

}  // namespace

std::optional<SolutionVector> package_merge(const Problem& problem, const Deadline& deadline) {
  const size_t letters = problem.costs.size();
  const size_t inner_nodes = (problem.weights.size() - 2) / (letters - 1) + 1;
  std::vector<int64_t> leaves(inner_nodes * (letters - 1) + 1);  // lightest first, from the weightless padding on
  std::copy(problem.weights.begin(), problem.weights.end(), leaves.rbegin());
  const size_t padding = leaves.size() - problem.weights.size();

  std::vector<PackageMarks> deepest_first;
  std::vector<Int128> packages;
  size_t entries_since_look = 0;
  for (int64_t level = problem.max_length / problem.costs[0]; level > 0; --level) {
    entries_since_look += leaves.size() + packages.size();
    if (entries_since_look >= kEntriesPerLook) {
      if (deadline.passed()) return std::nullopt;
      entries_since_look = 0;
    }
    deepest_first.push_back(merge_level(leaves, letters, packages));
  }

  SolutionVector levels;
  size_t taken = inner_nodes * letters;
  size_t unplaced = problem.weights.size();
  for (int64_t length = 0; unplaced > 0; length += problem.costs[0]) {
    size_t going_deeper = 0;
    if (!deepest_first.empty()) {
      const size_t taken_packages = deepest_first.back().among_first(taken);
      deepest_first.pop_back();
      going_deeper = std::max(taken - taken_packages, padding) - padding;
      taken = taken_packages * letters;
    }
    if (going_deeper < unplaced) levels.push_back({length, static_cast<int64_t>(unplaced - going_deeper)});
    unplaced = going_deeper;
  }
  return levels;
}

}  // namespace beadcode
