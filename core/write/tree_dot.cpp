#include "core/base/escape.h"
#include "core/base/symbol_label.h"
#include "core/write/tree_export.h"

namespace beadcode {
namespace {

// Graphviz makes a hidden node for each rank that an edge passes, and slows down badly with thousands.
constexpr double kMaxDotRanks = 120;

std::string dot_node(const Code& code, const TreeOutline& outline, const PlacedNode& placed) {
  const std::string weight = to_string({outline.weights[placed.node], code.symbols.counts.places});
  const int32_t symbol = outline.symbols[placed.node];
  if (symbol != kNoSymbol) {
    return "shape=box, style=rounded, label=" + dot_quoted(symbol_label(code.symbols.names[symbol]) + "\n" + weight);
  }
  if (placed.folded)
    return "shape=trapezium, label=" + dot_quoted(end_label(code, outline, placed.node) + "\n" + weight);
  return "label=" + dot_quoted(weight);
}

}  // namespace

std::string tree_dot(const Code& code, const TreeOutline& outline, const TreeLayout& layout, const TreeLook& look) {
  const int64_t level_height = common_divisor(code.costs);
  const bool is_to_scale = layout.height / to_double({level_height, code.costs.places}) <= kMaxDotRanks;
  std::string dot = "digraph code_tree {\n  graph [ordering=out, ranksep=0.2, tooltip=" + dot_quoted(look.title) +
                    "];\n"
                    "  node [fontname=Helvetica, shape=ellipse, width=0.4, height=0.3];\n"
                    "  edge [fontname=Helvetica, arrowhead=none, penwidth=2];\n";
  for (const PlacedNode& placed : layout.nodes) {
    const std::string name = "n" + std::to_string(placed.node);
    dot += "  " + name + " [" + dot_node(code, outline, placed) + "];\n";
    if (placed.parent == kNoNode) continue;
    const Letter letter = code.tree.letters[placed.node];
    const BeadStyle& bead = look.beads[letter];
    dot += "  n" + std::to_string(layout.nodes[placed.parent].node) + " -> " + name +
           " [label=" + dot_quoted(" " + std::to_string(letter) + (bead.name.empty() ? "" : " " + bead.name)) +
           ", color=\"" + hex_colour(bead.colour) + '"';
    if (is_to_scale) dot += ", minlen=" + std::to_string(code.costs.units[letter] / level_height);
    dot += "];\n";
  }
  return dot + "}\n";
}

}  // namespace beadcode
