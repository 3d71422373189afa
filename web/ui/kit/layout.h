// Scopes that arrange what is drawn inside them. All take their height from their content.
#pragma once

#include <imgui.h>

#include <initializer_list>
#include <optional>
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
// Narrower than any projector's picture, even under a browser's zoom.
bool is_phone();
// Whether the view has the screen or the paper to itself, and so leaves out its settings.
bool is_presenting();
// The frame keeps it in step with the link.
bool& presenting_switch();
// For a drawing that fills the window, and leaves room for the controls `below` it unless the window is low. On a
// narrow page, which scrolls anyway, it is `on_phone`.
float drawing_height(float below, float on_phone);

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

class Row;

// Inside it, items go downwards again although a Row is open.
class OutsideRow : Scope {
 public:
  OutsideRow();
  ~OutsideRow();

 private:
  Row* row_;
};

// A group of a given width, which counts as one item. A Row aligns it by its `height`, if that is known.
class Block : Scope {
 public:
  explicit Block(float width, float height = FLT_MAX);
  ~Block();

 private:
  std::optional<OutsideRow> outside_row_;
  float right_;
  float outer_right_;
};

// A rounded box over the whole width, behind its content.
class Panel : Scope {
 public:
  Panel(ImU32 fill, ImU32 border, ImVec2 padding, float rounding);
  ~Panel();

 private:
  std::optional<Block> content_;
  ImVec2 start_;
  ImVec2 padding_;
  float width_;
  int first_vertex_;
  int end_vertex_;
};

// A panel with an optional heading and a muted sentence under it.
class Card : Scope {
 public:
  explicit Card(std::string_view title = {}, std::string_view subtitle = {});
  ~Card();

 private:
  OutsideRow outside_row_;
  std::optional<Panel> panel_;
};

// Lays the kit's controls, badges and text side by side, and wraps where the width ends. Put controls with
// labels first, so that the others line up with them.
class Row : Scope {
 public:
  Row();
  ~Row();
  // Pushes the next items, `width` together, to the right edge.
  void align_right(float width);

 private:
  friend bool place_item(float width, float height);
  friend float line_width();
  friend float rest_of_line(float least);
  void place(float width, float height);

  Row* outer_;
  float left_;
  float right_;
  float line_top_;
  float line_bottom_;
  float right_part_ = 0;
  bool empty_ = true;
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
  OutsideRow outside_row_;
  std::optional<Block> block_;
  std::vector<float> widths_;
  size_t column_ = 0;
  bool stacked_ = false;
};

// For a widget that should take part in a Row: call it first, with the widget's size. Says whether it is in a Row.
bool place_item(float width, float height = FLT_MAX);
bool in_row();
// The most that an item can have, and what is left for it on this line or, if that is under `least`, on the next.
float line_width();
float rest_of_line(float least);

}  // namespace beadcode::ui
