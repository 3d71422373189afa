#pragma once

#include <string>

#include "web/ui/kept.h"

namespace beadcode::ui {

// For a field that shows the view's suggestion until the user types. Only the user's own text is kept.
class OwnText {
 public:
  explicit OwnText(ViewSettingName name) : kept_(name) {}

  explicit operator bool() const { return is_own_; }

  // Call it in each frame. Returns whether the setting has changed elsewhere, and then puts it into `shown`.
  bool follow(std::string& shown) {
    if (!kept_.text(text_)) return false;
    shown = text_;
    is_own_ = !text_.empty();
    return true;
  }

  void take(const std::string& typed) {
    text_ = typed;
    is_own_ = true;
  }

  void drop() {
    text_.clear();
    is_own_ = false;
  }

 private:
  Kept kept_;
  std::string text_;
  bool is_own_ = false;
};

}  // namespace beadcode::ui
