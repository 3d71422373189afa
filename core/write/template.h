#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace beadcode {

// Appends `pattern` with @0 to @9 replaced by the values, which are escaped already. Braces would clash with LaTeX.
void append_filled(std::string& text, std::string_view pattern, std::initializer_list<std::string_view> values);

}  // namespace beadcode
