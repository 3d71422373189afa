#include "core/solve/chunks.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/base/sort.h"
#include "core/solve/entropy.h"
#include "core/solve/solution_vector.h"
#include "core/solve/solve.h"
#include "core/solve/tree_solution.h"

namespace beadcode {
namespace {

// By default every size up to this is tried, and larger ones in steps of a quarter.
constexpr int64_t kLargestCloseSize = 16;

// Building the whole tree takes about this long. The searches leave that much of the time limit.
constexpr double kAssemblyMsPerSymbol = 1e-4;

// Sizes near the square root go first: their two problems are the smallest, so they give a code soonest.
std::vector<int64_t> default_chunk_sizes(int64_t rare_symbols) {
  const double root = std::sqrt(static_cast<double>(rare_symbols));
  const int64_t largest = std::min((rare_symbols + 1) / 2, std::max(kLargestCloseSize, static_cast<int64_t>(4 * root)));
  std::vector<int64_t> sizes{2};
  while (sizes.back() < largest) {
    sizes.push_back(std::min(largest, sizes.back() + (sizes.back() < kLargestCloseSize ? 1 : sizes.back() / 4)));
  }
  const auto distance = [&](int64_t size) { return std::abs(std::log(static_cast<double>(size) / root)); };
  if (rare_symbols > 0) {
    compact_sort(sizes.begin(), sizes.end(), [&](int64_t a, int64_t b) { return distance(a) < distance(b); });
  }
  return sizes;
}

// Walks a solution vector one codeword at a time.
class LengthWalk {
 public:
  explicit LengthWalk(const SolutionVector& levels) : level_(levels.begin()) {}

  int64_t next() {
    if (taken_ == level_->codewords) {
      ++level_;
      taken_ = 0;
    }
    ++taken_;
    return level_->length;
  }

 private:
  SolutionVector::const_iterator level_;
  int64_t taken_ = 0;
};

// The heuristic for one chunk size. The main tree's leaves are frequent symbols and chunks, each named by its first
// symbol.
class ChunkedCode {
 public:
  ChunkedCode(const Problem& problem, int64_t frequent, int64_t size)
      : problem_(problem), symbols_(static_cast<int64_t>(problem.weights.size())), frequent_(frequent), size_(size) {
    for (int64_t first = 0; first < symbols_; first += symbols_from(first)) {
      const auto weights = problem.weights.begin() + first;
      main_leaves_.push_back({std::accumulate(weights, weights + symbols_from(first), int64_t{0}), first});
    }
    std::inplace_merge(main_leaves_.begin(), main_leaves_.begin() + frequent, main_leaves_.end(),
                       [](const MainLeaf& a, const MainLeaf& b) { return a.weight > b.weight; });
  }

  // Solves the first chunk and then the main tree, in the room that it leaves. False if max_length is too tight.
  bool solve_parts(const Deadline& deadline) {
    const int64_t limit = problem_.max_length;
    const auto room_beside = [&](int64_t height) { return limit == kNoLengthLimit ? limit : limit - height; };
    const int64_t chunk_room = room_beside(least_height(static_cast<int64_t>(main_leaves_.size())));
    if (chunk_room < least_height(size_)) return false;
    const auto first_rare = problem_.weights.begin() + frequent_;
    chunk_ = solve_part({first_rare, first_rare + size_}, chunk_room, deadline.remaining_ms() / 2);

    std::vector<int64_t> weights;
    weights.reserve(main_leaves_.size());
    for (const MainLeaf& leaf : main_leaves_) weights.push_back(leaf.weight);
    main_ = solve_part(std::move(weights), room_beside(chunk_.levels.back().length), deadline.remaining_ms());
    return true;
  }

  Int128 total() const {
    Int128 total = main_.total;
    for (int64_t first = frequent_; first < symbols_; first += size_) {
      if (symbols_from(first) == 1) continue;
      LengthWalk lengths(chunk_.levels);
      for (int64_t symbol = first, end = first + symbols_from(first); symbol < end; ++symbol) {
        total += Int128{problem_.weights[symbol]} * lengths.next();
      }
    }
    return total;
  }

  // When one of the two parts is the whole problem, its bound holds for the whole.
  Int128 lower_bound() const { return size_ <= 1 ? main_.lower_bound : size_ == symbols_ ? chunk_.lower_bound : 0; }

  std::vector<Statistic> statistics() const {
    return {{"chunkSize", static_cast<double>(size_)},
            {"chunks", static_cast<double>(main_leaves_.size()) - static_cast<double>(frequent_)}};
  }

