// The letters with which an LZW dictionary starts.
#pragma once

#include <string>
#include <string_view>

namespace beadcode {

// From a name, or from a list such as "AB", "A, B" or "␣A-Z". The name "text" gives the letters of `text`, sorted.
std::u32string read_alphabet(std::string_view written, std::u32string_view text);

// A list that reads back as these letters.
std::string written_alphabet(std::u32string_view letters);

}  // namespace beadcode
