// Scopes that arrange what is drawn inside them. All take their height from their content.
#pragma once

#include <imgui.h>

#include <initializer_list>
#include <string_view>
#include <vector>

namespace beadcode::ui {

// From the cursor to the right edge of the card, column or cell.
float available_width();
// From the cursor to the foot of the page as it stands unscrolled, and at least `least`: for a drawing or a table
// that should fill the window.
float remaining_height(float least);
// Whether the page is a single column, as on a phone.
bool is_narrow();

void space(float height = 8);
void divider();
// Continues the line if an item of that width still fits. The kit's controls do it by themselves inside a Row.
void same_line_if_fits(float width);

class Scope {
 public:
  Scope() = default;
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
};

// Keeps the IDs of repeated widgets apart.
class IdScope : Scope {
 public:
  explicit IdScope(int id) { ImGui::PushID(id); }
  explicit IdScope(const char* id) { ImGui::PushID(id); }
  ~IdScope() { ImGui::PopID(); }
};

// A group of a given width, which counts as one item.
class Block : Scope {
 public:
  explicit Block(float width);
  ~Block();

 private:
  ImVec2 start_;
  float width_;
  float outer_right_;
  float outer_work_right_;
  bool in_row_;
};

// A panel over the whole width, with an optional heading and a muted sentence under it.
class Card : Scope {
 public:
  explicit Card(std::string_view title = {}, std::string_view subtitle = {});
  ~Card();

 private:
  ImVec2 start_;
  float width_;
  int first_vertex_;
  int end_vertex_;
  float outer_right_;
  float outer_work_right_;
};

// Lays the kit's controls, badges and text side by side, and wraps where the width ends.
class Row : Scope {
 public:
  Row();
  ~Row();
  // Pushes the next items, `width` together, to the right edge.
  void align_right(float width);

 private:
  int outer_items_;
};

// Columns with widths in the ratio of `weights`. They stack when one would be narrower than `least_width`.
//   Columns columns({2, 1});  …  columns.next();  …
class Columns : Scope {
 public:
  explicit Columns(std::initializer_list<float> weights, float least_width = 280);
  ~Columns();
  void next();
  bool stacked() const { return stacked_; }

 private:
  void begin_column();
  void end_column();

  std::vector<float> widths_;
  size_t column_ = 0;
  bool stacked_ = false;
  ImVec2 start_;
  float outer_right_;
  float outer_work_right_;
};

// For a widget that should take part in a Row: call it first, with the widget's width. Says whether it is in a Row.
bool place_item(float width);

}  // namespace beadcode::ui
