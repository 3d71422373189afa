// A code tree as a student builds it, from the leaves up.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

// Each makes a tree from the nodes that it lists by letter. Nodes count the symbols first, then the trees as made.
using Joins = std::vector<std::vector<int32_t>>;

class JoinedForest {
 public:
  struct Node {
    std::string name;  // its symbols, in their order
    int64_t weight = 0;
    std::vector<int32_t> children = {};
  };

  // Refuses joins that take anything but two or more roots, with a letter for each.
  JoinedForest(Symbols symbols, DecimalList costs, const Joins& joins = {});
  void join(const std::vector<int32_t>& children);

  const Node& operator[](int32_t node) const { return nodes_[node]; }
  // In the order of their first symbols.
  const std::vector<int32_t>& roots() const { return roots_; }
  // What the joins so far add to the total.
  int64_t total() const { return total_; }

  // With one root, the code. With more, a stand-in to draw: they hang from a common root by extra letters of cost 1.
  // `nodes`, if given, gets the forest's node for each of the tree's, and −1 for such a root.
  Code code(std::vector<int32_t>* nodes = nullptr) const;

 private:
  Symbols symbols_;
  DecimalList costs_;
  std::vector<Node> nodes_;
  std::vector<int32_t> roots_;
  int64_t total_ = 0;
};

struct JoinRemark {
  Message sentence;
  bool is_mistake;
};

// For two letters of equal cost: the first join after which no optimal code can be reached. Failing that, a word on the
// last join if it is harmless but not Huffman's.
std::optional<JoinRemark> judge_huffman_joins(const Symbols& symbols, const Joins& joins);

// The joins of a tree, the lightest first.
Joins joins_of(const Code& code);

// A symbol and its codeword on each line.
std::string written_table(const Code& code);

}  // namespace beadcode
