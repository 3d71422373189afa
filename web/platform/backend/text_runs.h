// Finds the stretches of text that cannot be drawn character by character, and which the browser shapes as a whole.
#pragma once

#include <string_view>

namespace beadcode::platform {

// The bytes at the start of `text` that run from right to left, up to the last such letter before a line break or a
// letter of another direction; mostly 0.
size_t right_to_left_bytes(std::string_view text);

// The bytes of the word, the joined emoji or the letter with marks at the start of `text`; 0 if the first character
// stands alone. With `is_word`, all up to the next blank.
size_t shaped_run_bytes(std::string_view text, bool is_word);

}  // namespace beadcode::platform
