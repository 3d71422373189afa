// Reads what `beadcode solve --json` wrote.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/code/code.h"
#include "core/read/encoding.h"
#include "core/read/json_reader.h"
#include "core/read/numbers.h"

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

WrittenNumber read_json_number(JsonReader& json, bool is_exact = false);
Codeword read_saved_codeword(JsonReader& json);

}  // namespace beadcode
