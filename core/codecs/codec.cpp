#include "core/codecs/codec.h"

#include "core/base/message.h"

namespace beadcode {

void check_settings(const CodecSettings& settings) {
  if (settings.codec == Codec::kLzss && !kWindowRange.contains(settings.window)) {
    fail("bad-window", "The window must be a whole number from {0} to {1}.", kWindowRange.least, kWindowRange.most);
  }
  if (settings.codec == Codec::kLzss && !kLookaheadRange.contains(settings.lookahead)) {
    fail("bad-lookahead", "The lookahead must be a whole number from {0} to {1}.", kLookaheadRange.least,
         kLookaheadRange.most);
  }
  if (settings.codec == Codec::kLzw && !kDictionaryBitsRange.contains(settings.dictionary_bits)) {
    fail("bad-dictionary-bits", "The dictionary's bits must be a whole number from {0} to {1}.",
         kDictionaryBitsRange.least, kDictionaryBitsRange.most);
  }
}

void refuse_damaged_bead() { fail("damaged-bead", "This .bead file is damaged: its data does not decode."); }

}  // namespace beadcode
