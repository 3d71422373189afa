#include "core/codecs/bytes_label.h"

#include "core/codes/symbol_label.h"

namespace beadcode {

std::string bytes_label(ByteSpan bytes) {
  constexpr char kHexDigits[] = "0123456789ABCDEF";
  std::string label;
  for (const uint8_t byte : bytes) {
    if ((byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\n') {
      label += symbol_label(std::string(1, static_cast<char>(byte)));
    } else {
      label += std::string("‹") + kHexDigits[byte / 16] + kHexDigits[byte % 16] + "›";
    }
  }
  return label;
}

}  // namespace beadcode
