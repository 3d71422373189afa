// From a file's bytes to text. All text past this point is valid UTF-8 with LF line ends and no byte-order mark.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/message.h"

namespace beadcode {

enum class Encoding { kUtf8, kUtf16Le, kUtf16Be, kWindows1252 };

struct DecodedText {
  std::string text;
  Encoding encoding = Encoding::kUtf8;
  std::vector<Message> notices;
};

// Detects the encoding unless it is given. Refuses documents such as PDF, binary files and bytes that the encoding
// does not have. Move `bytes` in: UTF-8 is then decoded in place.
DecodedText decode_text(std::string bytes, std::optional<Encoding> encoding = std::nullopt);

// The same, but a binary file gives nothing and leaves `bytes` as they are.
std::optional<DecodedText> decode_unless_binary(std::string& bytes, std::optional<Encoding> encoding);

[[noreturn]] void refuse_binary();

}  // namespace beadcode
