#pragma once

#include <vector>

#include "core/base/message.h"
#include "core/code/symbols.h"

namespace beadcode {

// Points out characters that change the result but that a user cannot see, or sees as part of another.
void note_hidden_characters(const Symbols& symbols, std::vector<Message>& notices);

bool is_combining_mark(char32_t code_point);

}  // namespace beadcode
