#pragma once

#include <cstddef>
#include <string_view>

namespace beadcode {

// The columns that text takes in a terminal: two for East Asian characters and emoji, none for combining marks.
size_t text_columns(std::string_view text);

}  // namespace beadcode
