#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kSortMarkRoom = 14;
constexpr float kNotedRowHeight = 48;
// A screen reader gets this many rows at a time.
constexpr size_t kMirroredRows = 100;

float cell_padding() { return is_narrow() ? 5 : 8; }

float table_head_height() { return platform::is_touch() ? control_height() : 30; }

float plain_row_height() { return platform::is_touch() ? control_height() : 32; }

float anchor_x(Align align, float left, float width) {
  return left + (align == Align::kLeft ? 0 : align == Align::kCentre ? width / 2 : width);
}

}  // namespace

Table::Table(const char* id, std::vector<Column> columns, size_t rows, const TableOptions& options)
    : id_(id),
      columns_(std::move(columns)),
      rows_(rows),
      row_height_(options.has_notes ? kNotedRowHeight : plain_row_height()),
      selected_(options.selected) {
  const float outer_width = available_width();
  const float scrollbar = ImGui::GetStyle().ScrollbarSize;
  const double full_height = table_head_height() + static_cast<double>(rows) * row_height_;
  const bool scrolls = full_height > options.max_height;
  const float inner_width = outer_width - (scrolls ? scrollbar : 0);
  fit_columns(inner_width);
  const bool too_wide = lefts_.back() > inner_width + 1;
  const float height = scrolls ? options.max_height : full_height + (too_wide ? scrollbar : 0);

  ImGui::SetNextWindowContentSize({too_wide ? lefts_.back() : inner_width, static_cast<float>(full_height)});
  if (options.rewind) ImGui::SetNextWindowScroll({-1, 0});
  visible_ = ImGui::BeginChild(id, {outer_width, height}, ImGuiChildFlags_NavFlattened,
                               too_wide ? ImGuiWindowFlags_HorizontalScrollbar : 0);
  if (!visible_) return;
  scroll_ = ImGui::GetScrollY();
  origin_ = {ImGui::GetWindowPos().x - ImGui::GetScrollX(), ImGui::GetWindowPos().y};
  if (options.selectable && platform::is_mirroring()) mirror_selection();
  platform::mirror(platform::Role::kTable);
  draw_head(options.sort);

  const ImVec2 body_min(ImGui::GetWindowPos().x, origin_.y + table_head_height());
  const ImVec2 body_max(body_min.x + inner_width, origin_.y + height - (too_wide ? scrollbar : 0));
  ImGui::PushClipRect(body_min, body_max, true);
  handle_selection(options, body_min, body_max);
  const auto row_at = [&](float y) { return std::max(0.0, (y - body_min.y + scroll_) / row_height_); };
  const ImDrawList& list = *ImGui::GetWindowDrawList();
  next_row_ = std::min<size_t>(rows, row_at(list.GetClipRectMin().y));
  end_row_ = std::min<size_t>(rows, std::ceil(row_at(list.GetClipRectMax().y)));
  if (!platform::is_mirroring()) return;
  const size_t first = static_cast<size_t>((scroll_ + 1) / row_height_) / kMirroredRows * kMirroredRows;
  const size_t later = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("mirrored"));
  next_row_ = later < rows && scroll_ >= ImGui::GetScrollMaxY() - 1 ? std::max(first, later) : first;
  end_row_ = std::min(rows, std::max(end_row_, next_row_ + kMirroredRows));
  first_row_ = next_row_;
}

// NOLINTNEXTLINE(bugprone-exception-escape): the interface is built without exceptions.
Table::~Table() {
  if (row_open_) ImGui::PopID();
  if (visible_) ImGui::PopClipRect();
  if (visible_) platform::mirror(platform::Role::kTableEnd);
  if (visible_ && platform::is_mirroring() && rows_ > kMirroredRows) mirror_pages();
  ImGui::EndChild();
  platform::probe(id_);
}

// One slider, so that a table of any size is one stop for the Tab key here too.
void Table::mirror_selection() {
  const std::string ends[] = {"0", std::to_string(rows_)};
  const std::string row = std::to_string(selected_ + 1);
  const auto chosen = platform::mirror_control("row", {platform::Role::kSlider, tr("Chosen row"), row, ends}).value;
  if (chosen) selected_ = picked_ = std::clamp(std::atoi(chosen->c_str()), 0, static_cast<int>(rows_)) - 1;
}

// The last page may be shorter than the window, so the scroll position alone cannot name it.
void Table::mirror_pages() const {
  Choices pages;
  for (size_t first = 0; first < std::min(rows_, 500 * kMirroredRows); first += kMirroredRows) {
    pages.push_back(tr("{0} to {1} of {2}", first + 1, std::min(rows_, first + kMirroredRows), rows_));
  }
  const std::string page = std::to_string(first_row_ / kMirroredRows);
  const auto chosen = platform::mirror_control("pages", {platform::Role::kSelect, tr("Rows"), page, pages}).value;
  if (!chosen) return;
  const int first = std::atoi(chosen->c_str()) * static_cast<int>(kMirroredRows);
  ImGui::GetStateStorage()->SetInt(ImGui::GetID("mirrored"), first);
  ImGui::SetScrollY(static_cast<float>(first) * row_height_);
}