  CodeTree tree() const {
    CodeTree tree = tree_of_part(main_);
    const CodeTree chunk_tree = tree_of_part(chunk_);
    const std::vector<int32_t> main_nodes = std::exchange(tree.leaves, std::vector<int32_t>(symbols_));
    std::vector<int32_t> copies(chunk_tree.parents.size());
    std::vector<int32_t> missing;
    for (size_t index = 0; index < main_leaves_.size(); ++index) {
      const int64_t first = main_leaves_[index].first_symbol;
      const int64_t symbols = symbols_from(first);
      tree.leaves[first] = main_nodes[index];
      if (symbols == 1) continue;
      // The last chunk may be short, so only the nodes on the way to a symbol are copied.
      std::fill(copies.begin(), copies.end(), -1);
      copies[0] = main_nodes[index];
      for (int64_t rank = 0; rank < symbols; ++rank) {
        const int32_t leaf = chunk_tree.leaves[rank];
        for (int32_t node = leaf; copies[node] < 0; node = chunk_tree.parents[node]) missing.push_back(node);
        for (; !missing.empty(); missing.pop_back()) {
          const int32_t node = missing.back();
          copies[node] = tree.add_node(copies[chunk_tree.parents[node]], chunk_tree.letters[node]);
        }
        tree.leaves[first + rank] = copies[leaf];
      }
    }
    return tree;
  }

 private:
  struct MainLeaf {
    int64_t weight;
    int64_t first_symbol;
  };

  int64_t symbols_from(int64_t first) const { return first < frequent_ ? 1 : std::min(size_, symbols_ - first); }

  int64_t least_height(int64_t leaves) const {
    return leaves < 2 || problem_.max_length == kNoLengthLimit ? 0 : least_max_length(problem_.costs, leaves);
  }

  // A part with one leaf is only its root.
  Solution solve_part(std::vector<int64_t> weights, int64_t room, double time_ms) const {
    if (weights.size() < 2) return {{{0, 1}}};
    return solve({std::move(weights), problem_.costs, room}, {}, {Deadline(time_ms)});
  }

  CodeTree tree_of_part(const Solution& part) const {
    if (part.levels[0].length == 0) return {.leaves = {0}};
    return part.tree ? *part.tree : tree_of(part.levels, problem_.costs);
  }

  const Problem& problem_;
  int64_t symbols_;
  int64_t frequent_;
  int64_t size_;
  std::vector<MainLeaf> main_leaves_;  // heaviest first
  Solution main_;
  Solution chunk_;
};

int64_t count_frequent(const std::vector<int64_t>& weights, double cut_off) {
  const auto sum = static_cast<double>(std::accumulate(weights.begin(), weights.end(), int64_t{0}));
  const auto is_frequent = [&](int64_t weight) { return static_cast<double>(weight) / std::max(sum, 1.0) >= cut_off; };
  return std::partition_point(weights.begin(), weights.end(), is_frequent) - weights.begin();
}

}  // namespace

Solution solve_chunks(const Problem& problem, double cut_off, int64_t chunk_size, const SearchControl& control) {
  const int64_t frequent = count_frequent(problem.weights, cut_off);
  const int64_t rare = static_cast<int64_t>(problem.weights.size()) - frequent;
  const std::vector<int64_t> sizes = chunk_size > 0 ? std::vector{chunk_size} : default_chunk_sizes(rare);
  const double assembly_ms = kAssemblyMsPerSymbol * static_cast<double>(problem.weights.size());
  const Int128 simple_bound = simple_lower_bound(problem);

  std::optional<Solution> best;
  double longest_overrun_ms = 0;
  for (size_t index = 0; index < sizes.size(); ++index) {
    const double time_left_ms = control.deadline.remaining_ms() - std::max(assembly_ms, longest_overrun_ms);
    if (best && (time_left_ms <= 0 || best->optimal())) break;
    const Deadline share(time_left_ms / static_cast<double>(sizes.size() - index));
    ChunkedCode code(problem, frequent, std::min(sizes[index], rare));
    if (!code.solve_parts(share)) continue;
    if (!best || code.total() < best->total) {
      best = solution_of_tree(problem, code.tree());
      best->lower_bound = std::max(simple_bound, code.lower_bound());
      best->statistics = code.statistics();
      if (control.on_progress && index + 1 < sizes.size()) control.on_progress(*best);
    }
    longest_overrun_ms = std::max(longest_overrun_ms, -share.remaining_ms());
  }
  if (best) return std::move(*best);
  if (chunk_size > 0) {
    fail("method-too-long", "These chunks do not fit within the maximum length. Choose auto, ilp or dp.");
  }
  Solution unchunked = solve_chunks(problem, cut_off, 1, control);
  unchunked.notices.emplace_back("no-chunks",
                                 "No chunks fit within the maximum length, so the symbols were placed one by one.");
  return unchunked;
}

}  // namespace beadcode
