#include "core/write/template.h"

namespace beadcode {

void append_filled(std::string& text, std::string_view pattern, std::initializer_list<std::string_view> values) {
  for (size_t at = 0; at < pattern.size(); ++at) {
    const bool is_slot = pattern[at] == '@' && at + 1 < pattern.size();
    const size_t slot = is_slot ? static_cast<size_t>(pattern[at + 1] - '0') : values.size();
    if (slot < values.size()) {
      text += values.begin()[slot];
      ++at;
    } else {
      text += pattern[at];
    }
  }
}

}  // namespace beadcode