void Table::fit_columns(float width) {
  float spare = width;
  float stretch_sum = 0;
  for (size_t index = 0; index < columns_.size(); ++index) {
    Column& column = columns_[index];
    const float title = text_width(column.title, FontRole::kSmall) + (column.sortable ? kSortMarkRoom : 0);
    column.width = std::max(column.width, title + 2 * cell_padding()) + left_padding(index) - cell_padding();
    spare -= column.width;
    stretch_sum += column.stretch;
  }
  float edge = 0;
  lefts_.assign(1, 0);
  for (const Column& column : columns_) {
    const float share = stretch_sum > 0 ? column.stretch / stretch_sum : 1.0F / columns_.size();
    edge += column.width + std::max(0.0F, spare) * share;
    lefts_.push_back(std::round(edge));
  }
}

void Table::draw_head(SortOrder* sort) {
  const float height = table_head_height();
  fill_box({origin_.x, origin_.y + height - 1}, {origin_.x + lefts_.back(), origin_.y + height},
           ImGui::GetColorU32(ImGuiCol_Border));
  platform::mirror(platform::Role::kRow);
  for (size_t index = 0; index < columns_.size(); ++index) {
    const Column& column = columns_[index];
    platform::mirror(column.title.empty() ? platform::Role::kCell : platform::Role::kColumnHead);
    bool stressed = false;
    if (column.sortable && sort != nullptr) {
      ImGui::SetCursorScreenPos({origin_.x + lefts_[index], origin_.y});
      const std::string id = std::string(id_) + ".sort." + std::to_string(index);
      const Pressable head = pressable(id.c_str(), {lefts_[index + 1] - lefts_[index], height - 1});
      if (head.pressed) *sort = {static_cast<int>(index), sort->column == index && !sort->descending};
      stressed = head.hovered;
      platform::mirror_control(id.c_str(), {platform::Role::kToggle, column.title, sort->column == index ? "1" : ""});
    }
    const bool sorted = sort != nullptr && sort->column == index;
    const ImVec2 anchor(anchor_x(column.align, origin_.x + lefts_[index] + left_padding(index), cell_width(index)),
                        origin_.y + height / 2);
    std::optional<platform::Unmirrored> named_by_button;
    if (column.sortable && sort != nullptr) named_by_button.emplace();
    draw_text(anchor, column.title, sorted || stressed ? theme().text : theme().muted, column.align, FontRole::kSmall);
    if (!column.explanation.empty()) {
      const platform::Unmirrored only_when_focused;
      const float width = text_width(column.title, FontRole::kSmall);
      const float left = anchor.x - anchor_x(column.align, 0, width);
      dashed_line({left, anchor.y + 9}, {left + width, anchor.y + 9}, theme().border);
      ImGui::SetCursorScreenPos({origin_.x + lefts_[index], origin_.y});
      ImGui::Dummy({lefts_[index + 1] - lefts_[index], height - 1});
      explain_item((std::string(id_) + ".head." + std::to_string(index)).c_str(), column.explanation);
    }
    if (!sorted) continue;
    const float reach = text_width(column.title, FontRole::kSmall) / (column.align == Align::kCentre ? 2 : 1) + 9;
    draw_icon(sort->descending ? Icon::kDown : Icon::kUp,
              {anchor.x + (column.align == Align::kRight ? -reach : reach), anchor.y}, theme().accent);
  }
}

// The rows in sight are one item, so that a table of any size is one stop for the Tab key.
void Table::handle_selection(const TableOptions& options, ImVec2 min, ImVec2 max) {
  const float page = max.y - min.y;
  if (rows_ > 0 && (options.selectable || ImGui::GetScrollMaxY() > 0 || ImGui::GetScrollMaxX() > 0)) {
    ImGui::SetCursorScreenPos(min);
    ImGui::SetNextItemAllowOverlap();
    const bool pressed =
        ImGui::InvisibleButton("rows", {max.x - min.x, std::max(1.0F, page)}, ImGuiButtonFlags_EnableNav);
    const ImVec2 keys = platform::claim_arrow_keys();
    const auto last = static_cast<int>(rows_) - 1;
    if (options.selectable && ImGui::IsItemHovered()) {
      const int pointed = std::min<int>(last, (ImGui::GetMousePos().y - min.y + scroll_) / row_height_);
      if (!platform::is_touch()) hovered_ = pointed;
      if (pressed && ImGui::IsMouseReleased(0)) picked_ = pointed;
    }
    if (keys.y != 0 && options.selectable) {
      picked_ = selected_ < 0 ? scroll_ / row_height_ : std::clamp(selected_ + static_cast<int>(keys.y), 0, last);
    } else if (keys.y != 0) {
      ImGui::SetScrollY(scroll_ + keys.y * row_height_);
    }
    if (keys.x != 0) ImGui::SetScrollX(ImGui::GetScrollX() + keys.x * 60);
    if (picked_ >= 0) selected_ = picked_;
    if (picked_ >= 0 || keys.x != 0 || keys.y != 0) platform::request_frame();
  }

  int& revealed = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("revealed"), -1);
  if (std::exchange(revealed, selected_) == selected_ || selected_ < 0) return;
  const double top = static_cast<double>(selected_) * row_height_;
  ImGui::SetScrollY(std::min(top, std::max(scroll_, top + row_height_ - page)));
  platform::request_frame();
}

