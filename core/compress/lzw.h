// Welch's LZW. Codes 0 to 255 are the single bytes, and every code written defines the next free one as its string
// plus the byte that follows. When none is free, both sides empty the dictionary; no code is spent on saying so.
#pragma once

#include "core/compress/codec.h"

namespace beadcode {

constexpr uint32_t kFirstLzwEntry = 256;

// The count that encoder and decoder both keep, a step for each code in the stream.
class LzwCounter {
 public:
  explicit LzwCounter(uint32_t dictionary_bits) : size_(1U << dictionary_bits) {}

  // The entry that the coming code defines, unless is_full(). The code itself is always below it.
  uint32_t next_entry() const { return next_entry_; }
  bool is_full() const { return next_entry_ == size_; }
  uint32_t code_width() const { return bits_for(std::max(next_entry_, kFirstLzwEntry + 1)); }
  void step() { next_entry_ = is_full() ? kFirstLzwEntry : next_entry_ + 1; }

 private:
  uint32_t size_;
  uint32_t next_entry_ = kFirstLzwEntry;
};

std::unique_ptr<BlockEncoder> make_lzw_encoder(const CodecSettings& settings, size_t file_size);
std::unique_ptr<BlockDecoder> make_lzw_decoder(const CodecSettings& settings);

}  // namespace beadcode
