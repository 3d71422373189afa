#include "web/ui/kit/layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "web/platform/app.h"
#include "web/platform/cursor.h"
#include "web/ui/kit/shapes.h"
#include "web/ui/kit/text.h"

namespace beadcode::ui {
namespace {

Row* open_row = nullptr;

// A panel is first drawn this high, and stretched when its content has ended.
constexpr float kProvisionalHeight = 100;
constexpr float kLabelledControlExtra = 22;

float group_bottom() { return platform::group_extent().y; }

}  // namespace

float available_width() { return std::max(1.0F, ImGui::GetContentRegionAvail().x); }

float remaining_height(float least) {
  // The padding of a card and the margin of the page.
  constexpr float kFoot = 2 * kCardGap + 1;
  return std::max(least, std::floor(ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - kFoot));
}

bool is_narrow() { return ImGui::GetIO().DisplaySize.x < 860; }

bool is_phone() { return ImGui::GetIO().DisplaySize.x < 560; }

bool& presenting_switch() {
  static bool is_on = false;
  return is_on;
}

bool is_presenting() { return presenting_switch() || platform::is_printing(); }

float drawing_height(float below, float on_phone) {
  constexpr float kLeast = 200;
  constexpr float kComfortable = 320;
  const float room = remaining_height(kLeast);
  if (is_presenting()) return room;
  if (is_narrow()) return std::clamp(ImGui::GetWindowHeight() - 2 * kCardGap, kLeast, on_phone);
  return std::max(room - below, std::min(room + kCardGap, kComfortable));
}

void space(float height) { platform::move_cursor_down(height); }

void divider() {
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float width = available_width();
  fill_box({start.x, start.y + 4}, {start.x + width, start.y + 5}, theme().border);
  ImGui::Dummy({width, 9});
}

void same_line_if_fits(float width) {
  if (open_row == nullptr && ImGui::GetItemRectMax().x + kGap + width <= platform::content_right()) ImGui::SameLine();
}

OutsideRow::OutsideRow() : row_(std::exchange(open_row, nullptr)) {}

OutsideRow::~OutsideRow() { open_row = row_; }

Block::Block(float width, float height) : outer_right_(platform::content_right()) {
  place_item(width, height);
  outside_row_.emplace();
  right_ = ImGui::GetCursorScreenPos().x + width;
  platform::content_right() = right_;
  platform::begin_group();
}

Block::~Block() {
  platform::group_extent().x = right_;
  platform::end_group();
  platform::content_right() = outer_right_;
}

Panel::Panel(ImU32 fill, ImU32 border, ImVec2 padding, float rounding)
    : start_(ImGui::GetCursorScreenPos()), padding_(padding), width_(available_width()) {
  const ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 end(start_.x + width_, start_.y + kProvisionalHeight);
  first_vertex_ = list.VtxBuffer.Size;
  fill_box(start_, end, fill, rounding);
  stroke_box(start_, end, border, rounding);
  end_vertex_ = list.VtxBuffer.Size;
  platform::begin_group();
  ImGui::SetCursorScreenPos({start_.x + padding.x, start_.y + padding.y});
  content_.emplace(width_ - 2 * padding.x);
}

Panel::~Panel() {
  content_.reset();
  const float bottom = std::ceil(group_bottom() + padding_.y);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (int vertex = first_vertex_; vertex < end_vertex_; ++vertex) {
    float& y = list.VtxBuffer[vertex].pos.y;
    if (y > start_.y + kProvisionalHeight / 2) y += bottom - start_.y - kProvisionalHeight;
  }
  platform::group_extent() = {start_.x + width_, bottom};
  platform::end_group();
}

Card::Card(std::string_view title, std::string_view subtitle) {
  panel_.emplace(theme().surface, theme().border, ImVec2(is_narrow() ? 14 : 16, 16), 12);
  if (!title.empty()) subheading(title);
  if (!subtitle.empty()) {
    if (!title.empty()) space(-6);
    text(subtitle, Tone::kMuted);
  }
  if (!title.empty() || !subtitle.empty()) space(2);
}

Card::~Card() {
  panel_.reset();
  space(kCardGap - kGap);
}

Row::Row()
    : outer_(std::exchange(open_row, this)),
      left_(ImGui::GetCursorScreenPos().x),
      right_(left_ + available_width()),
      line_top_(ImGui::GetCursorScreenPos().y),
      line_bottom_(line_top_) {
  platform::begin_group();
}

Row::~Row() {
  platform::end_group();
  open_row = outer_;
}

void Row::align_right(float width) { right_part_ = width; }

void Row::place(float width, float height) {
  float x = left_;
  if (!empty_) {
    line_bottom_ = group_bottom();
    x = std::ceil(ImGui::GetItemRectMax().x) + kGap;
    if (x + std::max(width, right_part_) > right_ + 1) {
      x = left_;
      line_top_ = line_bottom_ += kGap;
      right_part_ = 0;
    }
  }
  if (right_part_ > 0) x = std::max(x, std::floor(right_ - std::exchange(right_part_, 0)));
  empty_ = false;
  const float line_height = std::min(line_bottom_ - line_top_, control_height() + kLabelledControlExtra);
  ImGui::SetCursorScreenPos({x, line_top_ + std::max(0.0F, line_height - height)});
}

Columns::Columns(std::initializer_list<float> weights, float least_width) : widths_(weights) {
  const float whole = available_width();
  const float shared = whole - kCardGap * (widths_.size() - 1);
  const float weight_sum = std::accumulate(widths_.begin(), widths_.end(), 0.0F);
  for (float& width : widths_) {
    width = std::floor(shared * width / weight_sum);
    stacked_ = stacked_ || width < least_width;
  }
  widths_.back() += shared - std::accumulate(widths_.begin(), widths_.end(), 0.0F);
  if (stacked_) std::fill(widths_.begin(), widths_.end(), whole);
  platform::begin_group();
  block_.emplace(widths_[0]);
}

Columns::~Columns() {
  block_.reset();
  platform::end_group();
  space(kCardGap - kGap);
}

void Columns::next() {
  block_.reset();
  column_ = (column_ + 1) % widths_.size();
  if (stacked_ || column_ == 0) {
    space(kCardGap - kGap);
  } else {
    ImGui::SameLine(0, kCardGap);
  }
  block_.emplace(widths_[column_]);
}

bool place_item(float width, float height) {
  if (open_row != nullptr) open_row->place(width, height);
  return in_row();
}

bool in_row() { return open_row != nullptr; }

float line_width() { return open_row != nullptr ? open_row->right_ - open_row->left_ : available_width(); }

float rest_of_line(float least) {
  if (open_row == nullptr || open_row->empty_) return line_width();
  const float rest = open_row->right_ - std::ceil(ImGui::GetItemRectMax().x) - kGap;
  return rest >= least ? rest : line_width();
}

}  // namespace beadcode::ui
