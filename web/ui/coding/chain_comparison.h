#pragma once

#include <array>
#include <vector>

#include "border/EncodeResult.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// The chain of the prefix code above that of arithmetic coding, each in one line and on one scale, with the saving.
class ChainComparison {
 public:
  // Both are results of `encode` for one message.
  void set(const shell::EncodeResult& prefix, const shell::EncodeResult& arithmetic);

  // Names the chain that the rest of the view is about in the accent colour.
  void draw(const Model& model, bool marks_arithmetic);

 private:
  struct Line {
    std::vector<Letter> letters;
    double length = 0;
    std::string exact_length;
    std::vector<Letter> stripes;  // the bead under each stripe, where beads are too thin to draw
  };

  void sample_stripes(const Beads& beads, double scale);
  void draw_beads(const Line& line, const Beads& beads, ImVec2 corner) const;
  std::string verdict(const Model& model) const;

  std::array<Line, 2> lines_;
  shell::ArithmeticFigures figures_;
  double scale_ = 0;  // pixels for each unit of cost
};

}  // namespace beadcode::ui
