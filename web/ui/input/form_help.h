#pragma once

namespace beadcode::ui {

// A button that opens samples of the ways to write a table.
class FormHelp {
 public:
  enum class Subject { kCounts, kCode };

  explicit FormHelp(Subject subject) : subject_(subject) {}

  void draw(const char* id);

 private:
  Subject subject_;
  bool open_ = false;
};

}  // namespace beadcode::ui
