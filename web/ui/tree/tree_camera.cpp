#include "web/ui/tree/tree_camera.h"

#include <algorithm>
#include <cmath>

#include "web/platform/app.h"

namespace beadcode::ui {
namespace {

// In pixels. A tiny tree is not stretched any further to fill the canvas.
constexpr double kWidestFittedColumn = 150;
constexpr double kLongestFittedEdge = 170;
constexpr double kWidestColumn = 200;
// Zooming makes the shortest edge no longer than this many columns.
constexpr double kEdgeInColumns = 1.3;
constexpr double kGlideSeconds = 0.08;

double centre_within(double centre, double length, double visible) {
  return visible >= length ? length / 2 : std::clamp(centre, visible / 2, length - visible / 2);
}

}  // namespace

void TreeCamera::frame(ImVec2 min, ImVec2 max, const TreeExtent& extent) {
  extent_ = extent;
  extent_.height = std::max(extent.height, extent.shortest_edge);
  middle_ = {(min.x + max.x) / 2, (min.y + max.y) / 2};
  size_ = {std::max(max.x - min.x, 1.0F), std::max(max.y - min.y, 1.0F)};
  zoom_ = std::clamp(zoom_, 1.0, most_zoom());
  glide();
  centre_ = within_tree(centre_);
}

double TreeCamera::fitted_column() const { return std::min(size_.x / extent_.width, kWidestFittedColumn); }

double TreeCamera::fitted_depth_scale() const {
  return std::min(size_.y / extent_.height, kLongestFittedEdge / extent_.shortest_edge);
}

double TreeCamera::most_zoom() const {
  return std::max(kWidestColumn / fitted_column(),
                  kWidestColumn * kEdgeInColumns / extent_.shortest_edge / fitted_depth_scale());
}

double TreeCamera::column() const { return std::min(fitted_column() * zoom_, kWidestColumn); }

double TreeCamera::depth_scale() const {
  const double fitted = fitted_depth_scale();
  return std::max(fitted, std::min(fitted * zoom_, column() * kEdgeInColumns / extent_.shortest_edge));
}

float TreeCamera::glyph() const {
  const double across = column() < kNaturalColumn ? column() / kNaturalColumn : 1 + (column() - kNaturalColumn) / 160;
  return static_cast<float>(std::min(across, std::max(1.0, depth_scale() * extent_.shortest_edge / 44)));
}

ImVec2 TreeCamera::to_screen(TreePoint point) const {
  // Far beyond the screen a float is too coarse for the renderer to draw a straight line.
  constexpr double kFarPixels = 1e6;
  const double down = std::clamp((point.depth - centre_.depth) * depth_scale(), -kFarPixels, kFarPixels);
  return {static_cast<float>(middle_.x + (point.x - centre_.x) * column()), static_cast<float>(middle_.y + down)};
}

TreePoint TreeCamera::within_tree(TreePoint centre) const {
  return {centre_within(centre.x, extent_.width, size_.x / column()),
          centre_within(centre.depth, extent_.height, size_.y / depth_scale())};
}

void TreeCamera::fit() {
  zoom_ = 1;
  goal_.reset();
  centre_ = within_tree(centre_);
}

void TreeCamera::zoom_by(double factor, ImVec2 around) {
  const TreePoint point{centre_.x + (around.x - middle_.x) / column(), depth_at(around.y)};
  zoom_ = std::clamp(zoom_ * factor, 1.0, most_zoom());
  pin(point, around, 0);
}

void TreeCamera::pan_by(ImVec2 pixels) {
  goal_.reset();
  centre_ = within_tree({centre_.x - pixels.x / column(), centre_.depth - pixels.y / depth_scale()});
}

void TreeCamera::pin(TreePoint point, ImVec2 position, double least_column) {
  goal_.reset();
  zoom_ = std::max(zoom_, least_column / fitted_column());
  centre_ = within_tree(
      {point.x - (position.x - middle_.x) / column(), point.depth - (position.y - middle_.y) / depth_scale()});
}

void TreeCamera::follow(TreePoint point) {
  constexpr double kWellInView = 0.4;  // of the size, to either side of the middle
  TreePoint goal = goal_.value_or(centre_);
  if (std::abs(point.x - goal.x) * column() > kWellInView * size_.x) goal.x = point.x;
  if (std::abs(point.depth - goal.depth) * depth_scale() > kWellInView * size_.y) goal.depth = point.depth;
  goal_ = within_tree(goal);
  glided_at_ = platform::now();
  platform::request_frame();
}

void TreeCamera::glide() {
  if (!goal_) return;
  const double now = platform::now();
  const double rest = platform::prefers_reduced_motion() ? 0 : std::exp((glided_at_ - now) / kGlideSeconds);
  glided_at_ = now;
  const TreePoint goal = within_tree(*goal_);
  const TreePoint away{(centre_.x - goal.x) * rest, (centre_.depth - goal.depth) * rest};
  centre_ = {goal.x + away.x, goal.depth + away.depth};
  if (std::hypot(away.x * column(), away.depth * depth_scale()) < 0.5) {
    goal_.reset();
  } else {
    platform::request_frame();
  }
}

}  // namespace beadcode::ui
