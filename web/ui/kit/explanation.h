#pragma once

#include <string_view>

namespace beadcode::ui {

// Makes the last item explain itself: under the pointer, from a tap to the next, and while it has the keyboard's focus,
// when a screen reader hears it too. Call it inside a Block.
void explain_item(const char* id, std::string_view explanation);

}  // namespace beadcode::ui
