#include <algorithm>
#include <cstdlib>

#include "border/calls/export_tree.h"
#include "core/code/tree/layout.h"
#include "web/ui/kit/kit.h"
#include "web/ui/tree/tree_widget.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

class TreeView : public View {
 public:
  void draw(Model& model) override {
    if (widget_.set_code(model.packed_code()) || model.selected_symbol() != kNoSymbol) fork_ = -1;
    // Folds and the chosen node name the nodes of one code, so those of a link wait for the search to end.
    if (std::string folds = widget_.folding(); !model.solving() && kept_folds_.text(folds)) widget_.set_folding(folds);
    if (std::string node = fork_ > 0 ? std::to_string(fork_) : ""; !model.solving() && kept_fork_.text(node)) {
      fork_ = node.empty() ? -1 : std::atoi(node.c_str());
    }
    deliver_export();
    const Card card;
    if (!is_presenting()) draw_toolbar(model);
    if (!is_presenting() && !is_narrow()) space(-6);
    text(tr("Each path from the root spells a codeword, and each node hangs as low as its beads cost."), Tone::kMuted);
    job_status("tree.exporting", export_job_, tr("Drawing the tree…"));
    const float below = control_height() + kGap;
    const float height = drawing_height(below, 420) - (is_presenting() ? below : 0);
    if (const auto symbol = widget_.draw("tree.canvas", {0, height}, model, {model.selected_symbol(), fork_})) {
      model.select_symbol(*symbol == model.selected_symbol() ? kNoSymbol : *symbol);
      platform::request_frame();
    }
    if (!platform::is_printing()) draw_selection(model);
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
    row.align_right(button_width(export_label, Icon::kDownload) + (is_phone() ? 0 : control_height() + kGap) +
                    (shows_folding ? folding_width : 0));
    if (shows_folding) {
      if (button("tree.unfold", unfold, {.enabled = widget_.has_folds()})) widget_.unfold_most();
      if (button("tree.refold", tr("Reset folding"), {.enabled = widget_.is_refolded()})) widget_.reset_folding();
    }
    present_button("tree.present");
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
    if (widget_.shows_fork(fork_)) {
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
    using Options = shell::ExportTreeOptions;
    Options options = Options::create(model.packed_code()).set_max_leaves(TreeWidget::kMostLeaves);
    if (delivery == Delivery::kFoldedSvgFile) options.fill_from(widget_.folding_options());
    options.set_format(delivers_svg() ? Options::Format("svg") : Options::Format("dot"));
    export_job_.start(options.set_beads(model.bead_looks()).set_unit(model.unit()).set_title(tr("Code tree")));
    if (delivery == Delivery::kClipboard) export_job_.copy_answer();
  }

  void deliver_export() {
    if (!export_job_.take_result()) return;
    const auto content = export_job_.result();
    if (delivers_svg()) platform::download("code-tree.svg", "image/svg+xml", content);
    if (delivery_ == Delivery::kDotFile) platform::download("code-tree.dot", "text/vnd.graphviz", content);
  }

  TreeWidget widget_;
  Kept kept_folds_{"folds"};
  Kept kept_fork_{"node"};
  int32_t fork_ = -1;  // the inner node that the buttons have chosen
  platform::ApiJob<shell::call::ExportTree> export_job_;
  Delivery delivery_ = Delivery::kSvgFile;
};

}  // namespace

std::unique_ptr<View> make_tree_view() { return std::make_unique<TreeView>(); }

}  // namespace beadcode::ui
