#pragma once

#include <functional>
#include <string_view>

#include "core/code/code.h"

namespace beadcode {

using NameOfSymbol = std::function<std::string_view(size_t symbol)>;

// Whether both trees give each name the same codeword, in whatever order their symbols and nodes are.
bool have_same_words(const CodeTree& one, const NameOfSymbol& name_in_one, const CodeTree& other,
                     const NameOfSymbol& name_in_other);

}  // namespace beadcode
