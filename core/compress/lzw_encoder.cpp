#include "core/compress/lzw.h"
#include "core/compress/lzw_dictionaries.h"

namespace beadcode {
namespace {

template <typename Dictionary>
class LzwEncoder : public BlockEncoder {
 public:
  LzwEncoder(uint32_t dictionary_bits, size_t file_size)
      : dictionary_bits_(dictionary_bits),
        file_size_(file_size),
        counter_(dictionary_bits),
        memory_(std::min<size_t>(size_t{1} << dictionary_bits, kFirstLzwEntry + file_size)) {}

  Needs needs(size_t file_size) const override {
    return {.most_bits_per_byte = dictionary_bits_, .most_payload_bits = uint64_t{file_size} * dictionary_bits_};
  }

  void encode(const InputBlock& block, BitWriter& output) override {
    const Dictionary dictionary(memory_);
    const uint8_t* at = block.begin;
    if (block.offset == 0) string_ = dictionary.string_of(*at++);
    while ((at = encode_until_full(at, block.end, output)) != block.end) {
      write_string(output);
      memory_.clear();
      ++resets_;
      string_ = dictionary.string_of(*at++);
    }
    if (block.offset + (block.end - block.begin) == file_size_) write_string(output);
  }

  std::vector<CodecFigure> figures() const override {
    const double codes = codes_;
    return {{"codes", codes},
            {"resets", static_cast<double>(resets_)},
            {"meanStringLength", mean_or_zero(file_size_, codes)}};
  }

 private:
  // Returns `end`, or the byte that needs a new entry when there is no room for one.
  const uint8_t* encode_until_full(const uint8_t* at, const uint8_t* end, BitWriter& output) {
    Dictionary dictionary(memory_);
    BitWriter writer = output;
    LzwCounter counter = counter_;
    uint32_t string = string_;
    for (; at != end; ++at) {
      const uint8_t byte = *at;
      uint32_t longer = 0;
      if (dictionary.find(string, byte, longer)) {
        string = longer;
        continue;
      }
      if (counter.is_full()) break;
      writer.write(dictionary.code_of(string), counter.code_width());
      dictionary.add(longer, string, byte, counter.next_entry());
      counter.step();
      string = dictionary.string_of(byte);
    }
    codes_ += counter.next_entry() - counter_.next_entry();
    output = writer;
    counter_ = counter;
    string_ = string;
    return at;
  }

  void write_string(BitWriter& output) {
    output.write(Dictionary(memory_).code_of(string_), counter_.code_width());
    counter_.step();
    ++codes_;
  }

  uint32_t dictionary_bits_;
  size_t file_size_;
  LzwCounter counter_;
  typename Dictionary::Memory memory_;
  // What has been read but not yet written.
  uint32_t string_ = 0;
  size_t codes_ = 0;
  size_t resets_ = 0;
};

}  // namespace

std::unique_ptr<BlockEncoder> make_lzw_encoder(const CodecSettings& settings, size_t file_size) {
  if (settings.dictionary == LzwDictionary::kSearchTree) {
    return std::make_unique<LzwEncoder<LzwSearchTree>>(settings.dictionary_bits, file_size);
  }
  return std::make_unique<LzwEncoder<LzwHashTable>>(settings.dictionary_bits, file_size);
}

}  // namespace beadcode
