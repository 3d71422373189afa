#include <algorithm>

#include "core/trees/layout.h"
#include "web/ui/kit/kit.h"
#include "web/ui/tree/tree_widget.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

// As many beads as fit, each with its name and cost.
void draw_bead_key(const Model& model, float width) {
  constexpr float kEntryGap = 14;
  const Beads& beads = model.beads();
  place_item(width, control_height());
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::Dummy({width, control_height()});
  const float y = corner.y + control_height() / 2;
  float x = corner.x + kGap;
  for (size_t letter = 0; letter < beads.size(); ++letter) {
    const std::string label = beads[letter].name + ": " + model.format_length(beads[letter].cost);
    const float end = x + kBeadHeight + 5 + text_width(label, FontRole::kSmall);
    if (end + kEntryGap > corner.x + width) return draw_text({x, y}, letter > 0 ? "…" : "", theme().muted);
    draw_bead(beads, letter, {x, y - kBeadHeight / 2}, {x + kBeadHeight, y + kBeadHeight / 2});
    draw_text({end, y}, label, theme().muted, Align::kRight, FontRole::kSmall);
    x = end + kEntryGap;
  }
}

class TreeView : public View {
 public:
  void draw(Model& model) override {
    widget_.set_code(model.packed_code());
    deliver_export();
    const Card card(tr("Code tree"),
                    tr("Each way from the root spells a codeword, and each node hangs as low as its beads cost."));
    draw_toolbar(model);
    job_status("tree.exporting", export_job_, tr("Drawing the tree…"));
    const float height = is_narrow() ? 400 : remaining_height(400) - control_height() - 2 * kGap;
    if (const auto symbol = widget_.draw("tree.canvas", {0, height}, model, {model.selected_symbol()})) {
      model.select_symbol(*symbol == model.selected_symbol() ? kNoSymbol : *symbol);
      platform::request_frame();
    }
    draw_selection(model);
  }

 private:
  enum class Delivery { kSvgFile, kFoldedSvgFile, kDotFile, kClipboard };

  void draw_toolbar(const Model& model) {
    const float export_width = button_width(tr("Export"), Icon::kDownload) + 20;
    Row row;
    const bool is_huge = model.code().size() > TreeWidget::kMostLeaves;
    if (button("tree.unfold", is_huge ? tr("Unfold {0} leaves", TreeWidget::kMostLeaves) : tr("Unfold all"),
               {.enabled = widget_.has_folds()})) {
      widget_.unfold_most();
    }
    if (button("tree.refold", tr("Reset folding"), {.enabled = widget_.is_refolded()})) widget_.reset_folding();
    if (!is_narrow()) draw_bead_key(model, rest_of_line(0) - export_width - kGap);
    row.align_right(export_width);
    if (Menu menu{"tree.export", tr("Export"), {.icon = Icon::kDownload}}) {
      if (menu.item("tree.svg", tr("Download as SVG"))) start_export(model, Delivery::kSvgFile);
      if (widget_.has_folds() && menu.item("tree.folded-svg", tr("Download as SVG, folded as here"))) {
        start_export(model, Delivery::kFoldedSvgFile);
      }
      if (menu.item("tree.dot", tr("Download as Graphviz DOT"))) start_export(model, Delivery::kDotFile);
      if (menu.item("tree.copy-dot", tr("Copy as Graphviz DOT"))) start_export(model, Delivery::kClipboard);
    }
  }

  // The buttons let a keyboard reach every symbol.
  void draw_selection(Model& model) const {
    const CodeData& code = model.code();
    const auto symbols = static_cast<int>(code.size());
    const Row row;
    if (icon_button("tree.previous", Icon::kBack, tr("Previous symbol"), true, ButtonKind::kNormal)) {
      model.select_symbol(widget_.symbol_beside(model.selected_symbol(), -1));
    }
    if (icon_button("tree.next", Icon::kForward, tr("Next symbol"), true, ButtonKind::kNormal)) {
      model.select_symbol(widget_.symbol_beside(model.selected_symbol(), 1));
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
  platform::Job export_job_;
  Delivery delivery_ = Delivery::kSvgFile;
};

}  // namespace

std::unique_ptr<View> make_tree_view() { return std::make_unique<TreeView>(); }

}  // namespace beadcode::ui
