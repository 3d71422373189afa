// Unpacks the page's script and its modules. LZMA makes them a fifth smaller than gzip, and no browser has it built in.
// Reads a raw LZMA1 stream with lc=3, lp=0 and pb=0, as shell/bundle/pack.js writes it, and trusts that stream.
#include <emscripten/em_macros.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace {

// A probability is that of a 0, in 2048ths.
constexpr int kProbabilityBits = 11;
constexpr uint32_t kCertain = 1 << kProbabilityBits;
constexpr int kAdaptationShift = 5;
// The state sums up the last few packets. Below this one, the last was a literal.
constexpr int kFirstStateAfterMatch = 7;
constexpr int kStates = 12;
constexpr uint32_t kMinMatch = 2;
// From this slot on, the middle bits of a distance are not modelled.
constexpr uint32_t kFirstFarSlot = 14;
constexpr int kLiteralContexts = 0x300;

// Kept as its distance from one half, so that a model starts as zeros.
using Probability = int16_t;

template <size_t kSize>
using Model = std::array<Probability, kSize>;

class RangeDecoder {
 public:
  explicit RangeDecoder(const uint8_t* input) : input_(input) {
    for (int byte = 0; byte < 5; ++byte) code_ = (code_ << 8) | *input_++;
  }

  // A number, highest bit first, with the bits so far as the context of the next. While they agree with those of
  // `expected`, a byte or −1, its next bit is context too. An engine optimises a function only between its calls, so
  // all modelled bits pass through this one.
  [[gnu::noinline]] uint32_t tree(Probability* model, int bits, int expected = -1) {
    uint32_t range = range_;
    uint32_t code = code_;
    uint32_t node = 1;
    uint32_t agrees = expected < 0 ? 0 : 0x100;
    for (int shift = bits - 1; shift >= 0; --shift) {
      const uint32_t expected_bit = (expected >> shift) & 1;
      Probability& kept = model[node - 1 + (agrees << expected_bit)];
      const uint32_t probability = kept + kCertain / 2;
      const uint32_t bound = (range >> kProbabilityBits) * probability;
      // Masks, since a processor cannot foresee these bits.
      const uint32_t bit = code >= bound ? 1 : 0;
      const uint32_t if_one = 0 - bit;
      code -= bound & if_one;
      range = bound + ((range - 2 * bound) & if_one);
      kept += (((kCertain - probability) >> kAdaptationShift) & ~if_one) - ((probability >> kAdaptationShift) & if_one);
      node = 2 * node + bit;
      agrees &= (bit ^ expected_bit) - 1;
      refill(range, code);
    }
    range_ = range;
    code_ = code;
    return node - (1 << bits);
  }

  bool bit(Probability& probability) { return tree(&probability, 1) != 0; }

  // The same, lowest bit first.
  uint32_t reversed_tree(Probability* model, int bits) {
    const uint32_t reversed = tree(model, bits);
    uint32_t value = 0;
    for (int step = 0; step < bits; ++step) value = 2 * value + ((reversed >> step) & 1);
    return value;
  }

  // Bits that are as likely 0 as 1.
  uint32_t even_bits(int bits) {
    uint32_t value = 0;
    for (int step = 0; step < bits; ++step) {
      range_ >>= 1;
      const uint32_t bit = code_ >= range_ ? 1 : 0;
      code_ -= bit * range_;
      value = 2 * value + bit;
      refill(range_, code_);
    }
    return value;
  }

 private:
  void refill(uint32_t& range, uint32_t& code) {
    if (range >> 24 != 0) return;
    range <<= 8;
    code = (code << 8) | *input_++;
  }

  const uint8_t* input_;
  uint32_t range_ = UINT32_MAX;
  uint32_t code_ = 0;
};

class LengthModel {
 public:
  [[gnu::noinline]] uint32_t read(RangeDecoder& decoder) {
    if (!decoder.bit(past_short_)) return kMinMatch + decoder.tree(short_.data(), 3);
    if (!decoder.bit(past_medium_)) return kMinMatch + 8 + decoder.tree(medium_.data(), 3);
    return kMinMatch + 16 + decoder.tree(long_.data(), 8);
  }

 private:
  Probability past_short_ = 0;
  Probability past_medium_ = 0;
  Model<8> short_{};
  Model<8> medium_{};
  Model<256> long_{};
};

class DistanceModel {
 public:
  uint32_t read(RangeDecoder& decoder, uint32_t length) {
    const uint32_t slot = decoder.tree(slots_[std::min<uint32_t>(length - kMinMatch, 3)].data(), 6);
    if (slot < 4) return 1 + slot;
    const int bits = static_cast<int>(slot >> 1) - 1;
    const uint32_t base = (2 + (slot & 1)) << bits;
    if (slot < kFirstFarSlot) return 1 + base + decoder.reversed_tree(&near_bits_[base - slot], bits);
    const uint32_t middle = decoder.even_bits(bits - 4);
    return 1 + base + 16 * middle + decoder.reversed_tree(lowest_bits_.data(), 4);
  }

 private:
  std::array<Model<64>, 4> slots_{};
  Model<128> near_bits_{};
  Model<16> lowest_bits_{};
};

class PacketReader {
 public:
  explicit PacketReader(const uint8_t* input) : decoder_(input) {}

  // Writes a literal or a match at `next`, and gives its end.
  [[gnu::noinline]] uint8_t* read(const uint8_t* start, uint8_t* next) {
    const bool after_match = state_ >= kFirstStateAfterMatch;
    if (!decoder_.bit(is_match_[state_])) {
      Probability* model = literals_[next == start ? 0 : next[-1] >> 5].data();
      *next = static_cast<uint8_t>(decoder_.tree(model, 8, after_match ? *(next - distances_[0]) : -1));
      state_ = state_ < 10 ? std::max(state_ - 3, 0) : state_ - 6;
      return next + 1;
    }
    uint32_t length = 1;
    if (!decoder_.bit(is_repeat_[state_])) {
      length = lengths_.read(decoder_);
      remember(3, distance_model_.read(decoder_, length));
      state_ = after_match ? 10 : 7;
    } else {
      int age = 0;
      while (age < 3 && decoder_.bit(is_older_[age][state_])) ++age;
      remember(age, distances_[age]);
      if (age > 0 || decoder_.bit(is_long_[state_])) length = repeat_lengths_.read(decoder_);
      const int after_literal = length > 1 ? 8 : 9;
      state_ = after_match ? 11 : after_literal;
    }
    for (const uint8_t* source = next - distances_[0]; length > 0; --length) *next++ = *source++;
    return next;
  }

 private:
  // Puts `distance` first, in place of the one of that age.
  void remember(int age, uint32_t distance) {
    for (int place = 0; place <= age; ++place) std::swap(distances_[place], distance);
  }

  RangeDecoder decoder_;
  int state_ = 0;
  std::array<uint32_t, 4> distances_{1, 1, 1, 1};  // the last four, the newest first
  Model<kStates> is_match_{};
  Model<kStates> is_repeat_{};
  Model<kStates> is_long_{};
  std::array<Model<kStates>, 3> is_older_{};
  LengthModel lengths_;
  LengthModel repeat_lengths_;
  DistanceModel distance_model_;
  std::array<Model<kLiteralContexts>, 8> literals_{};
};

}  // namespace

extern "C" EMSCRIPTEN_KEEPALIVE void unpack_lzma(const uint8_t* input, uint8_t* output, uint32_t size) {
  PacketReader reader(input);
  for (uint8_t* next = output; next < output + size;) next = reader.read(output, next);
}
