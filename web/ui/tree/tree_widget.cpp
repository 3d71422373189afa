#include "web/ui/tree/tree_widget.h"

#include <algorithm>
#include <cstdlib>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// Pixels for each end: a tree is shown whole while its labels can be read, and is otherwise folded with room to spare.
constexpr float kWholeTreeColumn = 12;
constexpr float kFoldedTreeColumn = 38;
constexpr double kReadableColumn = 24;

}  // namespace

bool TreeWidget::set_code(const shell::PackedCode& packed_code) {
  if (packed_code.is(code_)) return false;
  code_ = packed_code;
  parents_ = code_.parents().to_vector();
  leaves_ = code_.leaves().to_vector();
  if (!code_) shape_ = {};
  is_stale_ = true;
  job_.reset();
  mark_way(-1);
  reset_folding();
  return true;
}

void TreeWidget::reset_folding() {
  changes_.clear();
  max_leaves_ = 0;
  shows_most_ = false;
  anchor_ = -1;
  needs_layout_ = static_cast<bool>(code_);
}

void TreeWidget::unfold_most() {
  reset_folding();
  shows_most_ = true;
}

std::string TreeWidget::folding() const {
  std::string folds = shows_most_ ? "all" : "";
  for (const shell::FoldChange& change : changes_) {
    if (!folds.empty()) folds += ',';
    folds += change.action().name()[0] + std::to_string(change.node<int>());
  }
  return folds;
}

void TreeWidget::set_folding(const std::string& folds) {
  reset_folding();
  shows_most_ = folds.starts_with("all");
  for (size_t at = 0; (at = folds.find_first_of("fur", at)) != std::string::npos; ++at) {
    const long node = std::strtol(folds.c_str() + at + 1, nullptr, 10);
    if (node <= 0 || node >= parents_.size()) continue;
    const Action action = folds[at] == 'f' ? Action("fold") : folds[at] == 'u' ? Action("unfold") : Action("reveal");
    changes_.push_back(shell::FoldChange::create(action, node));
  }
}

void TreeWidget::change(Action action, int32_t node) {
  changes_.push_back(shell::FoldChange::create(action, node));
  needs_layout_ = true;
  // The nearest node at or above it that can be seen now.
  for (anchor_ = node; anchor_ > 0 && shape_.place_of(anchor_) == kNoPlace;) anchor_ = parents_[anchor_];
}

void TreeWidget::request_layout(float width) {
  if (max_leaves_ == 0) {
    const bool fits_whole = static_cast<float>(leaves_.size()) * kWholeTreeColumn <= width;
    max_leaves_ = fits_whole || shows_most_ ? kMostLeaves : std::max(8, static_cast<int>(width / kFoldedTreeColumn));
  }
  job_.start(folding_options());
  needs_layout_ = false;
}

shell::TreeOptions TreeWidget::folding_options() const {
  return shell::TreeOptions::create(code_).set_max_leaves(max_leaves_).set_changes(changes_);
}

int32_t TreeWidget::symbol_beside(int32_t symbol, int direction) const {
  const int32_t size = is_stale_ ? 0 : shape_.size();
  int32_t place = symbol >= 0 && symbol < leaves_.size() ? std::max(shape_.place_of(leaves_[symbol]), 0) : 0;
  for (int32_t tried = 0; tried < size; ++tried) {
    place = (place + size + direction) % size;
    if (shape_.symbols[place] >= 0) return shape_.symbols[place];
  }
  return -1;
}

int32_t TreeWidget::fork_beside(int32_t node, int direction) const {
  const int32_t size = is_stale_ ? 0 : shape_.size();
  int32_t place = std::max(shape_.place_of(node), 0);
  for (int32_t tried = 0; tried < size; ++tried) {
    place = (place + size + direction) % size;
    if (place > 0 && shape_.symbols[place] < 0) return shape_.nodes[place];
  }
  return -1;
}

bool TreeWidget::shows_fork(int32_t node) const {
  const int32_t place = is_stale_ ? kNoPlace : shape_.place_of(node);
  return place > 0 && shape_.symbols[place] < 0;
}

