#pragma once

namespace beadcode {

bool is_combining_mark(char32_t code_point);

}  // namespace beadcode
