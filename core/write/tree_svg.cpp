#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <utility>

#include "core/base/escape.h"
#include "core/write/tree_export.h"

namespace beadcode {
namespace {

// All in pixels.
constexpr double kSvgFontSize = 14;
constexpr double kSvgColumn = kSvgFontSize * kColumnEms * 1.15;
constexpr double kSvgMargin = 20;
constexpr double kSvgShortestEdge = 52;
constexpr double kSvgMaxTreeHeight = 4000;
constexpr double kSvgKeyLine = 24;
constexpr double kSvgBeadSize = 16;

constexpr const char* kSvgInk = "#1d2430";
constexpr const char* kSvgMuted = "#5b6675";

std::string pixels(double value) { return to_string({std::llround(value * 100), 2}); }

// Values must be escaped already.
std::string element(const std::string& name, std::initializer_list<std::pair<const char*, std::string>> attributes,
                    const std::string& content = "") {
  std::string markup = "<" + name;
  for (const auto& [attribute, value] : attributes) markup.append(" ").append(attribute).append("=\"" + value + '"');
  return markup + (content.empty() ? "/>\n" : ">" + content + "</" + name + ">\n");
}

// `y` is the middle of the line. Not every viewer knows dominant-baseline.
std::string svg_label(double x, double y, std::string_view text, double size, const std::string& colour,
                      const char* anchor = "middle") {
  return element("text",
                 {{"x", pixels(x)},
                  {"y", pixels(y + 0.35 * size)},
                  {"font-size", pixels(size)},
                  {"fill", colour},
                  {"text-anchor", anchor}},
                 xml_escaped(text));
}

std::string svg_box(double x, double y, double width, double height, const char* fill, const char* stroke) {
  return element("rect", {{"x", pixels(x - width / 2)},
                          {"y", pixels(y - height / 2)},
                          {"width", pixels(width)},
                          {"height", pixels(height)},
                          {"rx", "6"},
                          {"fill", fill},
                          {"stroke", stroke}});
}

class TreePicture {
 public:
  TreePicture(const Code& code, const TreeOutline& outline, const TreeLayout& layout, const TreeLook& look)
      : code_(code), outline_(outline), layout_(layout), look_(look) {
    const double depth = std::max(layout.height, layout.shortest_edge);
    // A wide tree gets more height, or its upper edges would lie flat.
    const double wanted_height =
        std::max(depth / layout.shortest_edge * kSvgShortestEdge, layout.width * kSvgColumn / 6);
    depth_scale_ = std::min(wanted_height, kSvgMaxTreeHeight) / depth;
    tick_ = axis_step({common_divisor(code.costs), code.costs.places}, 26 / depth_scale_);
    left_ = kSvgMargin + 12 * text_ems(with_unit({std::llround(layout.height), 0})) + 8 * tick_.places + 12;
  }

  std::string svg() {
    width_ = left_ + layout_.width * kSvgColumn + kSvgMargin;
    const std::string key = draw_key();
    std::string body = element("title", {}, xml_escaped(look_.title));
    body += element("rect", {{"width", "100%"}, {"height", "100%"}, {"fill", "#ffffff"}}) + key + draw_axis();
    for (const PlacedNode& placed : layout_.nodes) body += draw_edge(placed);
    for (const PlacedNode& placed : layout_.nodes) body += draw_node(placed);
    const std::string width = pixels(std::ceil(width_));
    const std::string height = pixels(std::ceil(y_of(layout_.height) + 30 + kSvgMargin));
    return element("svg",
                   {{"xmlns", "http://www.w3.org/2000/svg"},
                    {"width", width},
                    {"height", height},
                    {"viewBox", "0 0 " + width + " " + height},
                    {"role", "img"},
                    {"font-family", "Inter, Helvetica, Arial, sans-serif"}},
                   "\n" + body);
  }

 private:
  double x_of(const PlacedNode& placed) const { return left_ + placed.x * kSvgColumn; }
  double y_of(double depth) const { return top_ + depth * depth_scale_; }
  std::string with_unit(Decimal number) const {
    return to_string(number) + (look_.unit.empty() ? "" : " " + look_.unit);
  }

  std::string draw_bead(Letter letter, double x, double y) const {
    const BeadStyle& style = look_.beads[letter];
    const std::string index = std::to_string(letter);
    const double width = bead_width(letter);
    std::string points;
    for (const OutlinePoint point : bead_outline(style.shape, width, kSvgBeadSize)) {
      points += pixels(x - width / 2 + point.x) + "," + pixels(y - kSvgBeadSize / 2 + point.y) + " ";
    }
    points.pop_back();
    return element("polygon", {{"points", points}, {"fill", hex_colour(style.colour)}}) +
           svg_label(x, y, index, 10, hex_colour(ink_on(style.colour)));
  }

