#pragma once

#include <string>
#include <string_view>

namespace beadcode {

// A symbol's name as people can see it: ␣ for a space, ⇥ for a tab, ↵ for a line break, U+XXXX for other control and
// invisible characters, and a dotted circle under a leading combining mark. No two names share a label.
std::string symbol_label(std::string_view name);

}  // namespace beadcode
