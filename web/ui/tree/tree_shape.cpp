#include "web/ui/tree/tree_shape.h"

#include <algorithm>

#include "web/js/values.h"

namespace beadcode::ui {

TreeShape::TreeShape(const val& layout)
    : width(layout["width"].as<double>()),
      height(layout["height"].as<double>()),
      shortest_edge(layout["shortestEdge"].as<double>()),
      level_height(layout["levelHeight"].as<double>()),
      nodes(numbers_from_js<int32_t>(layout["nodes"])),
      parents(numbers_from_js<int32_t>(layout["parents"])),
      ends(numbers_from_js<int32_t>(layout["ends"])),
      symbols(numbers_from_js<int32_t>(layout["symbols"])),
      letters(numbers_from_js<uint16_t>(layout["letters"])),
      folded(numbers_from_js<uint8_t>(layout["folded"])),
      labels(1),
      weights(numbers_from_js<double>(layout["weights"])),
      x(numbers_from_js<double>(layout["x"])),
      depths(numbers_from_js<double>(layout["depths"])),
      knees(numbers_from_js<double>(layout["knees"])),
      left(numbers_from_js<double>(layout["left"])),
      right(numbers_from_js<double>(layout["right"])),
      bottoms(numbers_from_js<double>(layout["bottoms"])) {
  for (const char byte : layout["labels"].call<std::string>("join", val("\n"))) {
    if (byte == '\n') {
      labels.emplace_back();
    } else {
      labels.back() += byte;
    }
  }
}

int32_t TreeShape::place_of(int32_t node) const {
  const auto found = std::find(nodes.begin(), nodes.end(), node);
  return found == nodes.end() ? kNoPlace : static_cast<int32_t>(found - nodes.begin());
}

}  // namespace beadcode::ui