  static double bead_width(Letter letter) { return kSvgBeadSize + 6 * (std::to_string(letter).size() - 1); }

  // Lists the letters in use above the tree, and makes room for them.
  std::string draw_key() {
    std::vector<bool> is_used(code_.costs.size());
    for (size_t place = 1; place < layout_.nodes.size(); ++place)
      is_used[code_.tree.letters[layout_.nodes[place].node]] = true;
    std::string key;
    double x = kSvgMargin;
    double y = kSvgMargin + kSvgBeadSize / 2;
    for (size_t letter = 0; letter < code_.costs.size(); ++letter) {
      if (!is_used[letter]) continue;
      const std::string& name = look_.beads[letter].name;
      const std::string text = (name.empty() ? "↕ " : name + " ↕ ") + with_unit(code_.costs[letter]);
      const double width = bead_width(letter) + 5 + 12 * text_ems(text);
      if (x > kSvgMargin && x + width > width_ - kSvgMargin) {
        x = kSvgMargin;
        y += kSvgKeyLine;
      }
      key += draw_bead(letter, x + bead_width(letter) / 2, y);
      key += svg_label(x + bead_width(letter) + 5, y, text, 12, kSvgMuted, "start");
      width_ = std::max(width_, x + width + kSvgMargin);
      x += width + 10;
    }
    top_ = y + 1.5 * kSvgKeyLine;
    return key;
  }

  std::string draw_axis() const {
    std::string axis;
    for (Decimal depth{0, tick_.places}; to_double(depth) <= layout_.height; depth.units += tick_.units) {
      const double y = y_of(to_double(depth));
      const std::string line = "M" + pixels(left_ - 6) + " " + pixels(y) + "H" + pixels(width_ - kSvgMargin);
      axis += element("path", {{"d", line}, {"stroke", "#e6e9ee"}});
      axis += svg_label(left_ - 12, y, with_unit(depth), 11, kSvgMuted, "end");
    }
    return axis;
  }

  std::string draw_edge(const PlacedNode& placed) const {
    if (placed.parent == kNoNode) return "";
    const PlacedNode& parent = layout_.nodes[placed.parent];
    const Letter letter = code_.tree.letters[placed.node];
    const double top = y_of(parent.depth);
    const std::string way = "M" + pixels(x_of(parent)) + " " + pixels(top) + "L" + pixels(x_of(placed)) + " " +
                            pixels(y_of(placed.knee)) + "V" + pixels(y_of(placed.depth));
    std::string edge = element("path", {{"d", way},
                                        {"fill", "none"},
                                        {"stroke", hex_colour(look_.beads[letter].colour)},
                                        {"stroke-width", "2.5"},
                                        {"stroke-linejoin", "round"}});
    const double knee = y_of(placed.knee);
    const double bottom = y_of(placed.depth);
    // On the knee a bead would look like a node.
    if (bottom - knee > 2 * kSvgBeadSize) return edge + draw_bead(letter, x_of(placed), (knee + bottom) / 2 - 4);
    if (knee - top < 2 * kSvgBeadSize) return edge;
    return edge + draw_bead(letter, (x_of(parent) + x_of(placed)) / 2, (top + knee) / 2);
  }

  std::string draw_node(const PlacedNode& placed) const {
    const double x = x_of(placed);
    const double y = y_of(placed.depth);
    const std::string weight = to_string({outline_.weights[placed.node], code_.symbols.counts.places});
    if (!placed.folded && outline_.symbols[placed.node] == kNoSymbol) {
      return svg_box(x, y, 8 + 10 * text_ems(weight), 15, "#ffffff", "#c3cad4") +
             svg_label(x, y, weight, 10, kSvgMuted);
    }
    const std::string label = end_label(code_, outline_, placed.node);
    const double width = std::max(24.0, 8 + kSvgFontSize * text_ems(label));
    return svg_box(x, y, width, 24, placed.folded ? "#eef1f5" : "#ffffff", placed.folded ? "#c3cad4" : kSvgMuted) +
           svg_label(x, y, label, kSvgFontSize, placed.folded ? kSvgMuted : kSvgInk) +
           svg_label(x, y + 22, weight, 11, kSvgMuted);
  }

  const Code& code_;
  const TreeOutline& outline_;
  const TreeLayout& layout_;
  const TreeLook& look_;
  double depth_scale_;
  Decimal tick_;
  double left_;
  double top_ = 0;
  double width_ = 0;
};

}  // namespace

std::string tree_svg(const Code& code, const TreeOutline& outline, const TreeLayout& layout, const TreeLook& look) {
  return TreePicture(code, outline, layout, look).svg();
}

}  // namespace beadcode
