#include "core/teach/growth.h"

#include <algorithm>
#include <map>

#include "core/code/tree/layout.h"
#include "core/code/tree/outline.h"

namespace beadcode {
namespace {

// Up to this span a signature lists its zeros and no level is skipped, so that it moves on by one place in each step.
constexpr int64_t kMaxListedSpan = 12;
constexpr size_t kMaxListedEntries = 6;
constexpr size_t kMaxOpenLevels = 20'000;
constexpr size_t kMaxSpareBranches = 2000;

// Counts by depth, in the units of the costs.
using ByDepth = std::map<int64_t, int64_t>;

struct UsedNodes {
  int64_t codewords = 0;
  int64_t extended = 0;
  int64_t weight = 0;  // of the codewords
};

[[noreturn]] void refuse_many_levels() {
  fail("too-many-levels",
       "This tree has too many levels to go through one by one; the limit is {0}. Try fewer symbols or rounder costs.",
       kMaxGrowthLevels);
}

std::map<int64_t, UsedNodes> used_nodes_by_depth(const TreeOutline& outline) {
  std::map<int64_t, UsedNodes> used;
  for (int32_t node = 0; node < outline.size(); ++node) {
    if (outline.symbols_below[node] == 0) continue;
    UsedNodes& here = used[outline.depths[node]];
    if (outline.symbols[node] == kNoSymbol) {
      ++here.extended;
    } else {
      ++here.codewords;
      here.weight += outline.weights[node];
    }
    if (used.size() > kMaxGrowthLevels) refuse_many_levels();
  }
  return used;
}

// In many fonts "l100" would read as 1100.
std::string lowered_digits(int64_t number) {
  constexpr const char* kLowered[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string digits;
  for (const char digit : std::to_string(number)) digits += kLowered[digit - '0'];
  return digits;
}

// The open nodes below `depth`, of which Reduce keeps the nearest `room`: no more can ever be needed.
std::string signature_text(const Growth& growth, int64_t placed, const ByDepth& open, int64_t depth, int64_t room) {
  const auto level_height = static_cast<int64_t>(growth.level_height.units);
  const auto take = [&](int64_t nodes) {
    nodes = std::min(nodes, room);
    room -= nodes;
    return std::to_string(nodes);
  };
  std::string list;
  const auto add = [&](const std::string& item) { list += (list.empty() ? "" : ", ") + item; };
  if (growth.span <= kMaxListedSpan) {
    for (int64_t ahead = 1; ahead <= growth.span; ++ahead) {
      const auto entry = open.find(depth + ahead * level_height);
      add(take(entry == open.end() ? 0 : entry->second));
    }
  } else {
    auto entry = open.begin();
    for (size_t listed = 0; listed < kMaxListedEntries && entry != open.end() && room > 0; ++listed, ++entry) {
      add("l" + lowered_digits((entry->first - depth) / level_height) + "=" + take(entry->second));
    }
    if (entry != open.end() && room > 0) add("…");
    if (list.empty()) add("0, …, 0");
  }
  return "(" + std::to_string(placed) + "; " + list + ")";
}

Message one_node_sentence(const GrowthLevel& level) {
  if (level.codewords > 0) {
    return Message("growth-level", "The only node at depth {0} becomes a codeword, and the total so far is {1}.",
                   level.depth, level.total);
  }
  return Message("growth-level", "The only node at depth {0} is extended by every letter, and the total so far is {1}.",
                 level.depth, level.total);
}

Message level_sentence(const GrowthLevel& level, bool is_last) {
  if (level.depth.units == 0) {
    return Message("growth-root",
                   "Start at the root and extend it by every letter; each branch is as long as its letter costs.");
  }
  if (is_last) {
    return level.codewords == 1
               ? Message("growth-done", "At depth {0} the last symbol gets its codeword, and the total is {1}.",
                         level.depth, level.total)
               : Message("growth-done", "At depth {0} the last {2} symbols get their codewords, and the total is {1}.",
                         level.depth, level.total, level.codewords);
  }
  if (level.nodes == 0) {
    return Message("growth-empty",
                   "No node lies at depth {0}, but the waiting symbols sink and raise the total to {1}.", level.depth,
                   level.total);
  }
  if (level.unused() > 0) {
    return Message(
        "growth-level",
        "At depth {0}, make {1} of {2} nodes codewords, extend {3} and leave {4} unused; the total so far is "
        "{5}.",
        level.depth, level.codewords, level.nodes, level.extended, level.unused(), level.total);
  }
  if (level.nodes == 1) return one_node_sentence(level);
  if (level.codewords == 0) {
    return Message("growth-level",
                   "Each of the {1} nodes at depth {0} is extended by every letter, and the total so far is {2}.",
                   level.depth, level.nodes, level.total);
  }
  if (level.extended == 0) {
    return Message("growth-level",
                   "Each of the {1} nodes at depth {0} becomes a codeword, and the total so far is {2}.", level.depth,
                   level.nodes, level.total);
  }
  return Message("growth-level",
                 "Of the {1} nodes at depth {0}, use {2} for codewords and extend {3}; the total so far is {4}.",
                 level.depth, level.nodes, level.codewords, level.extended, level.total);
}

void add_spare_branches(const Code& code, const TreeOutline& outline, Growth& growth) {
  const auto farthest = static_cast<int64_t>(2 * growth.levels.back().depth.units);
  size_t inner_nodes = 0;
  for (int32_t node = 0; node < outline.size(); ++node) inner_nodes += !outline.children(node).empty();
  if (uint64_t{inner_nodes} * code.costs.size() - (outline.size() - 1) > kMaxSpareBranches) return;
  for (int32_t node = 0; node < outline.size(); ++node) {
    const std::span<const int32_t> children = outline.children(node);
    auto child = children.begin();
    for (Letter letter = 0; !children.empty() && letter < code.costs.size(); ++letter) {
      if (child != children.end() && code.tree.letters[*child] == letter) {
        ++child;
      } else if (outline.depths[node] + code.costs.units[letter] <= farthest) {
        growth.tree.add_node(node, letter);
      }
    }
  }
}

}  // namespace

Growth record_growth(const Code& code) {
  if (code.symbols.size() == 0) fail("empty-message", "There are no symbols to code.");
  const TreeOutline outline(code);
  require_prefix_code(code, outline);
  std::map<int64_t, UsedNodes> used = used_nodes_by_depth(outline);
  const int64_t last_depth = used.rbegin()->first;
  ByDepth letters;
  for (const int64_t cost : code.costs.units) ++letters[cost];
  const int64_t level_height = common_divisor(code.costs);
  Growth growth{{level_height, code.costs.places}, letters.rbegin()->first / level_height};

  const int weight_places = code.symbols.counts.places;
  const int total_places = weight_places + code.costs.places;
  const auto symbols = static_cast<int64_t>(code.symbols.size());
  ByDepth open{{0, 1}};
  int64_t placed = 0;
  int64_t unplaced_weight = outline.weights[0];
  Int128 total = 0;
  for (int64_t depth = 0, previous = 0;;) {
    GrowthLevel level{{depth, code.costs.places}, open[depth], used[depth].codewords, used[depth].extended};
    open.erase(depth);
    if (level.extended > 0) {
      for (const auto& [cost, count] : letters) open[depth + cost] += level.extended * count;
    }
    if (growth.levels.size() == kMaxGrowthLevels || open.size() > kMaxOpenLevels) refuse_many_levels();

    level.added = {Int128{unplaced_weight} * (depth - previous), total_places};
    level.total = {total += level.added.units, total_places};
    level.unplaced_weight = {unplaced_weight -= used[depth].weight, weight_places};
    level.placed = placed += level.codewords;
    level.expanded = signature_text(growth, placed, open, depth, INT64_MAX);
    level.signature = signature_text(growth, placed, open, depth, symbols - placed);
    level.sentence = level_sentence(level, depth == last_depth);
    growth.levels.push_back(std::move(level));
    if (depth == last_depth) break;
    previous = depth;
    depth = growth.span <= kMaxListedSpan ? depth + level_height : open.begin()->first;
  }
  growth.tree = code.tree;
  add_spare_branches(code, outline, growth);
  return growth;
}

}  // namespace beadcode
