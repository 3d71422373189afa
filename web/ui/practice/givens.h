// What an exercise gives the student to work on.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "border/Exercise.h"

namespace beadcode::ui {

// A column for each symbol. Where they do not fit, the table goes on below.
void draw_exercise_table(const shell::Exercise& exercise);

// A chain, a text or codes, large and numbered. Like a pencil, a press puts a stroke after one; no stroke is marked.
class PencilStrip {
 public:
  // With spaces, they part the signs. Without, each character is one.
  void draw(const std::string& given);

 private:
  std::set<int> strokes_;
  int cursor_ = 0;
};

}  // namespace beadcode::ui
