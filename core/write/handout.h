// A worksheet or its answer key, as a page to print or as LaTeX. All texts are worded already, and stay text.
#pragma once

#include <string>
#include <vector>

#include "core/write/text_table.h"

namespace beadcode {

// A labelled value. Without a value, it is a line to write on.
struct HandoutLine {
  std::string label;
  std::string value;
};

// Its parts stand in this order, and on one page. Those that are empty are left out.
struct HandoutItem {
  std::string heading;
  std::string aside;  // beside the heading
  std::string text;
  std::vector<TextCells> table;  // each row starts with its heading; empty cells are to be filled in
  std::vector<HandoutLine> given;
  std::vector<std::string> steps;
  int working_space_mm = 0;
  std::vector<HandoutLine> answers;  // side by side
};

struct HandoutPart {
  std::string heading;
  std::vector<HandoutItem> items;
};

struct Handout {
  std::string language;
  std::string title;
  // With it, each part is one student's: it starts a page, and has a line for the name.
  std::string name_label;
  std::vector<HandoutPart> parts;
};

std::string handout_html(const Handout& handout);

// A whole document, which needs no more than LaTeX's required packages and `geometry`.
std::string handout_latex(const Handout& handout);

}  // namespace beadcode
