#pragma once

#include <imgui.h>

#include <string>
#include <string_view>

namespace beadcode::platform {

struct TextFieldOptions {
  ImVec2 size;             // as for any ImGui item: 0 is the default, and a negative width is kept free on the right
  bool multiline = false;  // wraps and scrolls
  bool read_only = false;
  bool numeric = false;    // asks for the soft keyboard with digits
  std::string_view hint;   // shown while the text is empty
  std::string_view label;  // for screen readers; not drawn
};

struct TextFieldState {
  bool changed = false;
  bool focused = false;
  bool entered = false;  // Enter was pressed in a field of one line
  bool left = false;     // it has just lost the focus

  explicit operator bool() const { return changed; }
};

// Takes the place of ImGui::InputText, in the body font and the current frame style. While it has the focus, a real
// HTML field lies over it: that brings input methods, the soft keyboard, selection handles, undo, and a caret that
// needs no frames.
TextFieldState text_field(const char* id, std::string& text, const TextFieldOptions& options = {});

}  // namespace beadcode::platform
