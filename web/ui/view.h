#pragma once

#include <memory>
#include <span>

namespace beadcode::ui {

class Model;

// One page of the application. It is made when first shown and then kept, with its state.
class View {
 public:
  virtual ~View() = default;

  // Draws downwards from the cursor, available_width() wide. The frame scrolls the page.
  virtual void draw(Model& model) = 0;
};

// How a view stands to the main input, which the frame shows beside it.
enum class InputUse {
  kEdits,      // the input is part of the view, also on a narrow page
  kNeedsCode,  // drawn only while the model has a code
  kIgnores,    // gets the whole width
};

struct ViewEntry {
  const char* id;     // as in the link parameter `view`
  const char* title;  // translatable
  InputUse input;
  std::unique_ptr<View> (*make)();
};

std::span<const ViewEntry> view_list();

}  // namespace beadcode::ui
