#pragma once

#include <string>

namespace beadcode::ui {

class ShareDialog {
 public:
  void open();
  void draw();

 private:
  void refresh();

  bool open_ = false;
  bool only_this_view_ = false;
  std::string link_;
  std::string snippet_;
  std::string problem_;
};

void draw_about_dialog(bool& open);

}  // namespace beadcode::ui
