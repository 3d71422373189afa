#pragma once

#include <string>
#include <vector>

#include "border/HuffmanSteps.h"
#include "web/ui/code_data.h"
#include "web/ui/tree/tree_camera.h"
#include "web/ui/tree/tree_shape.h"

namespace beadcode::ui {

// A copy of what huffmanSteps gave, arranged for replay.
struct HuffmanRecord {
  struct Node {
    std::string name;  // without the quotes that a sentence puts round a symbol
    double weight = 0;
    bool is_tree = false;
    int32_t place = 0;    // in the shape
    int made_at = 0;      // the first step in which it is in the forest
    int labelled_at = 0;  // the step that gives its branches their letters
  };

  struct Step {
    shell::HuffmanStep::Phase phase;
    std::vector<int32_t> queue;
    int32_t node = -1;
  };

  HuffmanRecord() = default;
  explicit HuffmanRecord(const shell::HuffmanSteps& answer);

  // By place: how far each node is from its place in the finished tree, when the trees of the step's queue stand
  // side by side with their roots at the top. A tree that is not yet made waits above its first child.
  std::vector<TreePoint> shifts_at(int step) const;
  // Of the deepest tree in the step's queue.
  double depth_at(int step) const;

  std::vector<Node> nodes;
  std::vector<Step> steps;
  std::vector<std::string> sentences;
  TreeShape shape;
  CodeData code;
};

}  // namespace beadcode::ui