// Text that leans left would otherwise touch the numbers that lean right before it.
float Table::left_padding(size_t column) const {
  const bool crowded =
      column > 0 && columns_[column].align == Align::kLeft && columns_[column - 1].align == Align::kRight;
  return crowded && !is_narrow() ? 3 * cell_padding() : cell_padding();
}

float Table::cell_width(size_t column) const {
  return lefts_[column + 1] - lefts_[column] - left_padding(column) - cell_padding();
}

// In doubles, since a float cannot count the pixels of a million rows.
float Table::row_top(size_t row) const {
  return origin_.y + table_head_height() + (static_cast<double>(row) * row_height_ - scroll_);
}

bool Table::next_row() {
  if (std::exchange(row_open_, false)) ImGui::PopID();
  if (next_row_ >= end_row_) return false;
  row_ = next_row_++;
  column_ = 0;
  row_open_ = true;
  ImGui::PushID(static_cast<int>(row_));
  platform::mirror(platform::Role::kRow);
  if (row_ + 1 < rows_) {
    const float bottom = row_top(row_ + 1);
    fill_box({origin_.x, bottom - 1}, {origin_.x + lefts_.back(), bottom}, with_alpha(theme().border, 0.6F));
  }
  if (row_ == selected_) {
    highlight(Tone::kAccent);
  } else if (row_ == hovered_) {
    tint_row(with_alpha(theme().hover, 0.5F));
  }
  return true;
}

void Table::highlight(Tone tone) { tint_row(wash(tone)); }

void Table::tint_row(ImU32 colour) {
  fill_box({origin_.x, row_top(row_)}, {origin_.x + lefts_.back(), row_top(row_ + 1) - 1}, colour, 5);
}

ImVec2 Table::next_cell() {
  const size_t column = std::min(column_++, columns_.size() - 1);
  if (!next_has_note_) platform::mirror(platform::Role::kCell);
  const float lift = std::exchange(next_has_note_, false) ? 8 : 0;
  return {origin_.x + lefts_[column] + left_padding(column), row_top(row_) + row_height_ / 2 - lift};
}

void Table::note(std::string_view content) {
  if (column_ >= columns_.size()) return;
  const Align align = columns_[column_].align;
  const float width = cell_width(column_);
  const float x = anchor_x(align, origin_.x + lefts_[column_] + left_padding(column_), width);
  platform::mirror(platform::Role::kCell);
  draw_text({x, row_top(row_ + 1) - 12}, content, theme().muted, align, FontRole::kSmall, width);
  next_has_note_ = true;
}

void Table::text(std::string_view content, Tone tone, FontRole role) {
  if (column_ >= columns_.size()) return;
  const Align align = columns_[column_].align;
  const float width = cell_width(column_);
  const ImVec2 start = next_cell();
  draw_text({anchor_x(align, start.x, width), start.y}, content, ink(tone), align, role, width);
  const bool pointed = ImGui::IsWindowHovered() &&
                       ImGui::IsMouseHoveringRect({start.x, row_top(row_)}, {start.x + width, row_top(row_ + 1)});
  if (pointed && text_width(content, role) > width + 1) show_tooltip(content);
}

void Table::chain(const Beads& beads, std::span<const Letter> letters, float scale) {
  if (column_ >= columns_.size()) return;
  const float width = cell_width(column_);
  draw_chain(beads, letters, next_cell(), scale > 0 ? scale : bead_scale(beads), width);
}

void Table::badge(std::string_view content, Tone tone) {
  const ImVec2 start = next_cell();
  ImGui::SetCursorScreenPos({start.x, start.y - 12});
  ui::badge(content, tone);
}

ImVec2 Table::cell() {
  const ImVec2 start = next_cell();
  ImGui::SetCursorScreenPos({start.x, start.y - control_height() / 2});
  return start;
}

}  // namespace beadcode::ui
