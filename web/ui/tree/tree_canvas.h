// A framed drawing of a tree that can be fitted, zoomed and panned, by pointer, fingers and keyboard.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "web/ui/tree/tree_key.h"
#include "web/ui/tree/tree_painter.h"

namespace beadcode::ui {

struct CanvasOptions {
  bool axis = true;
  std::string_view unit;
  std::optional<double> level;   // a depth to mark with a line
  double least_height = 0;       // gives trees side by side the same scale
  std::optional<double> height;  // of the part that is shown, where that is not the whole tree
  bool movable = true;           // with a bar at the foot, for the key and the zoom buttons
  TreeKey key;
  std::function<std::string(int32_t place)> describe;  // a tooltip
};

class TreeCanvas {
 public:
  // Returns the place of the node that was clicked, or kNoPlace. The buttons are named "ID.zoom-in", "ID.zoom-out"
  // and "ID.fit" for tests.
  int32_t draw(const char* id, ImVec2 size, const TreeScene& scene, const CanvasOptions& options);

  // These take effect in the next draw, with the shape that it is given.
  void fit();
  void follow(TreePoint point) { followed_ = point; }
  // Shows `point` where `old_point` was, zoomed in if columns would be narrower than `least_column` pixels.
  void pin(TreePoint point, TreePoint old_point, double least_column);

  double column() const { return camera_.column(); }
  bool is_fitted() const { return camera_.is_fitted(); }

 private:
  struct Pin {
    TreePoint point;
    ImVec2 position;
    double least_column;
  };

  // Returns whether the canvas was clicked.
  bool move_camera(bool by_user);
  void draw_grid(const TreeShape& shape, const CanvasOptions& options, float gutter, bool labels) const;
  void draw_bar(const std::string& id, const TreeKey& key, const Beads& beads);

  TreeCamera camera_;
  ImVec2 min_;
  ImVec2 max_;
  std::optional<Pin> pin_;
  std::optional<TreePoint> followed_;
};

}  // namespace beadcode::ui
