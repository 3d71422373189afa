#include "web/ui/kit/icons.h"

#include <cmath>
#include <initializer_list>

#include "web/ui/kit/shapes.h"

namespace beadcode::ui {
namespace {

// Draws in pixels from the icon's centre.
class IconPen {
 public:
  IconPen(ImVec2 centre, ImU32 colour) : centre_(centre), colour_(colour), list_(*ImGui::GetWindowDrawList()) {}

  // Stroke by stroke, since ImGui's joints grow thin at sharp corners.
  void line(std::initializer_list<ImVec2> points) {
    for (const ImVec2* point = points.begin() + 1; point < points.end(); ++point) {
      list_.PathLineTo(at(point[-1]));
      list_.PathLineTo(at(*point));
      list_.PathStroke(colour_, ImDrawFlags_None, kThickness);
      if (point + 1 < points.end()) dot(*point, kThickness / 2 - 0.2F);
    }
  }
  // Clockwise.
  void fill(std::initializer_list<ImVec2> points) {
    for (const ImVec2 point : points) list_.PathLineTo(at(point));
    list_.PathFillConvex(colour_);
  }
  void arc(ImVec2 middle, float radius, float from, float to) {
    list_.PathArcTo(at(middle), radius, from, to, 20);
    list_.PathStroke(colour_, ImDrawFlags_None, kThickness);
  }
  void ring(ImVec2 middle, float radius) { list_.AddCircle(at(middle), radius + 0.5F, colour_, 24, kThickness); }
  void dot(ImVec2 middle, float radius) { fill_circle(at(middle), radius, colour_); }
  void box(ImVec2 min, ImVec2 max) { fill_box(at(min), at(max), colour_, 1); }
  void frame(ImVec2 min, ImVec2 max) { stroke_box(at(min), at(max), colour_, 2.5F, kThickness); }

 private:
  static constexpr float kThickness = 1.5F;

  ImVec2 at(ImVec2 point) const { return {centre_.x + point.x, centre_.y + point.y}; }

  ImVec2 centre_;
  ImU32 colour_;
  ImDrawList& list_;
};

}  // namespace

void draw_icon(Icon icon, ImVec2 centre, ImU32 colour) {
  IconPen pen({std::round(centre.x), std::round(centre.y)}, colour);
  switch (icon) {
    case Icon::kNone:
      break;
    case Icon::kOpen:
      pen.line({{-6.5, -5.5}, {-2.5, -5.5}, {-0.5, -3.5}, {6.5, -3.5}, {6.5, 5.5}, {-6.5, 5.5}, {-6.5, -6}});
      break;
    case Icon::kDownload:
      pen.line({{0, -7}, {0, 2}});
      pen.line({{-3.5, -1.5}, {0, 2}, {3.5, -1.5}});
      pen.line({{-6, 2.5}, {-6, 6}, {6, 6}, {6, 2.5}});
      break;
    case Icon::kCopy:
      pen.frame({-3, -3}, {7, 7});
      pen.line({{-6, 3}, {-6, -6}, {3, -6}});
      break;
    case Icon::kShare:
      pen.line({{0, -6.5}, {0, 2.5}});
      pen.line({{-3.5, -3}, {0, -6.5}, {3.5, -3}});
      pen.line({{-6, 0.5}, {-6, 6}, {6, 6}, {6, 0.5}});
      break;
    case Icon::kPlus:
      pen.line({{0, -5.5}, {0, 5.5}});
      [[fallthrough]];
    case Icon::kMinus:
      pen.line({{-5.5, 0}, {5.5, 0}});
      break;
    case Icon::kClose:
      pen.line({{-4.5, -4.5}, {4.5, 4.5}});
      pen.line({{-4.5, 4.5}, {4.5, -4.5}});
      break;
    case Icon::kCheck:
      pen.line({{-5, 0.5}, {-1.5, 4}, {5.5, -4}});
      break;
    case Icon::kDown:
      pen.line({{-4, -2}, {0, 2}, {4, -2}});
      break;
    case Icon::kUp:
      pen.line({{-4, 2}, {0, -2}, {4, 2}});
      break;
    case Icon::kBack:
      pen.line({{2, -4.5}, {-2.5, 0}, {2, 4.5}});
      break;
    case Icon::kForward:
      pen.line({{-2, -4.5}, {2.5, 0}, {-2, 4.5}});
      break;
    case Icon::kFirst:
      pen.line({{4.5, -4.5}, {0, 0}, {4.5, 4.5}});
      pen.line({{-4, -5}, {-4, 5}});
      break;
    case Icon::kLast:
      pen.line({{-4.5, -4.5}, {0, 0}, {-4.5, 4.5}});
      pen.line({{4, -5}, {4, 5}});
      break;
    case Icon::kPlay:
      pen.fill({{-4, -6}, {6, 0}, {-4, 6}});
      break;
    case Icon::kPause:
      pen.box({-5, -5}, {-1, 5});
      pen.box({1, -5}, {5, 5});
      break;
    case Icon::kStop:
      pen.box({-5, -5}, {5, 5});
      break;
    case Icon::kFit:
      for (const float x : {-1.0F, 1.0F}) {
        for (const float y : {-1.0F, 1.0F}) pen.line({{6 * x, 2 * y}, {6 * x, 6 * y}, {2 * x, 6 * y}});
      }
      break;
    case Icon::kPresent:
      pen.frame({-8, -7}, {8, 4});
      pen.line({{-3.5F, 7.5F}, {0, 4}, {3.5F, 7.5F}});
      break;
    case Icon::kMenu:
      for (const float x : {-5.5F, 0.0F, 5.5F}) pen.dot({x, 0}, 1.6F);
      break;
    case Icon::kInfo:
      pen.ring({0, 0}, 7);
      pen.dot({0, -3.2F}, 1);
      pen.line({{0, -0.8F}, {0, 4}});
      break;
    case Icon::kWarning:
      pen.line({{0, -7}, {7.5, 6}, {-7.5, 6}, {0, -7}});
      pen.line({{0, -2.5}, {0, 1.3F}});
      pen.dot({0, 3.3F}, 0.9F);
      break;
    case Icon::kFile:
      pen.line({{1.5, -7}, {5.5, -3}, {5.5, 7}, {-5.5, 7}, {-5.5, -7}, {1.5, -7}});
      pen.line({{-2.5, 0}, {2.5, 0}});
      pen.line({{-2.5, 3.5}, {2.5, 3.5}});
      break;
  }
}

}  // namespace beadcode::ui
