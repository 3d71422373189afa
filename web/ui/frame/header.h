#pragma once

#include "web/ui/frame/dialogs.h"
#include "web/ui/view.h"

namespace beadcode::ui {

// The name, the navigation, and what concerns the whole page.
class Header {
 public:
  static constexpr float kHeight = 56;

  void draw(const ViewEntry& current, float margin);

 private:
  void draw_actions(bool roomy);
  void draw_more_menu();

  ShareDialog share_;
  bool about_open_ = false;
};

}  // namespace beadcode::ui
