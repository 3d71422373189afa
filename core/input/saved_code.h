// Reads what `beadcode solve --json` wrote.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/codes/code.h"
#include "core/input/encoding.h"

namespace beadcode {

constexpr int kSavedCodeVersion = 1;

// A file's claim to be optimal proves nothing, so it is not read.
struct SavedCode {
  Code code;
  std::string unit;
  std::vector<Message> notices;
};

// The code is checked: distinct symbols, known letters, prefix-free, and lengths that agree with the costs.
SavedCode read_saved_code(std::string bytes, std::optional<Encoding> encoding = std::nullopt);

bool looks_like_saved_code(std::string_view text);

}  // namespace beadcode
