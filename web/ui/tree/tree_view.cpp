#include <algorithm>

#include "core/trees/layout.h"
#include "web/ui/kit/kit.h"
#include "web/ui/tree/tree_widget.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

class TreeView : public View {
 public:
  void draw(Model& model) override {
    widget_.set_code(model.packed_code());
    if (model.selected_symbol() != kNoSymbol || !widget_.shows(fork_)) fork_ = -1;
    deliver_export();
    const Card card;
    draw_toolbar(model);
    if (!is_narrow()) space(-6);
    text(tr("Each path from the root spells a codeword, and each node hangs as low as its beads cost."), Tone::kMuted);
    job_status("tree.exporting", export_job_, tr("Drawing the tree…"));
    const float height = is_narrow() ? 420 : remaining_height(400) - control_height() - kGap;
    if (const auto symbol = widget_.draw("tree.canvas", {0, height}, model, {model.selected_symbol(), fork_})) {
      model.select_symbol(*symbol == model.selected_symbol() ? kNoSymbol : *symbol);
      platform::request_frame();
    }
    draw_selection(model);
  }

 private:
  enum class Delivery { kSvgFile, kFoldedSvgFile, kDotFile, kClipboard };

  void draw_toolbar(const Model& model) {
    const bool is_huge = model.code().size() > TreeWidget::kMostLeaves;
    const std::string unfold = is_huge ? tr("Unfold {0} leaves", TreeWidget::kMostLeaves) : tr("Unfold all");
    const bool shows_folding = widget_.has_folds() || widget_.is_refolded();
    const float folding_width = button_width(unfold) + button_width(tr("Reset folding")) + 2 * kGap;
    const std::string export_label = is_narrow() && shows_folding ? "" : tr("Export");
    Row row;
    if (!is_narrow() || !shows_folding) subheading(tr("Code tree"));
    row.align_right(button_width(export_label, Icon::kDownload) + (shows_folding ? folding_width : 0));
    if (shows_folding) {
      if (button("tree.unfold", unfold, {.enabled = widget_.has_folds()})) widget_.unfold_most();
      if (button("tree.refold", tr("Reset folding"), {.enabled = widget_.is_refolded()})) widget_.reset_folding();
    }
    if (Menu menu{"tree.export", export_label, {.icon = Icon::kDownload}}) {
      if (menu.item("tree.svg", tr("Download as SVG"))) start_export(model, Delivery::kSvgFile);
      if (widget_.has_folds() && menu.item("tree.folded-svg", tr("Download as SVG, folded as here"))) {
        start_export(model, Delivery::kFoldedSvgFile);
      }
      if (menu.item("tree.dot", tr("Download as Graphviz DOT"))) start_export(model, Delivery::kDotFile);
      if (menu.item("tree.copy-dot", tr("Copy as Graphviz DOT"))) start_export(model, Delivery::kClipboard);
    }
  }

  // The buttons let a keyboard reach every symbol and every inner node.
  void draw_selection(Model& model) {
    const CodeData& code = model.code();
    const auto symbols = static_cast<int>(code.size());
    const Row row;
    if (icon_button("tree.previous", Icon::kBack, tr("Previous symbol"), true, ButtonKind::kNormal)) {
      model.select_symbol(widget_.symbol_beside(model.selected_symbol(), -1));
    }
    if (icon_button("tree.next", Icon::kForward, tr("Next symbol"), true, ButtonKind::kNormal)) {
      model.select_symbol(widget_.symbol_beside(model.selected_symbol(), 1));
    }
    if (icon_button("tree.previous-node", Icon::kUp, tr("Previous inner node"), true, ButtonKind::kNormal)) {
      choose_fork(model, -1);
    }
    if (icon_button("tree.next-node", Icon::kDown, tr("Next inner node"), true, ButtonKind::kNormal)) {
      choose_fork(model, 1);
    }
    if (widget_.shows(fork_)) {
      if (button("tree.fold", widget_.is_folded(fork_) ? tr("Unfold") : tr("Fold"))) {
        widget_.toggle_fold(fork_);
        platform::request_frame();
      }
      text(widget_.describe_fork(fork_, model), Tone::kMuted);
      return;
    }
    const int symbol = model.selected_symbol();
    if (symbol < 0 || symbol >= symbols) {
      text(tr("Choose a leaf to see its codeword, or an inner node to fold it."), Tone::kMuted);
      return;
    }
    const Codeword word = code.codeword(symbol);
    text(leaf_label(code.name(symbol)), Tone::kPlain, FontRole::kHeading);
    chain(model.beads(), word, bead_scale(model.beads(), code.lengths[symbol], 240));
    text(tr("Codeword {0}, length {1}, count {2}", letter_indices(word, code.costs.size(), 32),
            model.format_length(code.lengths[symbol]), format_number(code.counts[symbol])),
         Tone::kMuted);
  }

  void choose_fork(Model& model, int direction) {
    fork_ = widget_.fork_beside(fork_, direction);
    if (fork_ < 0) return;
    model.select_symbol(kNoSymbol);
    platform::announce(widget_.describe_fork(fork_, model));
    platform::request_frame();
  }

  bool delivers_svg() const { return delivery_ == Delivery::kSvgFile || delivery_ == Delivery::kFoldedSvgFile; }

  void start_export(const Model& model, Delivery delivery) {
    delivery_ = delivery;
    val options = widget_.folding_options();
    if (delivery != Delivery::kFoldedSvgFile) {
      options.set("maxLeaves", TreeWidget::kMostLeaves);
      options.set("changes", val::array());
    }
    options.set("format", val(delivers_svg() ? "svg" : "dot"));
    options.set("beads", model.beads_to_js());
    options.set("unit", model.unit());
    options.set("title", tr("Code tree"));
    export_job_.start("exportTree", options);
  }

  void deliver_export() {
    if (!export_job_.take_result()) return;
    const val content = export_job_.result();
    if (delivers_svg()) platform::download_value("code-tree.svg", "image/svg+xml", content);
    if (delivery_ == Delivery::kDotFile) platform::download_value("code-tree.dot", "text/vnd.graphviz", content);
    if (delivery_ == Delivery::kClipboard) platform::copy_value(content);
  }

  TreeWidget widget_;
  int32_t fork_ = -1;  // the inner node that the buttons have chosen
  platform::Job export_job_;
  Delivery delivery_ = Delivery::kSvgFile;
};

}  // namespace

std::unique_ptr<View> make_tree_view() { return std::make_unique<TreeView>(); }

}  // namespace beadcode::ui
