// The textbook decoder follows a link for every byte and reverses the result. Here an entry holds up to eight bytes
// and its length, so most strings are one store, straight into place.
#include "core/compress/lzw.h"

namespace beadcode {
namespace {

// A string is cut into pieces of eight bytes from its start.
struct LzwString {
  uint64_t last_piece;
  // The code of the string without its last piece.
  uint16_t earlier_pieces;
  uint16_t length;
  uint8_t first_byte;
};

class LzwDecoder : public BlockDecoder {
 public:
  explicit LzwDecoder(uint32_t dictionary_bits)
      : counter_(dictionary_bits), strings_(new LzwString[size_t{1} << dictionary_bits]) {
    for (uint32_t byte = 0; byte < kFirstLzwEntry; ++byte) strings_[byte] = {byte, 0, 1, static_cast<uint8_t>(byte)};
  }

  uint8_t* decode(BitReader& input, const OutputBlock& block) override {
    LzwString* const strings = strings_.get();
    BitReader reader = input;
    LzwCounter counter = counter_;
    uint32_t previous = previous_;
    uint8_t* at = block.begin;
    for (const uint8_t* const end = block.end; at < end && reader.has_more(); counter.step()) {
      const uint32_t code = reader.read(counter.code_width());
      if (code >= counter.next_entry()) refuse_damaged_bead();
      // The decoder is one entry behind: only this code tells the last byte of the entry that the previous one defined.
      if (counter.next_entry() > kFirstLzwEntry) define(strings, counter.next_entry() - 1, previous, code);
      at = spell(strings, code, at);
      previous = code;
    }
    input = reader;
    counter_ = counter;
    previous_ = previous;
    return at;
  }

 private:
  static void define(LzwString* strings, uint32_t entry, uint32_t previous, uint32_t code) {
    const LzwString start = strings[previous];
    LzwString& string = strings[entry];
    // Set first, since `code` may be this very entry.
    string.first_byte = start.first_byte;
    const uint64_t last_byte = strings[code].first_byte;
    const uint32_t in_piece = start.length % 8;
    string.last_piece = (in_piece == 0 ? 0 : start.last_piece) | last_byte << (8 * in_piece);
    string.earlier_pieces = in_piece == 0 ? previous : start.earlier_pieces;
    string.length = start.length + 1;
  }

  static uint8_t* spell(const LzwString* strings, uint32_t code, uint8_t* at) {
    const uint32_t length = strings[code].length;
    for (uint32_t place = (length - 1) & ~7U;; place -= 8) {
      store_word(at + place, strings[code].last_piece);
      if (place == 0) return at + length;
      code = strings[code].earlier_pieces;
    }
  }

  LzwCounter counter_;
  std::unique_ptr<LzwString[]> strings_;
  uint32_t previous_ = 0;
};

}  // namespace

std::unique_ptr<BlockDecoder> make_lzw_decoder(const CodecSettings& settings) {
  return std::make_unique<LzwDecoder>(settings.dictionary_bits);
}

}  // namespace beadcode
