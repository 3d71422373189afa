#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "border/TreeLayout.h"

namespace beadcode::ui {

constexpr int32_t kNoPlace = -1;

// A copy of the API's TreeLayout; shell/api/write/trees.ts explains the columns, which are all by place.
struct TreeShape {
  TreeShape() = default;
  explicit TreeShape(const shell::TreeLayout& layout);

  int32_t size() const { return static_cast<int32_t>(nodes.size()); }
  bool is_end(int32_t place) const { return ends[place] == place + 1; }
  // kNoPlace for a node that is folded away.
  int32_t place_of(int32_t node) const;

  double width = 1;
  double height = 0;
  double shortest_edge = 1;
  double level_height = 1;
  std::vector<int32_t> nodes, parents, ends, symbols;
  std::vector<uint16_t> letters;
  std::vector<uint8_t> folded;
  std::vector<std::string> labels;
  std::vector<double> weights, x, depths, knees, left, right, bottoms;
};

}  // namespace beadcode::ui
