#include "core/code/tree/layout.h"

#include <gtest/gtest.h>

#include "core/base/message.h"
#include "tests/support/random_code.h"

namespace beadcode {
namespace {

struct Segment {
  double x0, y0, x1, y1;
};

double side_of(const Segment& line, double x, double y) {
  return (line.x1 - line.x0) * (y - line.y0) - (line.y1 - line.y0) * (x - line.x0);
}

bool cross(const Segment& a, const Segment& b) {
  return side_of(a, b.x0, b.y0) * side_of(a, b.x1, b.y1) < -1e-9 &&
         side_of(b, a.x0, a.y0) * side_of(b, a.x1, a.y1) < -1e-9;
}

std::vector<PlacedNode> ends_of(const TreeLayout& layout) {
  std::vector<PlacedNode> ends;
  for (size_t place = 0; place < layout.nodes.size(); ++place) {
    if (layout.nodes[place].end == place + 1) ends.push_back(layout.nodes[place]);
  }
  return ends;
}

// One leaf and one inner node on each level.
Code comb(int symbols) {
  Code code{{}, {{1, 1000}}};
  for (int32_t spine = 0; code.symbols.size() < symbols;) {
    code.tree.leaves.push_back(code.tree.add_node(spine, 1));
    code.symbols.names.push_back(std::to_string(spine));
    code.symbols.counts.units.push_back(1);
    if (code.symbols.size() < symbols) spine = code.tree.add_node(spine, 0);
  }
  return code;
}

TEST(Layout, PutsEachLeafAtItsLengthInAColumnOfItsOwn) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Code code = random_code(random, 1 + seed % 20);
    const TreeOutline outline(code);
    const TreeLayout layout = lay_out(code, outline, Folding(outline, 1000));
    const std::vector<PlacedNode> ends = ends_of(layout);
    ASSERT_EQ(ends.size(), code.symbols.size());
    Codeword previous;
    double right = 0;
    for (const PlacedNode& end : ends) {
      const Codeword word = code.tree.codeword(outline.symbols[end.node]);
      int64_t length = 0;
      for (const Letter letter : word) length += code.costs.units[letter];
      EXPECT_EQ(end.depth, length);
      EXPECT_LT(previous, word);
      EXPECT_EQ(end.left, right);
      previous = word;
      right = end.right;
    }
    EXPECT_EQ(layout.width, right);
    EXPECT_EQ(layout.nodes[0].bottom, layout.height);
  }
}

TEST(Layout, NeverCrossesEdges) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    std::mt19937 random(seed);
    const Code code = random_code(random, 15);
    const TreeOutline outline(code);
    const TreeLayout layout = lay_out(code, outline, Folding(outline, 1000));
    std::vector<Segment> segments;
    for (const PlacedNode& node : layout.nodes) {
      if (node.parent == kNoNode) continue;
      segments.push_back({layout.nodes[node.parent].x, layout.nodes[node.parent].depth, node.x, node.knee});
      segments.push_back({node.x, node.knee, node.x, node.depth});
    }
    for (const Segment& a : segments) {
      for (const Segment& b : segments) ASSERT_FALSE(cross(a, b)) << "seed " << seed;
    }
  }
}

TEST(Layout, HandlesATreeAsDeepAsItHasSymbols) {
  const Code code = comb(50'000);
  const TreeOutline outline(code);
  EXPECT_EQ(lay_out(code, outline, Folding(outline, 50'000)).height, 49'999 + 1000);
}

TEST(Folding, KeepsWithinItsLimitAndLosesNoSymbol) {
  for (unsigned seed = 0; seed < 50; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const Code code = random_code(random, 200);
    const TreeOutline outline(code);
    const std::vector<PlacedNode> ends = ends_of(lay_out(code, outline, Folding(outline, 20)));
    EXPECT_LE(ends.size(), 20);
    EXPECT_GE(ends.size(), 16);
    size_t symbols = 0;
    for (const PlacedNode& end : ends) symbols += outline.symbols_below[end.node];
    EXPECT_EQ(symbols, code.symbols.size());
  }
}

TEST(Folding, RevealsAndFoldsAgain) {
  const Code code = comb(100);
  const TreeOutline outline(code);
  Folding folding(outline, 5);
  const auto first_label = [&] { return end_label(code, outline, ends_of(lay_out(code, outline, folding))[0].node); };
  EXPECT_EQ(first_label(), "+96");
  folding.reveal(code.tree, code.tree.leaves[49]);
  EXPECT_EQ(first_label(), "+50");
  folding.fold(0);
  EXPECT_EQ(first_label(), "+100");
}

TEST(Outline, RefusesACodewordThatStartsAnother) {
  Code code{lettered_symbols({1, 1}), {{1, 1}}};
  code.tree.leaves = {code.tree.add_node(0, 0), code.tree.add_node(1, 1)};
  EXPECT_THROW(require_prefix_code(code, TreeOutline(code)), Error);
}

TEST(LeafLabel, ShowsWhiteSpaceAndCutsLongNames) {
  EXPECT_EQ(leaf_label("a b\n"), "a␣b↵");
  EXPECT_EQ(leaf_label(std::string(20, 'x')), std::string(20, 'x'));
  EXPECT_EQ(leaf_label(std::string(5000, 'x')), std::string(20, 'x') + "…");
}

TEST(AxisStep, IsTheCommonDivisorOrARoundNumber) {
  EXPECT_EQ(to_string(axis_step({3, 0}, 2.5)), "3");
  EXPECT_EQ(to_string(axis_step({1, 2}, 0.3)), "0.5");
  EXPECT_EQ(to_string(axis_step({1, 0}, 110'000)), "200000");
}

}  // namespace
}  // namespace beadcode
