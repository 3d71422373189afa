#include "web/ui/tree/tree_shape.h"

#include <algorithm>

namespace beadcode::ui {

TreeShape::TreeShape(const shell::TreeLayout& layout)
    : width(layout.width()),
      height(layout.height()),
      shortest_edge(layout.shortest_edge()),
      level_height(layout.level_height()),
      nodes(layout.nodes().to_vector()),
      parents(layout.parents().to_vector()),
      ends(layout.ends().to_vector()),
      symbols(layout.symbols().to_vector()),
      letters(layout.letters().to_vector()),
      folded(layout.folded().to_vector()),
      labels(layout.labels().to_vector()),
      weights(layout.weights().to_vector()),
      x(layout.x().to_vector()),
      depths(layout.depths().to_vector()),
      knees(layout.knees().to_vector()),
      left(layout.left().to_vector()),
      right(layout.right().to_vector()),
      bottoms(layout.bottoms().to_vector()) {}

int32_t TreeShape::place_of(int32_t node) const {
  const auto found = std::find(nodes.begin(), nodes.end(), node);
  return found == nodes.end() ? kNoPlace : static_cast<int32_t>(found - nodes.begin());
}

}  // namespace beadcode::ui
