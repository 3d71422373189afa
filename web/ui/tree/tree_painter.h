// Draws the part of a tree that the camera shows, with less detail the smaller it is.
#pragma once

#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "web/ui/kit/beads.h"
#include "web/ui/kit/theme.h"
#include "web/ui/tree/tree_camera.h"
#include "web/ui/tree/tree_shape.h"

namespace beadcode::ui {

// How a view wants one node drawn, with the edge above it.
struct NodeLook {
  enum class Form {
    kFull,
    kDot,     // without its weight
    kOpen,    // an empty circle; nothing below it is drawn
    kHidden,  // its children may still be drawn
  };

  Form form = Form::kFull;
  float alpha = 1;
  float edge_alpha = 1;
  bool lettered = true;  // otherwise the edge is grey and has no bead
  bool beaded = true;    // a lettered edge shows its bead where there is room
  bool on_way = false;   // the edge is bold
  Tone mark = Tone::kPlain;
  std::string_view tag;  // a name beside an inner node, or in an end without a label
  TreePoint shift;       // from where the layout has it

  bool is_marked() const { return mark != Tone::kPlain; }
};

struct TreeScene {
  const TreeShape& shape;
  const Beads& beads;
  std::function<NodeLook(int32_t place)> look;
  double deepest = std::numeric_limits<double>::infinity();  // where the sketch of a tiny subtree ends
};

class TreePainter {
 public:
  // Chooses what is to be drawn between `min` and `max`.
  TreePainter(const TreeScene& scene, const TreeCamera& camera, ImVec2 min, ImVec2 max);

  // The node nearest to `position` within reach of a pointer, or kNoPlace.
  int32_t place_at(ImVec2 position) const;
  void paint(int32_t hovered) const;
  // Else the leaves are so small that they are dots.
  bool has_boxes() const;

 private:
  struct CountBox {
    ImVec2 centre;
    float width = 0;
  };

  struct Spot {
    int32_t place;
    NodeLook look;
    ImVec2 at;
    ImVec2 parent_at;
    bool sketched;  // its subtree is too narrow to draw
  };

  bool is_in_sight(ImVec2 position) const;
  void paint_edge(const Spot& spot) const;
  void paint_edge_bead(const Spot& spot) const;
  void paint_inner_node(const Spot& spot, bool hovered) const;
  void paint_end(Spot spot, bool hovered, CountBox& last_count) const;
  void paint_tiny_end(const Spot& spot) const;
  void paint_box(const Spot& spot, ImVec2 half, ImU32 fill, ImU32 rim, float rounding, bool hovered) const;
  ImVec2 knee_of(const Spot& spot) const;

  const TreeScene& scene_;
  const TreeShape& shape_;
  const TreeCamera& camera_;
  ImVec2 min_;
  ImVec2 max_;
  float column_;  // in pixels
  float edge_;    // the shortest, in pixels
  float glyph_;   // the size of labels and boxes; 1 is that of body text
  ImDrawList* canvas_;
  std::vector<Spot> spots_;
};

}  // namespace beadcode::ui