std::string TreeWidget::describe_fork(int32_t node, const Model& model) const {
  const int32_t place = shape_.place_of(node);
  return tr("Weight {0} at depth {1}", format_number(shape_.weights[place]), model.format_length(shape_.depths[place]));
}

void TreeWidget::take_layout() {
  TreeShape shape(job_.result());
  const int32_t before = is_stale_ ? kNoPlace : shape_.place_of(anchor_);
  const int32_t after = shape.place_of(anchor_);
  if (before != kNoPlace && after != kNoPlace) {
    const double column = canvas_.is_fitted() ? std::min(canvas_.column(), kReadableColumn) : canvas_.column();
    canvas_.pin({shape.x[after], shape.depths[after]}, {shape_.x[before], shape_.depths[before]}, column);
  } else {
    canvas_.fit();
  }
  shape_ = std::move(shape);
  is_stale_ = false;
  has_folds_ = std::find(shape_.folded.begin(), shape_.folded.end(), 1) != shape_.folded.end();
  platform::request_frame();
}

void TreeWidget::mark_way(int32_t node) {
  marked_ = node;
  awaits_marked_ = node >= 0;
  on_way_.assign(parents_.size(), false);
  for (; node > 0; node = parents_[node]) on_way_[node] = true;
  if (awaits_marked_ && shape_.place_of(marked_) == kNoPlace) change("reveal", marked_);
}

NodeLook TreeWidget::look_of(int32_t place, const TreeMarks& marks) const {
  NodeLook look;
  if (is_stale_) return look;
  look.on_way = on_way_[shape_.nodes[place]];
  if (marks.symbol >= 0 && shape_.symbols[place] == marks.symbol) look.mark = Tone::kAccent;
  if (shape_.nodes[place] == marks.walker) look.mark = marks.walker_failed ? Tone::kError : Tone::kAccent;
  return look;
}

std::string TreeWidget::describe(int32_t place, const Model& model) const {
  const std::string weight = format_number(shape_.weights[place]);
  const std::string depth = model.format_length(shape_.depths[place]);
  if (shape_.symbols[place] >= 0) return tr("{0}: count {1}, length {2}", shape_.labels[place], weight, depth);
  if (place == 0 && !shape_.folded[place]) return tr("The root. All counts add up to {0}.", weight);
  return shape_.folded[place] ? tr("Weight {0} at depth {1}. Click to unfold.", weight, depth)
                              : tr("Weight {0} at depth {1}. Click to fold.", weight, depth);
}

std::optional<int32_t> TreeWidget::draw(const char* id, ImVec2 size, const Model& model, const TreeMarks& marks) {
  if (size.x <= 0) size.x += available_width();
  if (job_.take_result() && !needs_layout_) take_layout();
  int32_t marked = marks.symbol >= 0 && marks.symbol < leaves_.size() ? leaves_[marks.symbol] : -1;
  if (marks.walker >= 0 && marks.walker < parents_.size()) marked = marks.walker;
  if (!is_stale_ && marked != marked_) mark_way(marked);
  if (const int32_t place = awaits_marked_ ? shape_.place_of(marked_) : kNoPlace; place != kNoPlace) {
    canvas_.follow({shape_.x[place], shape_.depths[place]});
    awaits_marked_ = false;
  }

  error_notice(job_.error());
  const TreeScene scene{shape_, model.beads(), [&](int32_t place) { return look_of(place, marks); }};
  const int32_t clicked =
      canvas_.draw(id, size, scene,
                   {.unit = model.unit(), .key = bead_key(model.beads(), model.unit()), .describe = [&](int32_t place) {
                      return describe(place, model);
                    }});
  std::optional<int32_t> symbol;
  if (clicked != kNoPlace && !is_stale_) {
    if (shape_.symbols[clicked] >= 0) {
      symbol = shape_.symbols[clicked];
    } else if (clicked > 0) {
      toggle_fold(shape_.nodes[clicked]);
    }
  }
  if (needs_layout_) request_layout(size.x - 60);
  return symbol;
}

}  // namespace beadcode::ui
