#include "core/code/tree/layout.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/base/symbol_label.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

constexpr size_t kMaxLabelCharacters = 20;
constexpr double kLabelMarginEms = 0.8;
constexpr double kCountScale = 0.8;  // of the count under a leaf, against its label

double column_width(const Code& code, const TreeOutline& outline, int32_t node) {
  const double ems = std::max(text_ems(end_label(code, outline, node)),
                              kCountScale * text_ems(to_string({outline.weights[node], code.symbols.counts.places})));
  return std::max(1.0, (ems + kLabelMarginEms) / kColumnEms);
}

// Lists the visible nodes from left to right, and gives the ends their columns.
TreeLayout place_ends(const Code& code, const TreeOutline& outline, const Folding& folding) {
  TreeLayout layout;
  std::vector<std::pair<int32_t, int32_t>> waiting{{0, kNoNode}};
  while (!waiting.empty()) {
    const auto [node, parent] = waiting.back();
    waiting.pop_back();
    const auto place = static_cast<int32_t>(layout.nodes.size());
    const std::span<const int32_t> children = outline.children(node);
    const bool folded = !children.empty() && !folding.is_open(node);
    const double left = layout.width;
    if (children.empty() || folded) {
      layout.width += column_width(code, outline, node);
    } else {
      for (size_t index = children.size(); index-- > 0;) waiting.emplace_back(children[index], place);
    }
    const double depth = to_double({outline.depths[node], code.costs.places});
    layout.nodes.push_back(
        {node, parent, place + 1, folded, (left + layout.width) / 2, left, layout.width, depth, depth, depth});
    layout.height = std::max(layout.height, depth);
  }
  return layout;
}

// Centres the node over its children, which must be placed, and gives them their knee.
void place_over_children(TreeLayout& layout, int32_t place) {
  std::vector<PlacedNode>& nodes = layout.nodes;
  const auto is_child = [&](size_t index) { return index < nodes.size() && nodes[index].parent == place; };
  if (!is_child(place + 1)) return;
  int32_t last = place + 1;
  double knee = nodes[last].depth;
  for (int32_t child = last; is_child(child); child = nodes[child].end) {
    last = child;
    knee = std::min(knee, nodes[child].depth);
    nodes[place].bottom = std::max(nodes[place].bottom, nodes[child].bottom);
  }
  for (int32_t child = place + 1; is_child(child); child = nodes[child].end) nodes[child].knee = knee;
  nodes[place].x = (nodes[place + 1].x + nodes[last].x) / 2;
  nodes[place].right = nodes[last].right;
  nodes[place].end = nodes[last].end;
}

}  // namespace

TreeLayout lay_out(const Code& code, const TreeOutline& outline, const Folding& folding) {
  TreeLayout layout = place_ends(code, outline, folding);
  int64_t shortest_edge = *std::max_element(code.costs.units.begin(), code.costs.units.end());
  for (auto place = static_cast<int32_t>(layout.nodes.size()); place-- > 0;) {
    place_over_children(layout, place);
    if (place > 0)
      shortest_edge = std::min(shortest_edge, code.costs.units[code.tree.letters[layout.nodes[place].node]]);
  }
  layout.shortest_edge = to_double({shortest_edge, code.costs.places});
  return layout;
}

std::string end_label(const Code& code, const TreeOutline& outline, int32_t node) {
  const int32_t symbol = outline.symbols[node];
  if (symbol != kNoSymbol) return leaf_label(code.symbols.names[symbol]);
  return outline.symbols_below[node] > 0 ? "+" + std::to_string(outline.symbols_below[node]) : "";
}

std::string leaf_label(std::string_view name) {
  // A label is never shorter than its name, so the rest of a huge name need not be looked at.
  size_t end = 0;
  for (size_t count = 0; end < name.size() && count <= kMaxLabelCharacters; ++count) next_code_point(name, end);
  std::string label = symbol_label(name.substr(0, end));
  end = 0;
  for (size_t count = 0; end < label.size() && count < kMaxLabelCharacters; ++count) next_code_point(label, end);
  return end < label.size() ? label.substr(0, end) + "…" : label;
}

double text_ems(std::string_view text) {
  double ems = 0;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t character = next_code_point(text, offset);
    if (character >= 0x1100) {
      ems += 1.2;
    } else if (character < 0x80 && std::string_view("mwMW@%").find(static_cast<char>(character)) != text.npos) {
      ems += 1;
    } else {
      ems += character >= 'A' && character <= 'Z' ? 0.75 : 0.64;
    }
  }
  return ems;
}

int64_t common_divisor(const DecimalList& costs) {
  int64_t divisor = 0;
  for (const int64_t cost : costs.units) divisor = std::gcd(divisor, cost);
  return divisor;
}

Decimal axis_step(Decimal divisor, double least_gap) {
  if (to_double(divisor) >= least_gap) return divisor;
  Decimal step{1, divisor.places};
  for (int turn = 0; turn < 60 && to_double(step) < least_gap; ++turn) {
    step.units = turn % 3 == 1 ? step.units / 2 * 5 : step.units * 2;  // 1, 2, 5, 10, …
  }
  return step;
}

}  // namespace beadcode
