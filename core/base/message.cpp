#include "core/base/message.h"

namespace beadcode {

std::string Message::english() const {
  std::string text;
  for (const char* at = pattern; *at != '\0'; ++at) {
    const bool is_slot = at[0] == '{' && at[1] >= '0' && at[1] <= '9' && at[2] == '}';
    if (is_slot && static_cast<size_t>(at[1] - '0') < values.size()) {
      text += values[at[1] - '0'].text;
      at += 2;
    } else {
      text += *at;
    }
  }
  return text;
}

void fail(Message message) { throw Error(std::move(message)); }

}  // namespace beadcode
