#pragma once

#include <string>
#include <vector>

#include "web/ui/kit/charts.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// The solution vector, as text to copy and as a bar chart.
class VectorCard {
 public:
  void draw(const Model& model);

 private:
  void refresh(const Model& model);

  int revision_ = -1;
  std::string language_;
  std::vector<ChartPoint> levels_;  // length and codewords
  bool as_pairs_ = false;
  std::string whole_text_;
  std::string shown_text_;
};

}  // namespace beadcode::ui
