// A table that draws only the rows in sight:
//
//   Table table("id", {{tr("Symbol"), 80}, {tr("Count"), 80, 1, Align::kRight}}, rows);
//   while (table.next_row()) {
//     table.text(label(table.row()));
//     table.text(format_number(count(table.row())));
//   }
//
// It scrolls sideways where the columns do not fit.
#pragma once

#include <imgui.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "web/ui/kit/beads.h"
#include "web/ui/kit/layout.h"
#include "web/ui/kit/text.h"

namespace beadcode::ui {

struct Column {
  std::string title;
  float width = 80;   // at least; more if the title needs it
  float stretch = 0;  // its share of the spare width
  Align align = Align::kLeft;
  bool sortable = false;
  std::string explanation;  // see explain_item; not for a sortable column
};

inline Column explained(Column column, std::string explanation) {
  column.explanation = std::move(explanation);
  return column;
}

struct SortOrder {
  int column = -1;
  bool descending = false;

  bool operator==(const SortOrder&) const = default;
};

struct TableOptions {
  float max_height = 420;
  SortOrder* sort = nullptr;  // changed by a click on a sortable column; the caller sorts
  bool selectable = false;    // by a click or the arrow keys
  int selected = -1;          // a row to mark; the table scrolls to it when it changes
  bool has_notes = false;     // rows of two lines; see Table::note
  bool rewind = false;        // scrolls to the first row in this frame
};

class Table : Scope {
 public:
  Table(const char* id, std::vector<Column> columns, size_t rows, const TableOptions& options = {});
  ~Table();  // NOLINT(bugprone-exception-escape)

  // The row that the user chose in this frame, or −1.
  int picked() const { return picked_; }
  // The room inside a column's cells.
  float cell_width(size_t column) const;

  bool next_row();
  size_t row() const { return row_; }
  // Tints the current row; call it before its cells.
  void highlight(Tone tone);

  // A small second line under what fills the next cell.
  void note(std::string_view content);

  // Each fills the next cell.
  void text(std::string_view content, Tone tone = Tone::kPlain, FontRole role = FontRole::kBody);
  void chain(const Beads& beads, std::span<const Letter> letters, float scale = 0);
  void badge(std::string_view content, Tone tone);
  // Moves the cursor into the next cell, for a control, and returns the middle of the cell's left edge, for a drawing.
  ImVec2 cell();

 private:
  void fit_columns(float width);
  void mirror_selection();
  void mirror_pages() const;
  void draw_head(SortOrder* sort);
  void handle_selection(const TableOptions& options, ImVec2 min, ImVec2 max);
  void tint_row(ImU32 colour);
  float left_padding(size_t column) const;
  float row_top(size_t row) const;
  ImVec2 next_cell();

  OutsideRow outside_row_;
  const char* id_;
  std::vector<Column> columns_;
  std::vector<float> lefts_;  // by column, and the right edge
  size_t rows_;
  float row_height_;
  ImVec2 origin_;  // the screen position of the head's top left corner
  double scroll_ = 0;
  size_t row_ = 0;
  size_t first_row_ = 0;  // in the mirror
  size_t next_row_ = 0;
  size_t end_row_ = 0;
  size_t column_ = 0;
  int selected_;
  int hovered_ = -1;
  int picked_ = -1;
  bool row_open_ = false;
  bool next_has_note_ = false;
  bool visible_ = false;
};

}  // namespace beadcode::ui
