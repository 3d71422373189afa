// What the codecs have in common. bead_file.h runs them over whole files.
#pragma once

#include <memory>
#include <vector>

#include "core/compress/bits.h"
#include "core/compress/streams.h"

namespace beadcode {

// The numbers stand in .bead files.
enum class Codec : uint8_t { kHuffman = 1, kLzss = 2, kLzw = 3 };

enum class LzwDictionary : uint8_t { kHashTable, kSearchTree };

struct ParameterRange {
  bool contains(uint32_t value) const { return value >= least && value <= most; }

  uint32_t least;
  uint32_t most;
};

// What a .bead file can state. shell/api/codecs.ts offers these ranges to users, with the defaults.
constexpr ParameterRange kWindowRange{1, 65536};
constexpr ParameterRange kLookaheadRange{2, 1024};
constexpr ParameterRange kDictionaryBitsRange{9, 16};

struct CodecSettings {
  // Whether the codec is known and its own parameters are in range.
  bool is_valid() const;

  Codec codec = Codec::kHuffman;
  uint32_t window = 0;
  uint32_t lookahead = 0;
  uint32_t dictionary_bits = 0;
  LzwDictionary dictionary = LzwDictionary::kHashTable;
};

[[noreturn]] void refuse_damaged_bead();

// One of a codec's own statistics, under its name in the API.
struct CodecFigure {
  const char* name;
  double value;
};

inline double mean_or_zero(double sum, double count) { return count > 0 ? sum / count : 0; }

// Part of a file. The bytes that an encoder asked for around it are there too, as far as the file has them.
struct InputBlock {
  const uint8_t* begin;
  const uint8_t* end;
  // Where `begin` lies in the file.
  size_t offset;
  size_t file_size;
};

class BlockEncoder {
 public:
  struct Needs {
    size_t bytes_before = 0;
    size_t bytes_after = 0;
    uint32_t most_bits_per_byte = 0;
    uint64_t most_payload_bits = 0;
  };

  virtual ~BlockEncoder() = default;
  virtual Needs needs(size_t file_size) const = 0;
  // Takes each block of the file in turn; none is empty.
  virtual void encode(const InputBlock& block, BitWriter& output) = 0;
  virtual std::vector<CodecFigure> figures() const = 0;
};

// Room to decode into. The last token may start before `end` and reach up to kWriteMarginBytes beyond it.
struct OutputBlock {
  uint8_t* begin;
  uint8_t* end;
  // Where `begin` lies in the file. Up to a window of earlier bytes stands before it.
  size_t offset;
};

// The longest token is an LZW string, which is shorter than its dictionary.
constexpr size_t kWriteMarginBytes = (size_t{1} << kDictionaryBitsRange.most) + 16;

class BlockDecoder {
 public:
  virtual ~BlockDecoder() = default;
  // Decodes until the input is used up or the block is full, and returns the end of what it wrote.
  virtual uint8_t* decode(BitReader& input, const OutputBlock& block) = 0;
};

}  // namespace beadcode
