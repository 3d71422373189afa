// A WebAssembly engine first compiles a function hastily, and uses its optimised code only from the next call on. So a
// pass over a large file is made of many calls.
#pragma once

#include <cstddef>

namespace beadcode {

constexpr size_t kStretchBytes = 1 << 16;

// Calls through this pointer cannot be inlined.
template <auto function>
inline const volatile auto called_anew = function;

}  // namespace beadcode
