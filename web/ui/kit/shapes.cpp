#include "web/ui/kit/shapes.h"

#include <algorithm>
#include <cmath>

namespace beadcode::ui {
namespace {

void trace_box(ImDrawList& list, ImVec2 min, ImVec2 max, float rounding) {
  constexpr float kQuarter = 1.5707964F;
  constexpr int kCornerSegments = 6;
  // Corners that touch would give two equal points, and a spike in the smoothed edge.
  const float radius = std::min(rounding, std::min(max.x - min.x, max.y - min.y) / 2 - 0.05F);
  if (radius < 0.5F) {
    list.PathRect(min, max);
    return;
  }
  const ImVec2 centres[] = {{max.x - radius, max.y - radius},
                            {min.x + radius, max.y - radius},
                            {min.x + radius, min.y + radius},
                            {max.x - radius, min.y + radius}};
  float angle = 0;
  for (const ImVec2 centre : centres) {
    list.PathArcTo(centre, radius, angle, angle + kQuarter, kCornerSegments);
    angle += kQuarter;
  }
}

}  // namespace

void fill_box(ImVec2 min, ImVec2 max, ImU32 colour, float rounding) {
  if ((colour & IM_COL32_A_MASK) == 0) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (rounding <= 0) {
    list.AddRectFilled(min, max, colour);
    return;
  }
  trace_box(list, min, max, rounding);
  list.PathFillConvex(colour);
}

void stroke_box(ImVec2 min, ImVec2 max, ImU32 colour, float rounding, float thickness) {
  if ((colour & IM_COL32_A_MASK) == 0) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float inset = thickness / 2;
  trace_box(list, {min.x + inset, min.y + inset}, {max.x - inset, max.y - inset}, rounding - inset);
  list.PathStroke(colour, ImDrawFlags_Closed, thickness);
}

void fill_circle(ImVec2 centre, float radius, ImU32 colour) {
  ImGui::GetWindowDrawList()->AddCircleFilled(centre, radius, colour, radius < 4 ? 12 : 28);
}

void dashed_line(ImVec2 from, ImVec2 to, ImU32 colour) {
  constexpr float kDash = 4;
  constexpr float kPeriod = 7;
  const float length = std::hypot(to.x - from.x, to.y - from.y);
  const auto at = [&](float distance) {
    const float share = std::min(distance / length, 1.0F);
    return ImVec2(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
  };
  for (int dash = 0; dash * kPeriod < length; ++dash) {
    ImGui::GetWindowDrawList()->AddLine(at(dash * kPeriod), at(dash * kPeriod + kDash), colour);
  }
}

}  // namespace beadcode::ui
