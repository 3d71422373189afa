#pragma once

#include <string>
#include <vector>

#include "border/Worksheet.h"
#include "web/ui/kit/step_player.h"
#include "web/ui/kit/table.h"
#include "web/ui/model.h"
#include "web/ui/tree/tree_canvas.h"

namespace beadcode::ui {

// Replays a Worksheet of the API: its table, and its tree.
class WorksheetBoard {
 public:
  // Returns whether it has the symbols and counts of the one before.
  bool take(const shell::Worksheet& sheet);

  const std::vector<std::string>& sentences() const { return sentences_; }
  const CodeData& code() const { return code_; }
  // Brings the part of the tree into view that this step is about.
  void follow(int step);
  void draw(const Model& model, const StepPlayer& player);

 private:
  struct Cell {
    std::string text;
    int step = 0;           // that writes it
    bool is_minor = false;  // on a phone it stands small under the next cell
  };

  // The codeword comes after the cells.
  struct Line {
    std::vector<Cell> cells;
    Codeword codeword;
    std::vector<int> letter_steps;
  };

  struct Span {
    int first = 0;
    int cut = 0;
    int end = 0;
  };

  void take_columns(bool has_sums);
  std::vector<Column> shown_columns() const;
  void draw_table(int step, float height) const;
  void draw_tree(const Model& model, const StepPlayer& player, float height);

  CodeData code_;
  std::vector<Column> columns_;
  std::vector<Line> lines_;
  std::vector<Span> spans_;  // by step
  std::vector<std::string> sentences_;
  std::vector<int> node_steps_;
  TreeShape shape_;
  TreeCanvas canvas_;
};

}  // namespace beadcode::ui
