// The codecs work a block at a time between a source and a sink, so a file is never copied whole into WebAssembly.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <span>
#include <vector>

namespace beadcode {

using Bytes = std::vector<uint8_t>;
using ByteSpan = std::span<const uint8_t>;

// Smaller blocks cost more calls into JavaScript; larger ones fall out of the processor's second cache.
constexpr size_t kBlockBytes = size_t{1} << 16;

// Working memory that is not cleared first, which would be most of the work for a small file.
inline std::unique_ptr<uint8_t[]> block_buffer(size_t size) { return std::unique_ptr<uint8_t[]>(new uint8_t[size]); }

class ByteSource {
 public:
  virtual ~ByteSource() = default;
  virtual size_t size() const = 0;
  // The range lies within size().
  virtual void read(size_t offset, std::span<uint8_t> into) const = 0;

  // Calls visit(ByteSpan) for each block from `offset` to the end.
  template <typename Visit>
  void for_each_block(size_t offset, Visit visit) const {
    const auto buffer = block_buffer(kBlockBytes);
    for (; offset < size(); offset += kBlockBytes) {
      const std::span<uint8_t> block(buffer.get(), std::min(kBlockBytes, size() - offset));
      read(offset, block);
      visit(ByteSpan(block));
    }
  }
};

class ByteSink {
 public:
  virtual ~ByteSink() = default;
  // Announces that no write will end beyond `size`. It may come from a file's header, so it is no reason to allocate.
  virtual void expect_at_most(size_t /*size*/) {}
  virtual void write(size_t offset, ByteSpan bytes) = 0;
};

class MemorySource : public ByteSource {
 public:
  explicit MemorySource(ByteSpan bytes) : bytes_(bytes) {}
  size_t size() const override { return bytes_.size(); }
  void read(size_t offset, std::span<uint8_t> into) const override {
    std::copy_n(bytes_.data() + offset, into.size(), into.data());
  }

 private:
  ByteSpan bytes_;
};

class MemorySink : public ByteSink {
 public:
  void write(size_t offset, ByteSpan more) override {
    bytes.resize(std::max(bytes.size(), offset + more.size()));
    std::copy_n(more.data(), more.size(), bytes.data() + offset);
  }

  Bytes bytes;
};

}  // namespace beadcode
