#include <emscripten/bind.h>

#include <functional>

#include "core/write/tree_export.h"
#include "web/api/base/guarded.h"
#include "web/api/compress/bead_request.h"
#include "web/api/write/tree_layout.h"

namespace beadcode {
namespace {

template <typename Number, typename Field>
val layout_column(const TreeLayout& layout, Field field) {
  std::vector<Number> column;
  column.reserve(layout.nodes.size());
  for (const PlacedNode& placed : layout.nodes) column.push_back(std::invoke(field, placed));
  return typed_array(column);
}

// One string, split in JavaScript, is much quicker than one for each label. No label holds a line break.
val layout_labels(const Code& code, const TreeOutline& outline, const TreeLayout& layout) {
  std::string lines;
  for (const PlacedNode& placed : layout.nodes) {
    if (placed.folded || outline.children(placed.node).empty()) lines += end_label(code, outline, placed.node);
    lines += '\n';
  }
  lines.pop_back();
  return string_to_js(lines).call<val>("split", val("\n"));
}

// The tree that `treeRequest` of shell/api/write/trees.ts asks for.
struct RequestedTree {
  explicit RequestedTree(const val& request)
      : code(code_from_js(request["code"])), outline(code), folding(outline, request["maxLeaves"].as<int32_t>()) {
    if (code.symbols.size() == 0) fail("empty-message", "There are no symbols to code.");
    require_prefix_code(code, outline);
    const val changes = request["changes"];
    for (size_t index = 0; index < changes["length"].as<size_t>(); ++index) {
      apply(changes[index], request["maxLeaves"].as<int32_t>());
    }
  }

  void apply(const val& change, int32_t max_ends) {
    const auto node = change["node"].as<int32_t>();
    if (node >= outline.size()) fail("bad-option", "The tree has no node {0}.", node);
    const auto action = change["action"].as<std::string>();
    if (action == "fold") folding.fold(node);
    if (action == "unfold") folding.unfold(outline, node, max_ends);
    if (action == "reveal") folding.reveal(code.tree, node);
  }

  Code code;
  TreeOutline outline;
  Folding folding;
};

val tree_layout(const val& request) {
  const RequestedTree tree(request);
  return layout_to_js(tree.code, tree.outline, tree.folding);
}

val export_tree(const val& request) {
  const RequestedTree tree(request);
  const TreeLook look{bead_styles_from_js(request["beads"], tree.code.costs.size()), request["unit"].as<std::string>(),
                      request["title"].as<std::string>()};
  const auto write = request["format"].as<std::string>() == "dot" ? tree_dot : tree_svg;
  return string_to_js(write(tree.code, tree.outline, lay_out(tree.code, tree.outline, tree.folding), look));
}

}  // namespace

val layout_to_js(const Code& code, const TreeOutline& outline, const Folding& folding) {
  const TreeLayout layout = lay_out(code, outline, folding);
  val object = val::object();
  object.set("width", layout.width);
  object.set("height", layout.height);
  object.set("shortestEdge", layout.shortest_edge);
  object.set("levelHeight", to_double({common_divisor(code.costs), code.costs.places}));
  object.set("nodes", layout_column<int32_t>(layout, &PlacedNode::node));
  object.set("parents", layout_column<int32_t>(layout, &PlacedNode::parent));
  object.set("ends", layout_column<int32_t>(layout, &PlacedNode::end));
  object.set("folded", layout_column<uint8_t>(layout, &PlacedNode::folded));
  object.set("x", layout_column<double>(layout, &PlacedNode::x));
  object.set("left", layout_column<double>(layout, &PlacedNode::left));
  object.set("right", layout_column<double>(layout, &PlacedNode::right));
  object.set("depths", layout_column<double>(layout, &PlacedNode::depth));
  object.set("knees", layout_column<double>(layout, &PlacedNode::knee));
  object.set("bottoms", layout_column<double>(layout, &PlacedNode::bottom));
  object.set("letters",
             layout_column<Letter>(layout, [&](const PlacedNode& placed) { return code.tree.letters[placed.node]; }));
  object.set("symbols",
             layout_column<int32_t>(layout, [&](const PlacedNode& placed) { return outline.symbols[placed.node]; }));
  object.set("weights", layout_column<double>(layout, [&](const PlacedNode& placed) {
               return to_double({outline.weights[placed.node], code.symbols.counts.places});
             }));
  object.set("labels", layout_labels(code, outline, layout));
  return object;
}

val layout_to_js(const Code& code, int64_t max_ends) {
  const TreeOutline outline(code);
  return layout_to_js(code, outline, Folding(outline, max_ends));
}

EMSCRIPTEN_BINDINGS(trees) {
  emscripten::function("treeLayout", &guarded<tree_layout>);
  emscripten::function("exportTree", &guarded<export_tree>);
}

}  // namespace beadcode
