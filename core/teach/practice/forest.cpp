#include "core/teach/practice/forest.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/base/sort.h"
#include "core/code/codeword_list.h"

namespace beadcode {
namespace {

int64_t least_binary_total(const JoinedForest& forest) {
  std::multiset<int64_t> weights;
  for (const int32_t root : forest.roots()) weights.insert(forest[root].weight);
  int64_t total = forest.total();
  while (weights.size() > 1) {
    const int64_t lightest = weights.extract(weights.begin()).value();
    const int64_t sum = lightest + weights.extract(weights.begin()).value();
    total += sum;
    weights.insert(sum);
  }
  return total;
}

}  // namespace

JoinedForest::JoinedForest(Symbols symbols, DecimalList costs, const Joins& joins)
    : symbols_(std::move(symbols)), costs_(std::move(costs)) {
  for (size_t symbol = 0; symbol < symbols_.size(); ++symbol) {
    nodes_.push_back({symbols_.names[symbol], symbols_.counts.units[symbol]});
    roots_.push_back(static_cast<int32_t>(symbol));
  }
  for (const std::vector<int32_t>& children : joins) join(children);
}

void JoinedForest::join(const std::vector<int32_t>& children) {
  const auto is_taken = [&](int32_t root) { return std::count(children.begin(), children.end(), root) > 0; };
  const size_t taken = std::count_if(roots_.begin(), roots_.end(), is_taken);
  if (taken != children.size() || taken < 2 || taken > costs_.size()) {
    fail("bad-join", "A join takes at least two different trees, and at most one for each bead.");
  }
  Node tree{"", 0, children};
  for (size_t letter = 0; letter < children.size(); ++letter) {
    const Node& child = nodes_[children[letter]];
    tree.name += child.name;
    tree.weight += child.weight;
    total_ += child.weight * costs_.units[letter];
  }
  compact_sort(tree.name.begin(), tree.name.end());
  *std::find_if(roots_.begin(), roots_.end(), is_taken) = static_cast<int32_t>(nodes_.size());
  std::erase_if(roots_, is_taken);
  nodes_.push_back(std::move(tree));
}

Code JoinedForest::code(std::vector<int32_t>* nodes) const {
  Code code{symbols_, costs_, {}};
  code.tree.leaves.resize(symbols_.size());
  std::vector<int32_t> sources{roots_.size() == 1 ? roots_[0] : -1};
  for (size_t at = 0; at < roots_.size() && roots_.size() > 1; ++at) {
    code.tree.add_node(0, code.costs.size());
    code.costs.units.push_back(1);
    sources.push_back(roots_[at]);
  }
  for (size_t node = 0; node < sources.size(); ++node) {
    if (sources[node] < 0) continue;
    const std::vector<int32_t>& children = nodes_[sources[node]].children;
    if (children.empty()) code.tree.leaves[sources[node]] = static_cast<int32_t>(node);
    for (size_t letter = 0; letter < children.size(); ++letter) {
      code.tree.add_node(static_cast<int32_t>(node), letter);
      sources.push_back(children[letter]);
    }
  }
  if (nodes != nullptr) *nodes = std::move(sources);
  return code;
}

std::optional<JoinRemark> judge_huffman_joins(const Symbols& symbols, const Joins& joins) {
  JoinedForest forest(symbols, {{1, 1}});
  const int64_t optimum = least_binary_total(forest);
  const auto is_lighter = [&](int32_t left, int32_t right) { return forest[left].weight < forest[right].weight; };
  std::optional<JoinRemark> remark;
  for (const std::vector<int32_t>& pair : joins) {
    forest.join(pair);
    remark.reset();
    const int32_t heavier = std::max(pair[0], pair[1], is_lighter);
    const int32_t waiting = *std::min_element(forest.roots().begin(), forest.roots().end(), is_lighter);
    if (!is_lighter(waiting, heavier)) continue;
    const bool is_mistake = least_binary_total(forest) > optimum;
    remark = {
        Message(is_mistake ? "wrong-merge" : "unusual-merge",
                is_mistake ? "Joining {0} and {1} cannot give the least total: {2} weighs {3}, but {4} weighs only "
                             "{5}, and the two lightest go first."
                           : "Huffman would not join {0} and {1} now: {2} weighs {3}, but {4} weighs only {5}. "
                             "Here the least total can still be reached.",
                forest[pair[0]].name, forest[pair[1]].name, forest[heavier].name, forest[heavier].weight,
                forest[waiting].name, forest[waiting].weight),
        is_mistake};
    if (is_mistake) break;
  }
  return remark;
}

Joins joins_of(const Code& code) {
  const CodeTree& tree = code.tree;
  std::vector<int64_t> weights(tree.parents.size());
  std::vector<int32_t> names(tree.parents.size());
  for (size_t symbol = 0; symbol < tree.leaves.size(); ++symbol) {
    weights[tree.leaves[symbol]] = code.symbols.counts.units[symbol];
    names[tree.leaves[symbol]] = static_cast<int32_t>(symbol);
  }
  std::map<int32_t, std::map<Letter, int32_t>> children;
  for (auto node = static_cast<int32_t>(tree.parents.size()) - 1; node > 0; --node) {
    weights[tree.parents[node]] += weights[node];
    children[tree.parents[node]][tree.letters[node]] = node;
  }
  std::set<std::pair<int64_t, int32_t>> lightest_first;
  for (const auto& [node, below] : children) lightest_first.emplace(weights[node], -node);
  Joins joins;
  for (const auto& [weight, negated] : lightest_first) {
    names[-negated] = static_cast<int32_t>(tree.leaves.size() + joins.size());
    joins.emplace_back();
    for (const auto& [letter, child] : children[-negated]) joins.back().push_back(names[child]);
  }
  return joins;
}

std::string written_table(const Code& code) {
  std::string table;
  for (size_t symbol = 0; symbol < code.symbols.size(); ++symbol) {
    table += (symbol > 0 ? "\n" : "") + code.symbols.names[symbol] + " " +
             written_letters(code.tree.codeword(symbol), code.costs.size());
  }
  return table;
}

}  // namespace beadcode
