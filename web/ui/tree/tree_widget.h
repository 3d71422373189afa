// The tree of a code, with folding and a marked way. It asks the API for its own layout.
#pragma once

#include <optional>
#include <vector>

#include "border/calls/tree_layout.h"
#include "web/platform/job.h"
#include "web/ui/model.h"
#include "web/ui/tree/tree_canvas.h"

namespace beadcode::ui {

// A newly marked node is unfolded and brought into view.
struct TreeMarks {
  int32_t symbol = -1;  // the selected one
  int32_t walker = -1;  // a node of the code, where a walk from the root stands
  bool walker_failed = false;
};

class TreeWidget {
  using Action = shell::FoldChange::Action;

 public:
  // Does nothing, and returns false, if it is the same object as before.
  bool set_code(const shell::PackedCode& packed_code);

  // `size` is as for any ImGui item. Returns the symbol that was clicked.
  std::optional<int32_t> draw(const char* id, ImVec2 size, const Model& model, const TreeMarks& marks);

  // The next symbol in sight to the right (`direction` 1) or left (−1), going round at the ends; −1 if there is none.
  int32_t symbol_beside(int32_t symbol, int direction) const;
  // The same for the nodes that can be folded or unfolded, from the root down and from left to right.
  int32_t fork_beside(int32_t node, int direction) const;
  bool shows_fork(int32_t node) const;
  // These three take a node that is shown.
  bool is_folded(int32_t node) const { return shape_.folded[shape_.place_of(node)] != 0; }
  void toggle_fold(int32_t node) { change(is_folded(node) ? Action("unfold") : Action("fold"), node); }
  std::string describe_fork(int32_t node, const Model& model) const;
  // What gives the tree as it is folded now.
  shell::TreeOptions folding_options() const;

  bool has_folds() const { return has_folds_; }
  // Whether the user has folded or unfolded anything.
  bool is_refolded() const { return shows_most_ || !changes_.empty(); }
  // Both fit the tree to the view.
  void unfold_most();
  void reset_folding();
  // As the link parameter `folds`. What names no node of this code is left out.
  std::string folding() const;
  void set_folding(const std::string& folds);

  static constexpr int kMostLeaves = 20'000;

 private:
  void request_layout(float width);
  void take_layout();
  void change(Action action, int32_t node);
  void mark_way(int32_t node);
  NodeLook look_of(int32_t place, const TreeMarks& marks) const;
  std::string describe(int32_t place, const Model& model) const;

  shell::PackedCode code_;
  std::vector<int32_t> parents_;
  std::vector<int32_t> leaves_;

  platform::ApiJob<shell::call::TreeLayout> job_;
  std::vector<shell::FoldChange> changes_;
  int max_leaves_ = 0;  // 0 until the width is known
  bool shows_most_ = false;
  bool needs_layout_ = false;
  int32_t anchor_ = -1;  // the node that stays in its place when the layout arrives

  TreeShape shape_;
  bool is_stale_ = true;  // the shape is that of an earlier code
  bool has_folds_ = false;
  TreeCanvas canvas_;

  int32_t marked_ = -1;
  bool awaits_marked_ = false;  // it has yet to be brought into view
  std::vector<bool> on_way_;    // by node
};

}  // namespace beadcode::ui
