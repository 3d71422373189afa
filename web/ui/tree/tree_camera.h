// Maps a tree's layout to the screen. Width and height have scales of their own: a wide tree needs far more zoom
// across than down, and a tree with one huge bead the other way round.
#pragma once

#include <imgui.h>

#include <optional>

namespace beadcode::ui {

// Pixels in which a short label has the size of body text.
constexpr float kNaturalColumn = 32;

struct TreePoint {
  double x = 0;
  double depth = 0;
};

struct TreeExtent {
  double width = 1;
  double height = 1;
  double shortest_edge = 1;
};

class TreeCamera {
 public:
  // Call it first in each frame, with the part of the screen that the fitted tree fills.
  void frame(ImVec2 min, ImVec2 max, const TreeExtent& extent);

  ImVec2 to_screen(TreePoint point) const;
  double depth_at(float screen_y) const { return centre_.depth + (screen_y - middle_.y) / depth_scale(); }
  // Pixels for a column, and for a unit of cost.
  double column() const;
  double depth_scale() const;
  // The size of labels and boxes; 1 is that of body text.
  float glyph() const;

  bool is_fitted() const { return zoom_ <= 1; }

  void fit();
  void zoom_by(double factor, ImVec2 around);
  void pan_by(ImVec2 pixels);
  // Shows `point` at `position`, with columns at least so many pixels wide.
  void pin(TreePoint point, ImVec2 position, double least_column);
  // Glides to `point` unless it is well in view.
  void follow(TreePoint point);

 private:
  double fitted_column() const;
  double fitted_depth_scale() const;
  double most_zoom() const;
  TreePoint within_tree(TreePoint centre) const;
  void glide();

  TreeExtent extent_;
  ImVec2 middle_;
  ImVec2 size_{1, 1};
  double zoom_ = 1;
  TreePoint centre_;
  std::optional<TreePoint> goal_;
  double glided_at_ = 0;
};

}  // namespace beadcode::ui
