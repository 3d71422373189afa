#include "core/compress/codec.h"

#include "core/base/message.h"

namespace beadcode {

bool CodecSettings::is_valid() const {
  if (codec == Codec::kLzss) return kWindowRange.contains(window) && kLookaheadRange.contains(lookahead);
  return codec == Codec::kLzw ? kDictionaryBitsRange.contains(dictionary_bits) : codec == Codec::kHuffman;
}

void refuse_damaged_bead() { fail("damaged-bead", "This .bead file is damaged: its data does not decode."); }

}  // namespace beadcode
